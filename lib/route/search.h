/* The search over a graph of datums. It gives the ways between two of them, best first. */
#ifndef ROUTE_SEARCH_H
#define ROUTE_SEARCH_H

#include "route/ranking.h"

struct search {
    const struct graph *graph;
    struct query query;
    int width;
    bool has_overlap; /* only ways whose areas overlap each other, and those of the systems */
    bool takes_any;   /* a way that has arrived comes first, however poor */
    struct way *ways; /* all that have been begun */
    size_t *queue, *taken;
    size_t count, room, queued, taken_count;
    size_t last; /* the way that was given last; 0 if there are no more */
};

/* `width` is how many ways may pass through one datum; 1 finds the best, and little else. */
void search_open(struct search *search, const struct graph *graph, struct query query, int width);

/* False when there are no more. Between equal datums the only way is empty. */
bool search_next(struct search *search, struct route *route);

void search_close(struct search *search);

/* All three in one. */
bool search_best(const struct graph *graph, struct query query, struct route *route);

/* Whether search_best() would find a way. It is much quicker on a graph of the whole world. */
bool search_finds_any(const struct graph *graph, struct query query);

#endif
