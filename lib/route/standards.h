/* Whether a route is the best that there is, and whether it is as good as the user demands. */
#ifndef ROUTE_STANDARDS_H
#define ROUTE_STANDARDS_H

#include "route/choice.h"

/* The route that all the grids would give. False unless it is better, and lacks one. */
bool route_find_better(const struct graphs *graphs, const struct route *route,
                       struct route *better);

enum shortfall {
    IS_GOOD_ENOUGH,
    WAS_GOOD_ENOUGH, /* accuracy= is met by the figures, or the route, of an earlier release */
    /* The rest are refused. */
    IS_TOO_ROUGH,
    IS_A_NEIGHBOURS,
    IS_SECOND_BEST
};

/* The route has its years. */
enum shortfall route_shortfall(const struct graphs *graphs, const struct route *route);

#endif
