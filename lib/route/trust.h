/* A box of source coordinates in which every point has the first one's ruling. A file from one site
 * stays within it, and then its points need not be looked up one by one. */
#ifndef ROUTE_TRUST_H
#define ROUTE_TRUST_H

#include "route/atlas.h"

struct source_box {
    double least[3], most[3];
};

struct trust {
    struct source_box box;
    int axes;                /* that tell the place */
    unsigned wait, patience; /* in blocks, before the next try; and the last such wait */
};

/* How the points of a job are brought to their places. */
struct locator {
    const struct chain *to_angles;
    double meridian;
};

/* Replaces x and y by the place, and sets the statuses. A point that fails is put at 0,0. */
void locate(struct locator locator, bool tuned, struct block *block);

/* With the first point alone. */
struct trust trust_of_point(struct locator locator, const double value[MOST_COORDINATES]);

bool trust_holds(const struct trust *trust, bool tuned, const struct block *block);

/* Tries to make it hold the block. */
bool trust_widen(struct trust *trust, struct locator locator, struct atlas *atlas,
                 const struct ruling *ruling, const struct block *block);

#endif
