/* What may be odd about a point, on any line. */
#ifndef FILTER_ODDITIES_H
#define FILTER_ODDITIES_H

#include "filter/batch.h"
#include "step/chain.h"

/* A point has the first that holds. */
enum oddity {
    ORDINARY,
    UNPROVEN, /* not odd, but it does not show that others are */
    SLIPPED,
    GRID_REFERENCE,
    OTHER_ZONE,
    NO_FIX,
    ZERO_ROW,
    EXCHANGED_IN_CONTROL,
    NO_HEIGHT,
    TOO_LOW,
    UNDERGROUND,
    FAR_AWAY,
    OTHER_ORDER_FITS,
    ODDITY_COUNT
};

struct oddities {
    struct block reversed; /* the sources of a map grid, in the other order */
    int32_t of[BLOCK_POINTS];
    bool any; /* false if all are ordinary, and then `of` need not be set */
    enum { ORDER_UNTRIED, ORDER_CLEAR, ORDER_CONFUSABLE } order; /* of this file */
};

/* Before the chain runs. */
void oddities_in_sources(struct oddities *oddities, const struct shape *shape, struct block *block,
                         bool tuned);

/* After it has judged the block. */
void oddities_in_results(struct oddities *oddities, const struct chain *chain,
                         const struct block *block, bool tuned);

/* For one that the text of a line shows. */
void oddity_add(struct oddities *oddities, size_t at, enum oddity oddity);

/* A height that is only copied still enters a datum shift. One that cannot be a height becomes 0.
 */
extern const struct kernel DROP_FALSE_HEIGHTS;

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
