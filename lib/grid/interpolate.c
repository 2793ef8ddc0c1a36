#include "grid/interpolate.h"

/* A node with less weight than this is not needed. */
#define NO_WEIGHT 1e-9

INLINE double sample_at(const struct grid *grid, int band, ptrdiff_t row, ptrdiff_t column)
{
    const unsigned char *const bytes = grid_sample_at(grid, band, row, column);
    return bytes ? binary_sample(bytes, grid->type, grid->big_endian) : NAN;
}

/* Austria, Hungary and Ontario fill their grids with zeros beyond the border. A grid whose shifts
 * are metres has no other reason for two such nodes side by side. */
bool grid_may_be_padded(const struct grid *grid)
{
    const double three_metres = 0.1 / 3600; /* in degrees */
    const ptrdiff_t row = (ptrdiff_t)grid->rows / 2, column = (ptrdiff_t)grid->columns / 2;
    return grid->shifts_angles &&
           hypot(sample_at(grid, 0, row, column) * grid->band[0].scale,
                 sample_at(grid, 1, row, column) * grid->band[1].scale) > three_metres;
}

static bool is_zero_at(const struct grid *grid, ptrdiff_t row, ptrdiff_t column)
{
    return row >= 0 && row < (ptrdiff_t)grid->rows && column >= 0 &&
           column < (ptrdiff_t)grid->columns && sample_at(grid, 0, row, column) == 0 &&
           sample_at(grid, 1, row, column) == 0;
}

static bool is_padding(const struct grid *grid, ptrdiff_t row, ptrdiff_t column)
{
    column = wrapped_column(grid, column);
    return grid->shifts_angles && is_zero_at(grid, row, column) && grid_may_be_padded(grid) &&
           (is_zero_at(grid, row - 1, column) || is_zero_at(grid, row + 1, column) ||
            is_zero_at(grid, row, column - 1) || is_zero_at(grid, row, column + 1));
}

/* Returns false if a node that has weight has no data. */
INLINE bool interpolate(const struct grid *grid, struct grid_position at, int size,
                        double values[2])
{
    const ptrdiff_t row = window_start(at.row, grid->rows, false, size),
                    column = window_start(at.column, grid->columns, grid->wraps, size);
    bool has_gap = false, has_padding = false;
    values[1] = 0;
    for (int band = 0; band < grid->band_count; band++) {
        double sum = 0, present = 0;
        for (int i = 0; i < size; i++)
            for (int j = 0; j < size; j++) {
                const double node = sample_at(grid, band, row + i, column + j),
                             weight = node_weight(at.row - (double)row, i, size) *
                                      node_weight(at.column - (double)column, j, size);
                if (!(fabs(node - grid->gap) <= GAP_TOLERANCE) && fabs(node) < grid->largest) {
                    sum += weight * node;
                    present += weight;
                } else {
                    has_gap |= fabs(weight) >= NO_WEIGHT;
                }
                if (band == 0 && node == 0 && fabs(weight) >= NO_WEIGHT)
                    has_padding |= is_padding(grid, row + i, column + j);
            }
        values[band] =
            (has_gap && present >= NO_WEIGHT ? sum / present : sum) * grid->band[band].scale +
            grid->band[band].offset;
    }
    return !has_gap && !has_padding;
}

enum point_status grid_interpolate(const struct grid *grid, double north, double east,
                                   double values[2])
{
    const struct grid_position at = position_in(grid, north, east);
    const bool has_data = window_size(grid) == BILINEAR_NODES
                              ? interpolate(grid, at, BILINEAR_NODES, values)
                              : interpolate(grid, at, BIQUADRATIC_NODES, values);
    if (!has_data && grid->raster && raster_damage())
        return POINT_GRID_DAMAGED;
    return !at.is_inside ? POINT_OUTSIDE_GRID : has_data ? POINT_OK : POINT_NO_DATA;
}
