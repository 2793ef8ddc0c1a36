/* Velocities, or geocentric shifts, from a grid. */
#include "geodesy/local_axes.h"
#include "grid/interpolate.h"
#include "grid/shift.h"

INLINE void find_velocities(const struct grid_motion *prepared, look_up_function *look_up,
                            struct block *block)
{
    const struct geocentric ellipsoid = prepared->motion.ellipsoid;
    const size_t count = block->count;
    const bool is_local = prepared->grids.kind == GRID_VELOCITY;
    struct local_axes axes[BLOCK_POINTS];
    struct grid_values level, up;
    int32_t level_status[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++)
        axes[i] = local_axes_at(&ellipsoid, block_vector(block, i));
    for (size_t i = 0; i < count; i++) {
        block->x[i] = atan2_degrees(axes[i].lat.sin, axes[i].lat.cos);
        block->y[i] = atan2_degrees(axes[i].lon.sin, axes[i].lon.cos);
    }
    look_up(&prepared->grids.main, block->x, block->y, block, &level);
    memcpy(level_status, block->status, sizeof level_status);
    look_up(&prepared->grids.heights, block->x, block->y, block, &up);
    for (size_t i = 0; i < count; i++) {
        const struct vector found = {level.at[i][0], level.at[i][1], up.at[i][0]};
        block_set_vector(
            block, i, is_local ? local_to_geocentric(axes[i], found.y, found.x, found.z) : found);
        block->status[i] = level_status[i] != POINT_OK ? level_status[i] : block->status[i];
    }
}

static void find_portable(const void *prepared, struct block *block)
{
    find_velocities(prepared, grid_look_up_portable, block);
}

TUNED static void find_tuned(const void *prepared, struct block *block)
{
    find_velocities(prepared, grid_look_up_tuned, block);
}

const struct kernel GRID_VELOCITY_FIELD = {find_portable, find_tuned};
