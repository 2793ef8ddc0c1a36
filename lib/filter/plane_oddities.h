/* Plane coordinates that are not what they seem: a row of zeros, the digits of a grid reference, or
 * a point in the other order than a fit's. The values pick the suspects, and their lines decide. */
#ifndef FILTER_PLANE_ODDITIES_H
#define FILTER_PLANE_ODDITIES_H

#include "filter/oddities.h"

/* It starts as zeros, for each file. */
struct origin_watch {
    int round_points;
    bool has_survey; /* the points so far look measured or computed, not typed */
    bool is_in_use;  /* the points so far show that 0,0 may be one of them */
};

struct plane_screen {
    struct oddities *oddities;
    struct origin_watch *origin;
    const struct chain *chain;
    const struct batch *batch;
    const struct layout *layout;
};

/* It takes that struct and the batch's block, after oddities_in_sources() and before the chain. */
extern const struct kernel SCREEN_PLANE;

#endif
