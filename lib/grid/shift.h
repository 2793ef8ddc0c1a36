/* Points moved by what grids give. All fail as grid_interpolate() does. */
#ifndef GRID_SHIFT_H
#define GRID_SHIFT_H

#include "geodesy/motion.h"
#include "geodesy/offset.h"
#include "grid/grid.h"
#include "grid/triangle_index.h"

/* Take a struct grid_set: lat lon, or easting and northing. The inverse may also fail to converge.
 */
extern const struct kernel GRID_FORWARD, GRID_INVERSE;

/* The same, and the height, for a set that has shifts for it. */
extern const struct kernel GRID_FORWARD_IN_3D, GRID_INVERSE_IN_3D;

/* `factor` times the grid's value, in metres, goes onto the height before the offsets; the inverse
 * takes it off after them. */
struct height_shift {
    struct grid_set grids;
    double factor;
    struct vertical_offset offset; /* already inverted, for the inverse */
    struct triangle_index *index;  /* for a triangulation */
};

extern const struct kernel HEIGHT_GRID_FORWARD, HEIGHT_GRID_INVERSE;

struct grid_motion {
    struct motion motion;
    struct grid_set grids; /* of the kind GRID_VELOCITY or GRID_GEOCENTRIC */
};

/* A field that takes a struct grid_motion. A geocentric shift counts as the motion of one year. */
extern const struct kernel GRID_VELOCITY_FIELD;

#endif
