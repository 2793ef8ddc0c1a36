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
    bool avoids_wgs84;
    bool is_backwards; /* the points go from `to` to `from` */
    /* Set by query_prepare(). */
    long families[2];           /* of the two ends */
    enum standing best_arrival; /* of the edges at `to`; OUTSIDE if there is none */
    enum standing null_shifts;  /* the worse of the two ends' to WGS 84; OUTSIDE if one has none */
    bool wants_time; /* an end is a global frame, or the two ends are for different epochs */
};

enum { MOST_EDGES = 8, POSITION_RULE_COUNT = 9 };

/* Edges that lead on from the start of a query, as far as `vertex`. */
struct way {
    int count;
    const struct edge *edge[MOST_EDGES];
    long vertex;
    int scored; /* under how many of the rules; 0 for a new way */
    double score[POSITION_RULE_COUNT];
};

void query_prepare(struct query *query, const struct graph *graph);

/* Whether the edge could change what query_prepare() has set, and so a result. */
bool query_heeds(const struct query *query, const struct edge *edge);

/* A quick test that must hold for that, of the families of the edge's datums. */
static inline bool query_may_heed(const struct query *query, const long family[2])
{
    const long *const ends = query->families;
    const int at_ends = ((family[0] == ends[0]) | (family[0] == ends[1])) +
                        ((family[1] == ends[0]) | (family[1] == ends[1]));
    const bool is_between = at_ends == 2 || (at_ends == 1 && ends[0] != WGS84 && ends[1] != WGS84 &&
                                             (family[0] == WGS84 || family[1] == WGS84));
    return is_between || (at_ends > 0 && query->best_arrival >= ABROAD);
}

/* Whether it may pass from where it is to `vertex`, and go on from there by `next` or, with null,
 * end there. */
bool way_may_go_on(const struct way *way, long vertex, const struct edge *next,
                   const struct query *query);

static inline bool way_has_arrived(const struct way *way, const struct query *query)
{
    return way_may_go_on(way, query->to, NULL, query);
}

/* Whether `next` would bring it to a datum that it has been on. */
bool way_has_visited(const struct way *way, const struct edge *next, long vertex);

/* Whether the way's last edge may follow those before it. */
bool way_is_allowed(const struct way *way, const struct query *query);

/* Whether an operation can be run and has not been replaced. This looks for files, so ask it last.
 */
bool may_run(const struct operation *operation, const struct query *query);

/* Rovers call their national frame WGS 84. The first tells whether the best way between WGS 84 and
 * ETRS89 lets a job go on from there. The second, whether it takes that way on, in place of its
 * `own`, which may be empty. */
bool may_stand_for_wgs84(const struct route *tie, const struct graphs *graphs);
bool stands_for_wgs84(const struct route *on_etrs89, const struct route *own);

/* Whether a geoid on WGS 84 is looked up on this datum, if the position passes it. */
bool stands_for_wgs84_in_geoid(long datum);

/* Whether the first route is the agency's own way, and the other not quite. */
bool is_more_the_agencys(const struct route *one, const struct route *other);

/* Below 0 if the first is better. No way gets better by going on. */
int ways_compare(struct way *one, struct way *other, const struct query *query);

/* Whether the better of two ways to one vertex stays so, however both go on. */
bool ways_keep_order(const struct way *one, const struct way *other);

/* For whole routes that move the point in the same way. Below 0 if the first is better. */
int routes_compare(const struct route *one, const struct route *other, const struct graphs *graphs);

/* Whether a route that has been chosen would have been, whatever operations from abroad there were.
 */
bool route_is_own(const struct route *route, const struct graphs *graphs);

#endif
