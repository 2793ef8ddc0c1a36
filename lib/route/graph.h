/* The operations that a search may use. Each is an edge between two datums. */
#ifndef ROUTE_GRAPH_H
#define ROUTE_GRAPH_H

#include "route/request.h"
#include "system/frames.h"

/* Among height systems, this one stands for the ellipsoidal heights of every datum. */
enum { ELLIPSOID = -1 };

struct edge {
    long vertex[2];
    bool needs_year; /* the ranking asks it often */
    struct operation operation;
};

struct graph {
    size_t count, room;
    struct edge *at;
};

/* The graphs of one request at one place. What the user has given comes before the catalogue's
 * operations. */
struct graphs {
    const struct request *request;
    struct whereabouts where;
    struct graph positions, heights;
    struct graph given_detours;
    bool as_released; /* by the best accuracies that a release has given, and with no models */
};

static inline bool graphs_know_year(const struct graphs *graphs)
{
    const struct request *request = graphs->request;
    return request->year != 0 || graphs->where.has_years || request_moves_in_time(request);
}

/* With only what the user has given, and for no place. */
void graphs_open(struct graphs *graphs, const struct request *request);

void graphs_add_catalogue(struct graphs *graphs);

/* Drops the catalogue's operations that are not valid at the place, if there is one. */
void graphs_narrow(struct graphs *graphs, struct whereabouts where);

/* All three in one. */
void graphs_open_at(struct graphs *graphs, const struct request *request, struct whereabouts where);

void graphs_close(struct graphs *graphs);

#endif
