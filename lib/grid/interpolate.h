/* Bilinear interpolation in a list of grids (EPSG methods 9613, 9615 and 9665). */
#ifndef GRID_INTERPOLATE_H
#define GRID_INTERPOLATE_H

#include "geodesy/kernel.h"
#include "geodesy/offset.h"
#include "grid/grid.h"

/* All four fail with POINT_OUTSIDE_GRID and POINT_NO_DATA. */

/* Take a struct grid_list; lat lon to lat lon. The inverse may also fail to converge. */
extern const struct kernel GRID_FORWARD, GRID_INVERSE;

/* The geoid comes off the height, in metres, before the offsets; the inverse adds it after them. */
struct geoid_shift {
    struct grid_list grids;
    struct vertical_offset offset; /* already inverted, for the inverse */
};

extern const struct kernel GEOID_FORWARD, GEOID_INVERSE;

#endif
