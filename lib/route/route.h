/* Operations in the order that they run. */
#ifndef ROUTE_ROUTE_H
#define ROUTE_ROUTE_H

#include "route/operation.h"

enum { MOST_OPERATIONS = 32 };

struct route {
    int count;
    struct operation at[MOST_OPERATIONS];
};

/* False if it is full. */
bool route_add(struct route *route, const struct operation *operation);

/* Puts the operation at a place, before those that were there. False if it is full. */
bool route_insert(struct route *route, int place, const struct operation *operation);

/* Makes it the way back. */
void route_reverse(struct route *route);

/* The place of its first use of the operation, or -1. */
int route_find(const struct route *route, const struct operation *operation);

/* Whether any of its operations passes the test. */
bool route_has(const struct route *route, bool (*test)(const struct operation *operation));

/* Whether they do the same, and can state the same accuracy. */
bool routes_match(const struct route *one, const struct route *other);

/* Whether the operation at this place only leads back from a geoid, or to one, by a way that the
 * route has elsewhere too. */
bool route_retraces_at(const struct route *route, int place);

/* In metres, at its place and in its year. Infinite if it is not known. */
double operation_accuracy(const struct operation *operation);

/* The sums over the operations that move the point, and that change the height. */
struct accuracy {
    double position, height;
};
struct accuracy route_accuracy(const struct route *route);

/* The same within the operations' own areas. */
struct accuracy route_published_accuracy(const struct route *route);

/* The worse of route_accuracy()'s two. */
double route_worst_accuracy(const struct route *route);

/* The same, by the best figures that a release has given for its operations. */
double route_released_accuracy(const struct route *route);

bool route_needs_year(const struct route *route);

struct route_grids {
    int count;
    struct route_grid {
        struct entry operation;
        struct span name;
    } at[MOST_OPERATIONS];
};

bool route_grids_hold(const struct route_grids *grids, struct span name);

/* The catalogue's grids that it needs, each once; and those of them that are not installed. */
void route_all_grids(const struct route *route, struct route_grids *grids);
void route_missing_grids(const struct route *route, struct route_grids *missing);

#endif
