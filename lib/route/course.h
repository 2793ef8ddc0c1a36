/* What points at other places than the first would take alone. */
#ifndef ROUTE_COURSE_H
#define ROUTE_COURSE_H

#include "route/phrase.h"
#include "route/standards.h"
#include "step/chain.h"

/* One route of a run, however many places have it. */
struct course {
    struct route route;
    struct chain chain;  /* empty until course_chain() */
    struct reason fault; /* why it cannot be run; empty if it can, or has not been tried */
    unsigned long long points;
    bool has_had_warning;
    struct course *next;
};

/* What holds at some places. */
struct ruling {
    struct course *course; /* null if they have no route */
    enum shortfall shortfall;
    struct phrase missing; /* under via=each: the note on a grid that they lack, or empty */
    bool is_said;
    size_t group; /* of a block, in which it was last */
    struct ruling *next;
};

/* It starts as zeros, but for the orders of the run's axes. */
struct courses {
    struct axis_orders orders;
    struct course *first; /* in the order that they were found */
    struct ruling *rulings;
};

/* For the place of the graphs. `route` is null if there is none. */
struct ruling *courses_rule(struct courses *courses, const struct graphs *graphs,
                            const struct route *route);

/* Null if its steps cannot be prepared. */
const struct chain *course_chain(struct course *course, const struct courses *courses,
                                 const struct request *request);

void courses_close(struct courses *courses);

#endif
