#include "grid/shift.h"

#include "grid/triangle_shift.h"

enum { INVERSE_STEPS = 30 };

/* A point keeps the failure that it has. */
static void add_heights(const struct grid_list *list, double factor, struct block *block)
{
    struct grid_values values;
    int32_t before[BLOCK_POINTS];
    memcpy(before, block->status, sizeof before);
    const bool planar = list->at[0].planar;
    grid_look_up_portable(list, planar ? block->y : block->x, planar ? block->x : block->y, block,
                          &values);
    for (size_t i = 0; i < block->count; i++) {
        block->z[i] += factor * values.at[i][0];
        block->status[i] = before[i] != POINT_OK ? before[i] : block->status[i];
    }
}

static void forward(const struct grid_set *set, look_up_function *look_up, struct block *block)
{
    const bool planar = set->kind == GRID_PLANAR;
    double *const north = planar ? block->y : block->x, *const east = planar ? block->x : block->y;
    struct grid_values shifts;
    look_up(&set->main, north, east, block, &shifts);
    if (set->heights.count > 0)
        add_heights(&set->heights, 1, block);
    for (size_t i = 0; i < block->count; i++) {
        north[i] += shifts.at[i][0];
        east[i] += shifts.at[i][1];
    }
}

/* Only the last step's status counts, so a point that was shifted over an edge comes back. A point
 * that has settled stays as it is, however long the others take. */
static void inverse(const struct grid_set *set, look_up_function *look_up, struct block *block)
{
    const bool planar = set->kind == GRID_PLANAR;
    /* A few ulp of a coordinate; and a decimetre, for a point in a step of a biquadratic surface,
     * which has no source and swings between the two sides. */
    const double settled = planar ? 2e-8 : 2e-13, widest_step = planar ? 0.1 : 1e-6;
    struct block target = *block;
    double *const north = planar ? block->y : block->x, *const east = planar ? block->x : block->y,
                  change[BLOCK_POINTS] = {0};
    const double *const to_north = planar ? target.y : target.x, *const to_east =
                                                                     planar ? target.x : target.y;
    struct grid_values shifts;
    bool moving = true;
    for (int step = 0; step < INVERSE_STEPS && moving; step++) {
        look_up(&set->main, north, east, block, &shifts);
        moving = false;
        for (size_t i = 0; i < target.count; i++) {
            if (step > 0 && change[i] <= settled)
                continue;
            const double lat = to_north[i] - shifts.at[i][0], lon = to_east[i] - shifts.at[i][1];
            change[i] = fabs(lat - north[i]) + fabs(lon - east[i]);
            north[i] = lat;
            east[i] = lon;
            target.status[i] = block->status[i];
            moving |= change[i] > settled;
        }
    }
    for (size_t i = 0; i < target.count; i++)
        block->status[i] =
            target.status[i] == POINT_OK && change[i] > (shifts.stepped[i] ? widest_step : settled)
                ? POINT_NO_CONVERGENCE
                : target.status[i];
    if (set->heights.count > 0)
        add_heights(&set->heights, -1, block);
}

static void forward_portable(const void *set, struct block *block)
{
    forward(set, grid_look_up_portable, block);
}

static void forward_tuned(const void *set, struct block *block)
{
    forward(set, grid_look_up_tuned, block);
}

static void inverse_portable(const void *set, struct block *block)
{
    inverse(set, grid_look_up_portable, block);
}

static void inverse_tuned(const void *set, struct block *block)
{
    inverse(set, grid_look_up_tuned, block);
}

static void shift_heights(const struct height_shift *shift, double factor, struct block *block)
{
    if (shift->grids.triangulation)
        TRIANGLE_SHIFT.portable(&(struct triangle_shift){shift->index, 0, factor}, block);
    else
        add_heights(&shift->grids.main, factor, block);
}

static void heights_forward(const void *prepared, struct block *block)
{
    const struct height_shift *shift = prepared;
    shift_heights(shift, shift->factor / shift->offset.in_unit, block);
    VERTICAL_OFFSET.portable(&shift->offset, block);
}

static void heights_inverse(const void *prepared, struct block *block)
{
    const struct height_shift *shift = prepared;
    VERTICAL_OFFSET.portable(&shift->offset, block);
    shift_heights(shift, -shift->factor / shift->offset.out_unit, block);
}

const struct kernel GRID_FORWARD = {forward_portable, forward_tuned},
                    GRID_INVERSE = {inverse_portable, inverse_tuned};
const struct kernel HEIGHT_GRID_FORWARD = {heights_forward, heights_forward},
                    HEIGHT_GRID_INVERSE = {heights_inverse, heights_inverse};
