/* Velocities, or geocentric shifts, from a grid. */
#include "geodesy/local_axes.h"
#include "grid/look_up.h"
#include "grid/shift.h"

INLINE void find_velocities(const struct grid_motion *prepared, bool tuned, struct block *block)
{
    const struct geocentric ellipsoid = prepared->motion.ellipsoid;
    const size_t count = block->count;
    const bool is_local = prepared->grids.kind == GRID_VELOCITY;
    struct local_axes axes[BLOCK_POINTS];
    struct grid_values level, up;
    for (size_t i = 0; i < count; i++)
        axes[i] = local_axes_at(&ellipsoid, block_vector(block, i));
    for (size_t i = 0; i < count; i++) {
        block->x[i] = atan2_degrees(axes[i].lat.sin, axes[i].lat.cos);
        block->y[i] = atan2_degrees(axes[i].lon.sin, axes[i].lon.cos);
    }
    const struct grid_points points = {block->x, block->y, count};
    grid_look_up(&prepared->grids.main, tuned, points, &level);
    grid_look_up(&prepared->grids.heights, tuned, points, &up);
    for (size_t i = 0; i < count; i++) {
        const struct vector found = {level.at[0][i], level.at[1][i], up.at[0][i]};
        block_set_vector(
            block, i, is_local ? local_to_geocentric(axes[i], found.y, found.x, found.z) : found);
        block->status[i] = level.status[i] != POINT_OK ? level.status[i] : up.status[i];
    }
}

DEFINE_OUTER_KERNEL(GRID_VELOCITY_FIELD, find_velocities);
