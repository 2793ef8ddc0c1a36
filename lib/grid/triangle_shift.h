/* Points that are shifted by a triangulation: linearly between the corners of their triangle. */
#ifndef GRID_TRIANGLE_SHIFT_H
#define GRID_TRIANGLE_SHIFT_H

#include "geodesy/kernel.h"
#include "grid/triangle_index.h"

/* The factors are for the shift of the position, and for that of the height. */
struct triangle_shift {
    struct triangle_index *index;
    double position_factor, height_factor;
};

/* Takes lat lon or easting and northing, and a height. Of two triangles that overlap it takes the
 * first in the file. Fails with POINT_OUTSIDE_TRIANGLES over a millimetre outside them. */
extern const struct kernel TRIANGLE_SHIFT;

#endif
