#include "grid/shift.h"

#include "grid/look_up.h"
#include "grid/tree.h"
#include "grid/triangle_shift.h"

enum { INVERSE_STEPS = 30 };

/* A planar grid takes the easting first. */
struct axes {
    double *north, *east;
};

INLINE struct axes axes_of(const struct grid_list *list, struct block *block)
{
    return list->at->planar ? (struct axes){block->y, block->x} : (struct axes){block->x, block->y};
}

/* A point keeps the failure that it has. */
INLINE void add_heights(const struct grid_values *values, double factor, struct block *block)
{
    for (size_t i = 0, count = block->count; i < count; i++) {
        block->z[i] += factor * values->at[0][i];
        block->status[i] = block->status[i] != POINT_OK ? block->status[i] : values->status[i];
    }
}

INLINE void look_up(const struct grid_list *list, bool tuned, struct block *block,
                    struct grid_values *values)
{
    const struct axes axes = axes_of(list, block);
    grid_look_up(list, tuned, (struct grid_points){axes.north, axes.east, block->count}, values);
}

INLINE void forward(const struct grid_set *set, bool tuned, struct block *block)
{
    const struct axes axes = axes_of(&set->main, block);
    struct grid_values shifts;
    look_up(&set->main, tuned, block, &shifts);
    for (size_t i = 0, count = block->count; i < count; i++) {
        axes.north[i] += shifts.at[0][i];
        axes.east[i] += shifts.at[1][i];
        block->status[i] = shifts.status[i];
    }
}

/* The best guess at each point's source, and how far the last step moved it. */
struct guesses {
    _Alignas(32) double north[BLOCK_POINTS], east[BLOCK_POINTS], change[BLOCK_POINTS];
    int64_t status[BLOCK_POINTS];
};

/* A guess that has settled stays as it is, however long the others take. Returns whether any has
 * not. */
INLINE bool improve(struct guesses *restrict guesses, struct grid_points targets,
                    const struct grid_values *shifts, double settled)
{
    uint64_t is_moving = 0;
    for (size_t i = 0; i < targets.count; i++) {
        const double north = targets.north[i] - shifts->at[0][i],
                     east = targets.east[i] - shifts->at[1][i];
        const double change = fabs(north - guesses->north[i]) + fabs(east - guesses->east[i]);
        const bool stays = guesses->change[i] <= settled;
        guesses->north[i] = stays ? guesses->north[i] : north;
        guesses->east[i] = stays ? guesses->east[i] : east;
        guesses->status[i] = stays ? guesses->status[i] : shifts->status[i];
        guesses->change[i] = stays ? guesses->change[i] : change;
        is_moving |= bits_of(guesses->change[i] > settled ? 1 : 0);
    }
    return is_moving;
}

/* A point in a step of a biquadratic surface has no source, and swings between the two sides. It
 * may do so by a decimetre. */
static bool swings_in_step(const struct grid_list *list, const struct guesses *guesses, size_t i)
{
    const struct grid *grid = grid_tree_find(list, guesses->north[i], guesses->east[i]);
    return window_size(grid) == BIQUADRATIC_NODES &&
           guesses->change[i] <= (grid->planar ? 0.1 : 1e-6);
}

/* Only the last step's status counts, so a point that was shifted over an edge comes back. */
INLINE void inverse(const struct grid_set *set, bool tuned, struct block *block)
{
    const double settled = set->main.at->planar ? 2e-8 : 2e-13; /* a few ulp of a coordinate */
    const struct axes axes = axes_of(&set->main, block);
    const size_t count = block->count;
    struct guesses guesses;
    struct grid_values shifts;
    for (size_t i = 0; i < count; i++) {
        guesses.north[i] = axes.north[i];
        guesses.east[i] = axes.east[i];
        guesses.change[i] = INFINITY;
        guesses.status[i] = POINT_OK;
    }
    bool is_moving = true;
    for (int step = 0; step < INVERSE_STEPS && is_moving; step++) {
        grid_look_up(&set->main, tuned, (struct grid_points){guesses.north, guesses.east, count},
                     &shifts);
        is_moving =
            improve(&guesses, (struct grid_points){axes.north, axes.east, count}, &shifts, settled);
    }
    for (size_t i = 0; i < count; i++) {
        axes.north[i] = guesses.north[i];
        axes.east[i] = guesses.east[i];
        block->status[i] = (int32_t)guesses.status[i];
    }
    for (size_t i = 0; is_moving && i < count; i++)
        if (block->status[i] == POINT_OK && guesses.change[i] > settled &&
            !swings_in_step(&set->main, &guesses, i))
            block->status[i] = POINT_NO_CONVERGENCE;
}

DEFINE_OUTER_KERNEL(GRID_FORWARD, forward);
DEFINE_OUTER_KERNEL(GRID_INVERSE, inverse);

/* The shift of a height is that at the source of the way forwards. */
INLINE void forward_in_3d(const struct grid_set *set, bool tuned, struct block *block)
{
    struct grid_values heights;
    look_up(&set->heights, tuned, block, &heights);
    kernel_run(&GRID_FORWARD, tuned, set, block);
    add_heights(&heights, 1, block);
}

INLINE void inverse_in_3d(const struct grid_set *set, bool tuned, struct block *block)
{
    struct grid_values heights;
    kernel_run(&GRID_INVERSE, tuned, set, block);
    look_up(&set->heights, tuned, block, &heights);
    add_heights(&heights, -1, block);
}

DEFINE_OUTER_KERNEL(GRID_FORWARD_IN_3D, forward_in_3d);
DEFINE_OUTER_KERNEL(GRID_INVERSE_IN_3D, inverse_in_3d);

INLINE void shift_heights(const struct height_shift *shift, double factor, bool tuned,
                          struct block *block)
{
    struct grid_values heights;
    if (shift->grids.triangulation) {
        kernel_run(&TRIANGLE_SHIFT, tuned, &(struct triangle_shift){shift->index, 0, factor},
                   block);
        return;
    }
    look_up(&shift->grids.main, tuned, block, &heights);
    add_heights(&heights, factor, block);
}

INLINE void heights_forward(const struct height_shift *shift, bool tuned, struct block *block)
{
    shift_heights(shift, shift->factor / shift->offset.in_unit, tuned, block);
    kernel_run(&VERTICAL_OFFSET, tuned, &shift->offset, block);
}

INLINE void heights_inverse(const struct height_shift *shift, bool tuned, struct block *block)
{
    kernel_run(&VERTICAL_OFFSET, tuned, &shift->offset, block);
    shift_heights(shift, -shift->factor / shift->offset.out_unit, tuned, block);
}

DEFINE_OUTER_KERNEL(HEIGHT_GRID_FORWARD, heights_forward);
DEFINE_OUTER_KERNEL(HEIGHT_GRID_INVERSE, heights_inverse);
