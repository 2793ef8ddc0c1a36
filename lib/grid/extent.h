/* The rectangle that a grid covers, or that several do. */
#ifndef GRID_EXTENT_H
#define GRID_EXTENT_H

#include "geodesy/trig.h"
#include "grid/grid.h"

struct grid_extent {
    double south, west, half_height, half_width;
};

/* From an extent's south-west corner. */
struct offset_in_extent {
    double north, east;
    double outside; /* how far past the nearest edge; negative inside */
};

/* A millimetre: a point on the edge must survive being rounded. */
INLINE double edge_tolerance(bool planar)
{
    return planar ? 1e-3 : 1e-8;
}

INLINE double edge_of(const struct grid *grid)
{
    return edge_tolerance(grid->planar);
}

INLINE double last_row_of(const struct grid *grid)
{
    return (double)(ptrdiff_t)grid->rows - 1;
}

INLINE double last_column_of(const struct grid *grid)
{
    return (double)(ptrdiff_t)grid->columns - !grid->wraps;
}

INLINE struct grid_extent extent_of(const struct grid *grid)
{
    return (struct grid_extent){grid->south, grid->west, last_row_of(grid) * grid->lat_step / 2,
                                last_column_of(grid) * grid->lon_step / 2};
}

/* A longitude is taken in the turn that is nearest to the extent. */
INLINE struct offset_in_extent offset_in(struct grid_extent extent, bool planar, double lat,
                                         double lon)
{
    const double turns =
        round_even((lon - extent.west - extent.half_width) * (planar ? 0 : 1.0 / 360));
    const double north = lat - extent.south, east = lon - (extent.west + 360 * turns);
    const double past_rows = fabs(north - extent.half_height) - extent.half_height;
    const double past_columns = fabs(east - extent.half_width) - extent.half_width;
    return (struct offset_in_extent){north, east,
                                     past_rows > past_columns ? past_rows : past_columns};
}

#endif
