/* Interpolation in a list of grids: bilinear (EPSG methods 9613, 9615, 9633 and 9665), or
 * biquadratic as in NOAA Technical Memorandum NOS NGS 84. */
#ifndef GRID_INTERPOLATE_H
#define GRID_INTERPOLATE_H

#include "geodesy/kernel.h"
#include "grid/grid.h"

/* What is found at a block's points: north and east, or up. */
struct grid_values {
    double at[BLOCK_POINTS][2];
    bool stepped[BLOCK_POINTS]; /* from a biquadratic grid, whose surface has small steps */
};

/* Sets each status: POINT_OUTSIDE_GRID, POINT_NO_DATA or POINT_GRID_DAMAGED. The values of a point
 * that fails are those of the nearest edge, or of the nodes that have data: a start for an inverse,
 * and no more. */
typedef void look_up_function(const struct grid_list *list, const double *north, const double *east,
                              struct block *block, struct grid_values *values);
look_up_function grid_look_up_portable, grid_look_up_tuned;

#endif
