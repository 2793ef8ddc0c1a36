#include "grid/interpolate.h"

#include "grid/extent.h"
#include "grid/float_cells.h"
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

/* What is asked of a list of grids. */
struct look_up {
    const double *north, *east;
    struct block *block;
    struct grid_values *values;
};

/* The points that are not done yet. `places` are theirs in the block. */
INLINE void interpolate_rest(const struct grid *grid, struct grid_points *points,
                             const uint8_t *places, int size, struct block *block)
{
    struct stencil stencils[BLOCK_POINTS];
    size_t rest[BLOCK_POINTS], count = 0;
    for (size_t i = 0; i < points->count; i++) {
        rest[count] = i;
        count += !points->is_done[i];
    }
    for (size_t i = 0; i < count; i++)
        stencil_set(&stencils[i], grid,
                    (struct position){points->row[rest[i]], points->column[rest[i]]}, size);
    for (size_t i = 0; i < count; i++) {
        int32_t *const status = &block->status[places[rest[i]]];
        double values[2];
        const bool complete = interpolate(&stencils[i], values, size);
        points->value[0][rest[i]] = values[0];
        points->value[1][rest[i]] = values[1];
        if (!complete && *status == POINT_OK)
            *status = POINT_NO_DATA;
        if (!complete && grid->raster && raster_damage())
            *status = POINT_GRID_DAMAGED;
    }
}

INLINE void look_up_in(const struct grid *shared, const uint8_t *places, size_t count,
                       const struct look_up *asked)
{
    const struct grid grid = *shared;
    const bool is_stepped = grid.biquadratic && grid.rows > 2 && grid.columns > 2;
    struct grid_points points;
    double north[BLOCK_POINTS], east[BLOCK_POINTS], outside[BLOCK_POINTS];
    points.count = count;
    for (size_t i = 0; i < count; i++) {
        north[i] = asked->north[places[i]];
        east[i] = asked->east[places[i]];
    }
    for (size_t i = 0; i < count; i++) {
        struct position position;
        outside[i] = locate(&grid, north[i], east[i], &position);
        points.row[i] = position.row;
        points.column[i] = position.column;
        points.value[1][i] = 0;
        points.is_done[i] = false;
    }
    for (size_t i = 0; i < count; i++)
        asked->block->status[places[i]] =
            outside[i] <= edge_of(&grid) ? POINT_OK : POINT_OUTSIDE_GRID;
    if (has_float_cells(&grid))
        interpolate_float_cells(&grid, &points);
    if (is_stepped)
        interpolate_rest(&grid, &points, places, 3, asked->block);
    else
        interpolate_rest(&grid, &points, places, 2, asked->block);
    for (size_t i = 0; i < count; i++) {
        asked->values->at[places[i]][0] = points.value[0][i];
        asked->values->at[places[i]][1] = points.value[1][i];
        asked->values->stepped[places[i]] = is_stepped;
    }
}

/* The first grid that holds each point or, if none does, the nearest. A short list is tried in
 * turn, in a loop that vectorises. Of a long one only the first is, and then the tree. */
INLINE void choose_grids(const struct grid_list *list, const struct look_up *asked,
                         int64_t chosen[BLOCK_POINTS])
{
    enum { SHORT_LIST = 40 };
    const size_t count = asked->block->count;
    const double edge = edge_of(list->at), *const north = asked->north, *const east = asked->east;
    const bool planar = list->at->planar, is_long = list->count > SHORT_LIST;
    double least[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++) {
        least[i] = INFINITY;
        chosen[i] = 0;
    }
    for (int64_t place = 0; list->count > 1 && place < (is_long ? 1 : (int64_t)list->count);
         place++) {
        const struct grid_extent extent = extent_of(&list->at[place]);
        for (size_t i = 0; i < count; i++) {
            const double outside = offset_in(extent, planar, north[i], east[i]).outside,
                         distance = outside > edge ? outside : edge;
            chosen[i] = distance < least[i] ? place : chosen[i];
            least[i] = distance < least[i] ? distance : least[i];
        }
    }
    for (size_t i = 0; is_long && i < count; i++)
        if (least[i] > edge)
            chosen[i] = grid_tree_find(list, north[i], east[i]) - list->at;
    for (size_t i = 0; is_long && i < count; i++)
        PREFETCH(list->at[chosen[i]].band[0].south_west);
}

/* The points of one grid are taken together. */
INLINE void look_up(const struct grid_list *list, const struct look_up *asked)
{
    int64_t chosen[BLOCK_POINTS];
    uint8_t waiting[BLOCK_POINTS], places[BLOCK_POINTS];
    size_t waiting_count = asked->block->count;
    choose_grids(list, asked, chosen);
    for (size_t i = 0; i < waiting_count; i++)
        waiting[i] = (uint8_t)i;
    while (waiting_count > 0) {
        const int64_t grid = chosen[waiting[0]];
        size_t count = 0;
        for (size_t i = 0; i < waiting_count; i++) {
            const uint8_t place = waiting[i];
            places[count] = waiting[i - count] = place;
            count += chosen[place] == grid;
        }
        waiting_count -= count;
        look_up_in(&list->at[grid], places, count, asked);
    }
}

void grid_look_up_portable(const struct grid_list *list, const double *north, const double *east,
                           struct block *block, struct grid_values *values)
{
    look_up(list, &(struct look_up){north, east, block, values});
}

TUNED void grid_look_up_tuned(const struct grid_list *list, const double *north, const double *east,
                              struct block *block, struct grid_values *values)
{
    look_up(list, &(struct look_up){north, east, block, values});
}
