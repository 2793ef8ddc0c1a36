/* Each stage is a loop over the points that vectorises. The code is compiled for each size of
 * window, so that the loops over its nodes unroll. */
#include "grid/cells.h"

#include "grid/windows.h"

#include <stdlib.h>

enum { CACHE_LINE = 64 };

struct cells {
    _Alignas(CACHE_LINE) struct windows windows;
    /* The sizes of each window's samples, with its bands side by side. See size_bits(). */
    int32_t least[2 * BLOCK_POINTS], most[2 * BLOCK_POINTS];
    bool has_doubts, may_be_padded, are_zeros;
};

static struct cells *emptied(struct cells *cells)
{
    cells->windows.grid = NULL;
    cells->has_doubts = cells->are_zeros = false;
    return cells;
}

struct cells *cells_new(void)
{
    void *memory;
    return posix_memalign(&memory, CACHE_LINE, sizeof(struct cells)) == 0 ? emptied(memory) : NULL;
}

/* ---- The window of each point ---- */

struct places {
    _Alignas(32) double north[BLOCK_POINTS], east[BLOCK_POINTS]; /* in steps, within the window */
    int32_t row[BLOCK_POINTS], column[BLOCK_POINTS];             /* of its south-west node */
    size_t count;
};

/* Two short loops are quicker than one long one. */
INLINE void find_places(const struct grid *shared, struct grid_points points, int size,
                        struct places *restrict places, int32_t *restrict status)
{
    const struct grid grid = *shared;
    for (size_t i = 0; i < points.count; i++) {
        const struct grid_position at = position_in(&grid, points.north[i], points.east[i]);
        status[i] = at.is_inside ? POINT_OK : POINT_OUTSIDE_GRID;
        places->north[i] = at.row;
        places->east[i] = at.column;
    }
    for (size_t i = 0; i < points.count; i++) {
        places->row[i] = window_start(places->north[i], grid.rows, false, size);
        places->column[i] = window_start(places->east[i], grid.columns, grid.wraps, size);
        places->north[i] -= places->row[i];
        places->east[i] -= places->column[i];
    }
    places->count = points.count;
}

/* The points of a survey come in runs that share a window. If those are short, each point counts as
 * a run of its own. */
struct runs {
    size_t count;
    bool are_long;
    uint8_t start[BLOCK_POINTS + 1]; /* if they are long; the last is the end */
};

INLINE size_t start_of(const struct runs *runs, size_t run)
{
    return runs->are_long ? runs->start[run] : run;
}

/* It leaves the row and the column of each run at the front of their arrays. */
INLINE void find_runs(struct places *restrict places, struct runs *restrict runs)
{
    enum { LONG_RUN = 8 };
    const size_t count = places->count;
    int32_t is_start[BLOCK_POINTS], starts = 1;
    for (size_t i = 1; i < count; i++)
        starts += is_start[i] =
            (places->row[i] != places->row[i - 1]) | (places->column[i] != places->column[i - 1]);
    runs->are_long = (size_t)starts * LONG_RUN <= count;
    runs->count = runs->are_long ? (size_t)starts : count;
    if (!runs->are_long)
        return;
    runs->start[0] = 0;
    for (size_t i = 1, run = 1; run < runs->count; i++) {
        runs->start[run] = (uint8_t)i;
        run += (size_t)is_start[i];
    }
    runs->start[runs->count] = (uint8_t)count;
    for (size_t run = 1; run < runs->count; run++) {
        places->row[run] = places->row[runs->start[run]];
        places->column[run] = places->column[runs->start[run]];
    }
}

/* One for each run. Returns whether any is not the one that was there before. */
INLINE bool set_windows(struct windows *restrict windows, const struct grid *grid,
                        const struct places *places, size_t count)
{
    int32_t stale_count = 0;
    if (windows->grid != grid || windows->count != count)
        for (size_t i = 0; i < count; i++)
            windows->row[i] = windows->column[i] = -1; /* no window is in this row */
    for (size_t i = 0; i < count; i++) {
        stale_count += windows->is_stale[i] =
            (places->row[i] != windows->row[i]) | (places->column[i] != windows->column[i]);
        windows->row[i] = places->row[i];
        windows->column[i] = places->column[i];
    }
    windows->grid = grid;
    windows->count = count;
    windows->stale_count = (size_t)stale_count;
    return stale_count > 0;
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
    cells->are_zeros = most == 0;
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

INLINE double weighted_sum(const struct windows *windows, size_t place, double north, double east,
                           struct form form)
{
    double sum = 0;
    for (int node = 0; node < form.size * form.size; node++)
        sum += node_weight(north, node / form.size, form.size) *
               node_weight(east, node % form.size, form.size) *
               (form.has_floats ? windows->samples[node][place] : windows->exact[node][place]);
    return sum;
}

INLINE void sum_point(const struct windows *windows, size_t window, const struct places *places,
                      size_t i, const struct band band[2], struct form form,
                      struct grid_values *restrict values)
{
    const size_t place = window * form.bands;
    const double north = places->north[i], east = places->east[i];
    const double first = weighted_sum(windows, place, north, east, form),
                 last = weighted_sum(windows, place + form.bands - 1, north, east, form);
    values->at[0][i] = first * band[0].scale + band[0].offset;
    values->at[1][i] = form.bands == 2 ? last * band[1].scale + band[1].offset : 0;
}

INLINE void sum_runs(const struct windows *windows, const struct runs *runs,
                     const struct places *places, struct form form,
                     struct grid_values *restrict values)
{
    const struct band band[] = {windows->grid->band[0], windows->grid->band[1]};
    const size_t count = runs->count;
    if (runs->are_long)
        for (size_t run = 0; run < count; run++)
            for (size_t i = runs->start[run], end = runs->start[run + 1]; i < end; i++)
                sum_point(windows, run, places, i, band, form, values);
    else
        for (size_t i = 0; i < count; i++)
            sum_point(windows, i, places, i, band, form, values);
}

INLINE void sum_bands(const struct windows *windows, const struct runs *runs,
                      const struct places *places, int size, bool has_floats,
                      struct grid_values *values)
{
    if (windows->grid->band_count == 1)
        sum_runs(windows, runs, places, (struct form){size, 1, has_floats}, values);
    else
        sum_runs(windows, runs, places, (struct form){size, 2, has_floats}, values);
}

/* One of NADCON 5's grids is zero in much of the country. */
INLINE void sum_zeros(const struct grid *grid, size_t count, struct grid_values *restrict values)
{
    for (int band = 0; band < 2; band++) {
        const double value =
            band < grid->band_count ? 0 * grid->band[band].scale + grid->band[band].offset : 0;
        for (size_t i = 0; i < count; i++)
            values->at[band][i] = value;
    }
}

/* Few grids need it, so both paths share one copy. */
NOINLINE static void sum_exact_samples(const struct windows *windows, const struct runs *runs,
                                       const struct places *places, struct grid_values *values)
{
    if (window_size(windows->grid) == BILINEAR_NODES)
        sum_bands(windows, runs, places, BILINEAR_NODES, false, values);
    else
        sum_bands(windows, runs, places, BIQUADRATIC_NODES, false, values);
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

static void redo_doubtful(const struct cells *cells, const struct runs *runs,
                          struct grid_points points, struct grid_values *values)
{
    const size_t bands = (size_t)cells->windows.grid->band_count;
    for (size_t run = 0; run < runs->count; run++) {
        const size_t first = run * bands, last = first + bands - 1;
        if (is_doubtful(cells, cells->least[first], cells->most[first]) ||
            is_doubtful(cells, cells->least[last], cells->most[last]))
            for (size_t i = start_of(runs, run); i < start_of(runs, run + 1); i++)
                interpolate_plainly(cells->windows.grid, points, i, values);
    }
}

INLINE void interpolate_windows(struct cells *cells, bool tuned, const struct grid *grid,
                                struct grid_points points, int size, struct grid_values *values)
{
    struct places places;
    struct runs runs;
    find_places(grid, points, size, &places, values->status);
    find_runs(&places, &runs);
    if (set_windows(&cells->windows, grid, &places, runs.count)) {
        windows_read(&cells->windows, tuned);
        find_doubts(cells, size);
    }
    if (grid->type != FLOAT32)
        sum_exact_samples(&cells->windows, &runs, &places, values);
    else if (cells->are_zeros)
        sum_zeros(grid, points.count, values);
    else
        sum_bands(&cells->windows, &runs, &places, size, true, values);
    if (cells->has_doubts)
        redo_doubtful(cells, &runs, points, values);
}

INLINE void interpolate(struct cells *cells, bool tuned, const struct grid *grid,
                        struct grid_points points, struct grid_values *values)
{
    if (window_size(grid) == BILINEAR_NODES)
        interpolate_windows(cells, tuned, grid, points, BILINEAR_NODES, values);
    else
        interpolate_windows(cells, tuned, grid, points, BIQUADRATIC_NODES, values);
}

TUNED static void interpolate_tuned(struct cells *cells, const struct grid *grid,
                                    struct grid_points points, struct grid_values *values)
{
    interpolate(cells, true, grid, points, values);
}

void cells_interpolate(struct cells *cells, bool tuned, const struct grid *grid,
                       struct grid_points points, struct grid_values *values)
{
    enum { FEWEST_POINTS = 4 }; /* fewer are quicker one by one */
    struct cells own;
    cells = cells ? cells : emptied(&own);
    if (points.count < FEWEST_POINTS || !windows_suit(grid))
        for (size_t i = 0; i < points.count; i++)
            interpolate_plainly(grid, points, i, values);
    else if (tuned)
        interpolate_tuned(cells, grid, points, values);
    else
        interpolate(cells, false, grid, points, values);
}
