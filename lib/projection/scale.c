/* How a conformal projection stretches and turns the ground at a point. */
#include "projection/latitudes.h"
#include "projection/map.h"

/* The points are also projected, for only that kernel knows the map's domain. */
INLINE void find_eastwards(const struct map_system *map, bool tuned, struct block *block)
{
    const size_t count = block->count;
    struct block projected;
    projected.count = count;
    memcpy(projected.x, block->x, sizeof block->x);
    memcpy(projected.y, block->y, sizeof block->y);
    memcpy(projected.status, block->status, sizeof block->status);
    kernel_run(&MAP_FORWARD, tuned, map, &projected);
    for (size_t i = 0; !map->projection->has_own_frame && i < count; i++)
        block->y[i] = longitude_from(map->given.lon0, block->y[i]);
    kernel_run(map->projection->eastwards, tuned, &map->state, block);
    for (size_t i = 0; i < count; i++)
        block->status[i] = projected.status[i] != POINT_OK ? projected.status[i] : block->status[i];
}

/* True east lies as far anticlockwise of grid east, as grid north lies clockwise of true north. */
INLINE void find_factors(const struct map_system *map, bool tuned, struct block *block)
{
    const double a = map->given.ellipsoid.a, e2 = eccentricity_squared(map->given.ellipsoid),
                 b = a * sqrt(1 - e2);
    const size_t count = block->count;
    double w2[BLOCK_POINTS]; /* the prime vertical's radius is a / w, and Gauss's mean b / w^2 */
    for (size_t i = 0; i < count; i++) {
        const double sine = sincos_degrees(block->x[i]).sin;
        w2[i] = 1 - e2 * sine * sine;
    }
    find_eastwards(map, tuned, block);
    for (size_t i = 0; i < count; i++) {
        const double east = block->x[i], north = block->y[i],
                     scale = sqrt((east * east + north * north) * w2[i]) / a;
        block->x[i] = scale;
        block->y[i] = atan2_degrees(north, east);
        block->z[i] = scale * b / (b + block->z[i] * w2[i]);
    }
}

DEFINE_OUTER_KERNEL(MAP_SCALE, find_factors);
