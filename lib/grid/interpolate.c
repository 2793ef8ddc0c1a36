#include "grid/interpolate.h"

#include "grid/extent.h"
#include "grid/tree.h"

/* A node with less weight than this is not needed. */
#define NO_WEIGHT 1e-9

/* In steps from the south-west node. */
struct position {
    double row, column;
};

/* Returns how far outside the grid the point is; `position` is the nearest inside. */
INLINE double locate(const struct grid *grid, double lat, double lon, struct position *position)
{
    const struct offset_in_extent offset = offset_in(extent_of(grid), grid->planar, lat, lon);
    const double last_row = last_row_of(grid), last_column = last_column_of(grid);
    const double row = offset.north / grid->lat_step, column = offset.east / grid->lon_step;
    position->row = row < 0 ? 0 : row < last_row ? row : last_row;
    position->column = column < 0 ? 0 : column < last_column ? column : last_column;
    return offset.outside;
}

/* The nodes along one axis that have a share in a point. */
struct window {
    ptrdiff_t node[3];
    double weight[3];
};

/* Of `size` nodes: the two around the point, or the three around the node that is nearest. */
INLINE struct window window_at(double at, ptrdiff_t count, bool wraps, int size)
{
    ptrdiff_t first = (ptrdiff_t)at - (size == 3 && at - (double)(ptrdiff_t)at <= 0.5);
    if (!wraps)
        first = first < 0 ? 0 : first > count - size ? count - size : first;
    const double t = at - (double)first;
    struct window window = {{first, first + 1, first + 2}, {1 - t, t, 0}};
    for (int i = 0; wraps && i < size; i++)
        window.node[i] += window.node[i] < 0 ? count : window.node[i] >= count ? -count : 0;
    if (size == 3) {
        window.weight[0] = (t - 1) * (t - 2) / 2;
        window.weight[1] = t * (2 - t);
        window.weight[2] = t * (t - 1) / 2;
    }
    return window;
}

/* Where a window's samples lie at even distances, as they do in memory or inside one tile. */
struct patch {
    const unsigned char *first[2]; /* by band; null if they do not */
    ptrdiff_t row_bytes, column_bytes;
};

INLINE uint32_t raster_row(const struct grid *grid, ptrdiff_t row)
{
    return (uint32_t)(grid->top_down ? (ptrdiff_t)grid->rows - 1 - row : row);
}

INLINE struct patch patch_at(const struct grid *grid, const struct window *north,
                             const struct window *east, int size)
{
    struct raster *const raster = grid->raster;
    struct patch patch = {{NULL, NULL}, grid->row_bytes, grid->column_bytes};
    const uint32_t row = raster_row(grid, north->node[0]), column = (uint32_t)east->node[0],
                   last = (uint32_t)size - 1;
    if (east->node[size - 1] != east->node[0] + size - 1)
        return patch;
    if (raster) {
        const uint32_t down = row % raster->tile_height;
        if ((grid->top_down ? down < last : down + last >= raster->tile_height) ||
            column % raster->tile_width + last >= raster->tile_width)
            return patch;
        patch.column_bytes = (ptrdiff_t)(raster->interleaved * raster->sample_bytes);
        patch.row_bytes = (grid->top_down ? -1 : 1) * patch.column_bytes * raster->tile_width;
    }
    for (int band = 0; band < grid->band_count; band++)
        patch.first[band] = raster
                                ? raster_sample(raster, grid->band[band].index, row, column)
                                : grid->band[band].south_west + north->node[0] * grid->row_bytes +
                                      east->node[0] * grid->column_bytes;
    return patch;
}

static double sample_at(const struct grid *grid, const struct band *band, ptrdiff_t row,
                        ptrdiff_t column)
{
    const unsigned char *const sample =
        grid->raster
            ? raster_sample(grid->raster, band->index, raster_row(grid, row), (uint32_t)column)
            : band->south_west + row * grid->row_bytes + column * grid->column_bytes;
    return sample ? binary_sample(sample, grid->type, grid->big_endian) : NAN;
}

/* A point's place in a grid. */
struct stencil {
    const struct grid *grid;
    struct window north, east;
    struct patch patch;
};

/* Asks for the samples now, so that points all over a large grid wait for memory together. */
INLINE void stencil_set(struct stencil *stencil, const struct grid *grid, struct position at,
                        int size)
{
    stencil->grid = grid;
    stencil->north = window_at(at.row, (ptrdiff_t)grid->rows, false, size);
    stencil->east = window_at(at.column, (ptrdiff_t)grid->columns, grid->wraps, size);
    stencil->patch = patch_at(grid, &stencil->north, &stencil->east, size);
    for (int band = 0; band < 2; band++)
        for (int i = 0; i < size && stencil->patch.first[band]; i++)
            PREFETCH(stencil->patch.first[band] + i * stencil->patch.row_bytes);
}

static bool is_zero_at(const struct grid *grid, ptrdiff_t row, ptrdiff_t column)
{
    return row >= 0 && row < (ptrdiff_t)grid->rows && column >= 0 &&
           column < (ptrdiff_t)grid->columns && sample_at(grid, &grid->band[0], row, column) == 0 &&
           sample_at(grid, &grid->band[1], row, column) == 0;
}

/* Austria, Hungary and Ontario fill their grids with zeros beyond the border. A grid whose shifts
 * are metres has no other reason for two such nodes side by side. */
static bool touches_padding(const struct stencil *stencil, int size)
{
    const double three_metres = 0.1 / 3600; /* in degrees */
    const struct grid *grid = stencil->grid;
    const ptrdiff_t middle[] = {(ptrdiff_t)grid->rows / 2, (ptrdiff_t)grid->columns / 2};
    if (!(hypot(sample_at(grid, &grid->band[0], middle[0], middle[1]) * grid->band[0].scale,
                sample_at(grid, &grid->band[1], middle[0], middle[1]) * grid->band[1].scale) >
          three_metres))
        return false;
    for (int i = 0; i < size * size; i++) {
        const ptrdiff_t row = stencil->north.node[i / size], column = stencil->east.node[i % size];
        if (fabs(stencil->north.weight[i / size] * stencil->east.weight[i % size]) >= NO_WEIGHT &&
            is_zero_at(grid, row, column) &&
            (is_zero_at(grid, row - 1, column) || is_zero_at(grid, row + 1, column) ||
             is_zero_at(grid, row, column - 1) || is_zero_at(grid, row, column + 1)))
            return true;
    }
    return false;
}

/* Returns false if a node that has weight has no data. */
INLINE bool interpolate(const struct stencil *stencil, double values[2], int size)
{
    const struct grid *grid = stencil->grid;
    const struct patch *patch = &stencil->patch;
    bool complete = true, has_zero = false;
    values[0] = values[1] = 0;
    for (int band = 0; band < grid->band_count; band++) {
        double sum = 0, present = 0;
        for (int i = 0; i < size; i++)
            for (int j = 0; j < size; j++) {
                const double node = patch->first[band]
                                        ? binary_sample(patch->first[band] + i * patch->row_bytes +
                                                            j * patch->column_bytes,
                                                        grid->type, grid->big_endian)
                                        : sample_at(grid, &grid->band[band], stencil->north.node[i],
                                                    stencil->east.node[j]);
                const double weight = stencil->north.weight[i] * stencil->east.weight[j];
                has_zero |= node == 0;
                if (!(fabs(node - grid->gap) <= 2e-5) && fabs(node) < grid->largest) {
                    sum += weight * node;
                    present += weight;
                } else {
                    complete &= fabs(weight) < NO_WEIGHT;
                }
            }
        values[band] =
            (complete || present < NO_WEIGHT ? sum : sum / present) * grid->band[band].scale +
            grid->band[band].offset;
    }
    return complete && !(has_zero && grid->shifts_angles && touches_padding(stencil, size));
}

/* The first grid, often the only one, is tried in a loop that vectorises. */
INLINE void look_up(const struct grid_list *list, const double *north, const double *east,
                    struct block *block, struct grid_values *values)
{
    const struct grid first = list->at[0];
    const size_t count = block->count;
    struct stencil stencils[BLOCK_POINTS];
    double outside[BLOCK_POINTS], row[BLOCK_POINTS], column[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++) {
        struct position position;
        outside[i] = locate(&first, north[i], east[i], &position);
        row[i] = position.row;
        column[i] = position.column;
    }
    for (size_t i = 0; i < count; i++) {
        struct position at = {row[i], column[i]};
        const struct grid *grid = list->at;
        if (outside[i] > edge_of(&first)) {
            grid = grid_tree_find(list, north[i], east[i]);
            outside[i] = locate(grid, north[i], east[i], &at);
        }
        values->stepped[i] = grid->biquadratic && grid->rows > 2 && grid->columns > 2;
        if (values->stepped[i])
            stencil_set(&stencils[i], grid, at, 3);
        else
            stencil_set(&stencils[i], grid, at, 2);
    }
    for (size_t i = 0; i < count; i++) {
        const bool complete = values->stepped[i] ? interpolate(&stencils[i], values->at[i], 3)
                                                 : interpolate(&stencils[i], values->at[i], 2);
        block->status[i] = !(outside[i] <= edge_of(stencils[i].grid)) ? POINT_OUTSIDE_GRID
                           : complete                                 ? POINT_OK
                                                                      : POINT_NO_DATA;
        if (!complete && stencils[i].grid->raster && raster_damage())
            block->status[i] = POINT_GRID_DAMAGED;
    }
}

void grid_look_up_portable(const struct grid_list *list, const double *north, const double *east,
                           struct block *block, struct grid_values *values)
{
    look_up(list, north, east, block, values);
}

TUNED void grid_look_up_tuned(const struct grid_list *list, const double *north, const double *east,
                              struct block *block, struct grid_values *values)
{
    look_up(list, north, east, block, values);
}
