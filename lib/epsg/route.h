/* Finds the way from one datum to another, of either sort. */
#ifndef EPSG_ROUTE_H
#define EPSG_ROUTE_H

#include "epsg/link.h"

enum { MOST_LINKS = 12 };

struct route {
    int count;
    struct link link[MOST_LINKS];
};

struct wish {
    const double *place;  /* latitude and longitude from Greenwich; null for anywhere */
    bool has_epoch;       /* without one, what needs it comes last */
    bool carries_heights; /* ellipsoidal ones, which must arrive */
    bool any_grid;        /* installed or not */
};

/* The sum over its links; infinite if one is not known. */
double route_accuracy(const struct route *route);

/* False if it is full. */
bool route_add(struct route *route, const struct link *link);

/* Whether the link can be run, is current, and does what is wished. */
bool link_serves(const struct link *link, const struct wish *wish);

/* Whether a route is to be preferred: the more accurate, and of equals that with the smaller area.
 */
bool route_beats(const struct route *route, const struct route *other, const struct wish *wish);

/* The links that start at a datum, for the caller to free. */
struct link *links_from(long datum, size_t *count);

/* The best single link or, if there is none, the best two. Between equal datums it is empty. */
bool route_find(long from, long to, const struct wish *wish, struct route *best);

#endif
