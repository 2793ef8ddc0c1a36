/* All the operations between two systems, heights included, in the order that they run. */
#ifndef EPSG_PLAN_H
#define EPSG_PLAN_H

#include "epsg/route.h"

struct system {
    struct entry flat;     /* geographic, geocentric or projected */
    struct entry base;     /* the geodetic system under it */
    struct entry vertical; /* its code is 0 if there is none */
};

/* From "27700", "EPSG:7405" or "28992+5709". Refuses the command if it is none. */
struct system system_parse(const char *text);

/* Whether it has a third axis. */
bool system_has_heights(const struct system *system);

struct plan {
    struct system from, to;
    struct route via;     /* the user's operations, in any direction */
    const char *via_file; /* or a file of Helmert parameters */
    struct route route;   /* a link of code 0 stands for that file */
    const char *failure;  /* what there is no way for */
};

static inline bool plan_moves_heights(const struct plan *plan)
{
    return system_has_heights(&plan->from) && system_has_heights(&plan->to);
}

/* Whether an operation is not the user's own choice. */
bool plan_chose(const struct plan *plan, const struct link *link);

/* Sets the route, or the failure. */
bool plan_find(struct plan *plan, struct wish wish);

#endif
