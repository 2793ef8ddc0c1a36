/* Interpolation at one point of one grid: bilinear (EPSG methods 9613, 9615, 9633 and 9665), or
 * biquadratic as in NOAA Technical Memorandum NOS NGS 84. This is the plain statement, which
 * cells.c follows for many points at once. */
#ifndef GRID_INTERPOLATE_H
#define GRID_INTERPOLATE_H

#include "geodesy/kernel.h"
#include "grid/extent.h"

enum { BILINEAR_NODES = 2, BIQUADRATIC_NODES = 3 };

/* A sample this near to a grid's mark for a gap is that mark. */
#define GAP_TOLERANCE 2e-5

/* How many nodes along each axis have a share in a point. They are its window. */
INLINE int window_size(const struct grid *grid)
{
    return grid->biquadratic && grid->rows > 2 && grid->columns > 2 ? BIQUADRATIC_NODES
                                                                    : BILINEAR_NODES;
}

struct grid_position {
    double row, column; /* in steps from the south-west node; the nearest that is inside */
    bool is_inside;
};

INLINE struct grid_position position_in(const struct grid *grid, double north, double east)
{
    const struct offset_in_extent offset = offset_in(extent_of(grid), grid->planar, north, east);
    const double last_row = last_row_of(grid), last_column = last_column_of(grid);
    const double row = offset.north / grid->lat_step, column = offset.east / grid->lon_step;
    const double below_last_row = row < last_row ? row : last_row,
                 below_last_column = column < last_column ? column : last_column;
    return (struct grid_position){below_last_row > 0 ? below_last_row : 0,
                                  below_last_column > 0 ? below_last_column : 0,
                                  offset.outside <= edge_of(grid)};
}

/* The first of the two nodes around a point, or of the three around the node that is nearest. On an
 * axis that wraps, the window may pass either end. */
INLINE int32_t window_start(double at, size_t nodes, bool wraps, int size)
{
    const int32_t least = wraps ? -1 : 0, most = (int32_t)nodes - (wraps ? 0 : size);
    const int32_t below = (int32_t)at,
                  first = below - ((size == BIQUADRATIC_NODES) & (at - below <= 0.5));
    const int32_t above_least = first > least ? first : least;
    return above_least < most ? above_least : most;
}

/* The share of a window's node in a point that lies `t` steps past its first. */
INLINE double node_weight(double t, int node, int size)
{
    if (size == BILINEAR_NODES)
        return node == 0 ? 1 - t : t;
    return node == 0 ? (t - 1) * (t - 2) / 2 : node == 1 ? t * (2 - t) : t * (t - 1) / 2;
}

/* A row's place among those of the file. */
INLINE ptrdiff_t line_of(const struct grid *grid, ptrdiff_t row)
{
    return grid->top_down ? (ptrdiff_t)grid->rows - 1 - row : row;
}

INLINE ptrdiff_t wrapped_column(const struct grid *grid, ptrdiff_t column)
{
    const ptrdiff_t columns = (ptrdiff_t)grid->columns;
    return column < 0 ? column + columns : column >= columns ? column - columns : column;
}

/* Null if its tile is left out, or is damaged. */
INLINE const unsigned char *grid_sample_at(const struct grid *grid, int band, ptrdiff_t row,
                                           ptrdiff_t column)
{
    column = wrapped_column(grid, column);
    if (!grid->raster)
        return grid->band[band].south_west + row * grid->row_bytes + column * grid->column_bytes;
    return raster_sample(grid->raster, grid->band[band].index, (uint32_t)line_of(grid, row),
                         (uint32_t)column);
}

/* Whether nodes of zero may stand for no data in this grid. It reads the grid's middle. */
bool grid_may_be_padded(const struct grid *grid);

/* Sets north and east, or up and 0. It may fail with POINT_OUTSIDE_GRID, POINT_NO_DATA or
 * POINT_GRID_DAMAGED. The values are then those of the nearest edge, or of the nodes that have
 * data: a start for an inverse, and no more. */
enum point_status grid_interpolate(const struct grid *grid, double north, double east,
                                   double values[2]);

#endif
