/* Each stage is a loop over the points that vectorises. The code is compiled for each size of
 * window, so that the loops over its nodes unroll. */
#include "grid/cells.h"

#include "grid/windows.h"

#include <stdlib.h>

enum { CACHE_LINE = 64 };

struct cells {
    /* The sizes of each window's samples, with its bands side by side. See size_bits(). */
    int32_t least[2 * BLOCK_POINTS], most[2 * BLOCK_POINTS];
    bool has_doubts, may_be_padded;
    _Alignas(CACHE_LINE) struct windows windows;
};

struct cells *cells_new(void)
{
    void *memory;
    if (posix_memalign(&memory, CACHE_LINE, sizeof(struct cells)) != 0)
        return NULL;
    struct cells *const cells = memory;
    cells->windows.grid = NULL;
    return cells;
}

/* ---- The window of each point ---- */

/* In steps from the south-west node of the window. */
struct places {
    _Alignas(32) double north[BLOCK_POINTS], east[BLOCK_POINTS];
};

/* Two short loops are quicker than one long one. */
INLINE void find_windows(struct windows *restrict windows, struct grid_points points, int size,
                         struct places *restrict places, int32_t *restrict status)
{
    const struct grid grid = *windows->grid;
    int32_t stale_count = 0;
    for (size_t i = 0; i < points.count; i++) {
        const struct grid_position at = position_in(&grid, points.north[i], points.east[i]);
        status[i] = at.is_inside ? POINT_OK : POINT_OUTSIDE_GRID;
        places->north[i] = at.row;
        places->east[i] = at.column;
    }
    for (size_t i = 0; i < points.count; i++) {
        const int32_t row = window_start(places->north[i], grid.rows, false, size),
                      column = window_start(places->east[i], grid.columns, grid.wraps, size);
        places->north[i] -= row;
        places->east[i] -= column;
        windows->is_stale[i] = (row != windows->row[i]) | (column != windows->column[i]);
        windows->row[i] = row;
        windows->column[i] = column;
        stale_count += windows->is_stale[i];
    }
    windows->stale_count = (size_t)stale_count;
}

/* ---- Which of them may be unusual ---- */

/* The bits of a float without its sign have the order of the sizes, and NaN comes last. */
INLINE int32_t size_bits(float value)
{
    int32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits & INT32_MAX;
}

/* It goes by the least and the greatest size alone, and so it doubts more than it must. */
INLINE bool is_doubtful(const struct cells *cells, int32_t least, int32_t most)
{
    const double gap = fabs(cells->windows.grid->gap), margin = 2 * GAP_TOLERANCE;
    const int32_t below_gap = gap <= margin ? 0 : size_bits((float)(gap - margin)),
                  above_gap = size_bits((float)(gap + margin));
    return most >= size_bits((float)cells->windows.grid->largest) ||
           (least <= above_gap && most >= below_gap) || (least == 0 && cells->may_be_padded);
}

INLINE void find_doubts(struct cells *cells, int size)
{
    const size_t count = cells->windows.count * (size_t)cells->windows.grid->band_count;
    for (size_t i = 0; i < count; i++) {
        int32_t least = INT32_MAX, most = 0;
        for (int node = 0; node < size * size; node++) {
            const int32_t bits = size_bits(cells->windows.samples[node][i]);
            least = least < bits ? least : bits;
            most = most > bits ? most : bits;
        }
        cells->least[i] = least;
        cells->most[i] = most;
    }
    int32_t least = INT32_MAX, most = 0;
    for (size_t i = 0; i < count; i++) {
        least = least < cells->least[i] ? least : cells->least[i];
        most = most > cells->most[i] ? most : cells->most[i];
    }
    cells->may_be_padded = least == 0 && grid_may_be_padded(cells->windows.grid);
    cells->has_doubts = is_doubtful(cells, least, most);
}

/* ---- The sums ---- */

/* The code is compiled for each. */
struct form {
    int size;
    size_t bands;
    bool has_floats;
};

INLINE double weighted_sum(const struct windows *windows, const struct places *places, size_t i,
                           size_t band, struct form form)
{
    const size_t place = i * form.bands + band;
    double sum = 0;
    for (int node = 0; node < form.size * form.size; node++)
        sum += node_weight(places->north[i], node / form.size, form.size) *
               node_weight(places->east[i], node % form.size, form.size) *
               (form.has_floats ? windows->samples[node][place] : windows->exact[node][place]);
    return sum;
}

INLINE void sum_windows(const struct windows *windows, const struct places *places,
                        struct form form, struct grid_values *restrict values)
{
    const struct band first = windows->grid->band[0], last = windows->grid->band[form.bands - 1];
    for (size_t i = 0, count = windows->count; i < count; i++) {
        const double of_first = weighted_sum(windows, places, i, 0, form),
                     of_last = weighted_sum(windows, places, i, form.bands - 1, form);
        values->at[0][i] = of_first * first.scale + first.offset;
        values->at[1][i] = form.bands == 2 ? of_last * last.scale + last.offset : 0;
    }
}

INLINE void sum_bands(const struct windows *windows, const struct places *places, int size,
                      bool has_floats, struct grid_values *values)
{
    if (windows->grid->band_count == 1)
        sum_windows(windows, places, (struct form){size, 1, has_floats}, values);
    else
        sum_windows(windows, places, (struct form){size, 2, has_floats}, values);
}

/* ---- The whole ---- */

static void interpolate_plainly(const struct grid *grid, struct grid_points points, size_t i,
                                struct grid_values *values)
{
    double found[2];
    values->status[i] = (int32_t)grid_interpolate(grid, points.north[i], points.east[i], found);
    values->at[0][i] = found[0];
    values->at[1][i] = found[1];
}

static void redo_doubtful(const struct cells *cells, struct grid_points points,
                          struct grid_values *values)
{
    const size_t bands = (size_t)cells->windows.grid->band_count;
    for (size_t i = 0; i < points.count; i++) {
        const size_t first = i * bands, last = first + bands - 1;
        if (is_doubtful(cells, cells->least[first], cells->most[first]) ||
            is_doubtful(cells, cells->least[last], cells->most[last]))
            interpolate_plainly(cells->windows.grid, points, i, values);
    }
}

INLINE void interpolate_windows(struct cells *cells, bool tuned, struct grid_points points,
                                int size, struct grid_values *values)
{
    struct places places;
    find_windows(&cells->windows, points, size, &places, values->status);
    if (cells->windows.stale_count > 0) {
        windows_read(&cells->windows, tuned);
        find_doubts(cells, size);
    }
    if (cells->windows.grid->type == FLOAT32)
        sum_bands(&cells->windows, &places, size, true, values);
    else
        sum_bands(&cells->windows, &places, size, false, values);
    if (cells->has_doubts)
        redo_doubtful(cells, points, values);
}

INLINE void interpolate(struct cells *cells, bool tuned, struct grid_points points,
                        struct grid_values *values)
{
    if (window_size(cells->windows.grid) == BILINEAR_NODES)
        interpolate_windows(cells, tuned, points, BILINEAR_NODES, values);
    else
        interpolate_windows(cells, tuned, points, BIQUADRATIC_NODES, values);
}

TUNED static void interpolate_tuned(struct cells *cells, struct grid_points points,
                                    struct grid_values *values)
{
    interpolate(cells, true, points, values);
}

void cells_interpolate(struct cells *cells, bool tuned, const struct grid *grid,
                       struct grid_points points, struct grid_values *values)
{
    enum { FEWEST_POINTS = 4 }; /* fewer are quicker one by one */
    if (points.count < FEWEST_POINTS || !windows_suit(grid)) {
        for (size_t i = 0; i < points.count; i++)
            interpolate_plainly(grid, points, i, values);
        return;
    }
    struct cells own;
    own.windows.grid = NULL;
    cells = cells ? cells : &own;
    struct windows *const windows = &cells->windows;
    if (windows->grid != grid || windows->count != points.count) {
        windows->grid = grid;
        windows->count = points.count;
        for (size_t i = 0; i < points.count; i++)
            windows->row[i] = windows->column[i] = -1; /* no window is in this row */
    }
    if (tuned)
        interpolate_tuned(cells, points, values);
    else
        interpolate(cells, false, points, values);
}
