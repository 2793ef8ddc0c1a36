/* The rules by which a route is chosen. They are all in ranking.c. */
#ifndef ROUTE_RANKING_H
#define ROUTE_RANKING_H

#include "route/graph.h"

/* One search, between two vertices of a graph. */
struct query {
    const struct graphs *graphs;
    long from, to;
    bool any_grid;        /* installed or not */
    bool carries_heights; /* ellipsoidal ones, which must arrive */
    bool is_strict;       /* ETRS89 does not stand for a realisation */
    bool is_backwards;    /* the points go from `to` to `from` */
    /* Set by query_prepare(). */
    bool ends_are_wgs84;
    bool wants_time; /* an end is a global frame, or the two ends are for different epochs */
};

enum { MOST_EDGES = 8 };

/* Edges that lead on from the start of a query, as far as `vertex`. */
struct way {
    int count;
    const struct edge *edge[MOST_EDGES];
    long vertex;
};

void query_prepare(struct query *query, const struct graph *graph);

/* Whether it may pass from where it is to `vertex`, and go on from there by `next` or, with null,
 * end there. */
bool way_may_go_on(const struct way *way, long vertex, const struct edge *next,
                   const struct query *query);

static inline bool way_has_arrived(const struct way *way, const struct query *query)
{
    return way_may_go_on(way, query->to, NULL, query);
}

/* Whether the way's last edge may follow those before it. */
bool way_is_allowed(const struct way *way, const struct query *query);

/* Whether an operation can be run and is not superseded. This looks for files, so ask it last. */
bool may_run(const struct operation *operation, const struct query *query);

/* Below 0 if the first is better. No way gets better by going on. */
int ways_compare(const struct way *one, const struct way *other, const struct query *query);

/* Whether the better of two ways to one vertex stays so, however both go on. */
bool ways_keep_order(const struct way *one, const struct way *other);

/* For whole routes that move the point in the same way. Below 0 if the first is better. */
int routes_compare(const struct route *one, const struct route *other, const struct graphs *graphs);

#endif
