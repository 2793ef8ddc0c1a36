/* The operations that a search may use. Each is an edge between two datums. */
#ifndef ROUTE_GRAPH_H
#define ROUTE_GRAPH_H

#include "geodesy/boxes.h"
#include "route/request.h"
#include "system/frames.h"

/* Among height systems, this one stands for the ellipsoidal heights of every datum. */
enum { ELLIPSOID = -1 };

struct edge {
    long vertex[2];
    /* A search asks these often. */
    long family[2];
    bool needs_year;
    struct operation operation;
};

static inline bool edge_touches(const struct edge *edge, long family)
{
    return edge->family[0] == family || edge->family[1] == family;
}

static inline bool edges_are_parallel(const struct edge *one, const struct edge *other)
{
    const int side = one->vertex[0] != other->vertex[0];
    return one->vertex[0] == other->vertex[side] && one->vertex[1] == other->vertex[!side];
}

/* What a pass over the whole world needs of an edge. Edges are large, and these lie close together.
 */
struct digest {
    long family[2];
    struct bounds box; /* round all its areas, with longitudes from -180 to 180 */
};

struct graph {
    size_t count, room;
    struct edge *at;
    struct digest *digests; /* null in a narrowed graph */
    /* A narrowed graph may have a flag for each edge of the whole one. A search then sets those on
     * which its result could depend. */
    bool *matters;
    const struct graph *whole;
};

/* The graphs of one request at one place. What the user has given comes before the catalogue's
 * operations. */
struct graphs {
    const struct request *request;
    struct whereabouts where;
    struct graph positions, heights;
    struct graph given_detours;
    bool as_released;     /* by the best accuracies that a release has given, and by its rules */
    bool needs_addresses; /* a grid that is not installed counts only if it can be downloaded */
};

static inline bool graphs_know_year(const struct graphs *graphs)
{
    const struct request *request = graphs->request;
    return request->year != 0 || graphs->where.has_years || request_moves_in_time(request);
}

/* With only what the user has given, and for no place. */
void graphs_open(struct graphs *graphs, const struct request *request);

void graphs_add_catalogue(struct graphs *graphs);

/* Makes `local`, which may hold zeros or earlier graphs, of those of the world's operations whose
 * boxes hold the place. It gives each its standing. */
void graphs_narrow(struct graphs *local, const struct graphs *world, struct whereabouts where);

/* A set of regions, and those of them that the request's map grids are for. */
struct locality request_locality(const struct request *request, int regions);

/* Opened, with the catalogue, and narrowed if there is a place. */
void graphs_open_at(struct graphs *graphs, const struct request *request, struct whereabouts where);

void graphs_close(struct graphs *graphs);

#endif
