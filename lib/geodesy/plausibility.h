/* Where a method expects its points. These kernels move no point and fail none: each only lowers
 * the block's plausibility. */
#ifndef GEODESY_PLAUSIBILITY_H
#define GEODESY_PLAUSIBILITY_H

#include "geodesy/boxes.h"
#include "geodesy/kernel.h"

/* Heights in metres: a little under the deepest trench, and over the highest balloon. */
#define LOWEST_HEIGHT (-12e3)
#define HIGHEST_HEIGHT 50e3

/* Many programs write this where they have no height, some with nines for decimals. */
#define NO_DATA_HEIGHT (-9999.0)

INLINE bool means_no_height(double height)
{
    return (height == NO_DATA_HEIGHT) | (height == -9999.9) | (height == -9999.99) |
           (height == -9999.999);
}

/* For a height that has no known unit, and so may be in feet. */
INLINE bool may_be_height(double height)
{
    return (height >= LOWEST_HEIGHT) & (height <= 2 * HIGHEST_HEIGHT) & !means_no_height(height);
}

/* Where a map projection is likely to be used. */
struct map_reach {
    double lat0, lon0;
    double degrees;      /* from that centre */
    bool along_meridian; /* or from any point of its meridian */
    bool in_any_zone;    /* or from that of each point's own zone */
    struct boxes boxes;  /* the area of the system, if it is known */
    double corner;       /* grid values below this are not in use; 0 if any may be */
};

/* These take a struct map_reach. They judge the angles that go into a projection, the grid values
 * that go into its inverse, and the angles that come out of that. */
extern const struct kernel JUDGE_ANGLES, JUDGE_GRID_VALUES, JUDGE_PLACES;

/* These take nothing. The first two judge X Y Z, and the third ellipsoidal heights. */
extern const struct kernel JUDGE_SURFACE, JUDGE_ON_EARTH, JUDGE_HEIGHTS;

#endif
