/* Interpolation at many points of one grid, tuned. It gives the bits that grid_interpolate() gives,
 * and leaves every unusual point to that. */
#ifndef GRID_CELLS_H
#define GRID_CELLS_H

#include "grid/interpolate.h"

struct grid_points {
    const double *north, *east;
    size_t count; /* at most a block */
};

/* For each point, what grid_interpolate() sets and returns. */
struct grid_values {
    _Alignas(32) double at[2][BLOCK_POINTS];
    int32_t status[BLOCK_POINTS];
};

/* The windows of the last points, with their samples. The next block of a survey, and the next step
 * of an inverse, need mostly the same ones. */
struct cells;

/* Null if there is no memory. They are freed with free(). */
struct cells *cells_new(void);

/* With null for `cells`, nothing is kept. */
void cells_interpolate(struct cells *cells, bool tuned, const struct grid *grid,
                       struct grid_points points, struct grid_values *values);

#endif
