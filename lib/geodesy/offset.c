#include "geodesy/offset.h"

#include "geodesy/ellipsoid.h"
#include "geodesy/trig.h"

#include <string.h>

INLINE void geographic(const struct geographic_offset *offset, struct block *block)
{
    const double lat = offset->lat, lon = offset->lon, height = offset->height;
    const size_t count = block->count;
    for (int b = 0; b < offset->boxes.count; b++) {
        const struct bounds box = offset->boxes.at[b];
        for (size_t i = 0; i < count; i++) {
            const bool inside = box_holds(box, block->x[i], block->y[i]);
            block->status[i] =
                inside | ((b > 0) & (block->status[i] == POINT_OK)) ? POINT_OK : POINT_OUTSIDE_AREA;
        }
    }
    for (size_t i = 0; i < count; i++) {
        block->x[i] += lat;
        block->y[i] += lon;
        block->z[i] += height;
    }
}

DEFINE_KERNEL(GEOGRAPHIC_OFFSET, geographic);

static void save_height(const void *nothing, struct block *block)
{
    (void)nothing;
    memcpy(block->held_z, block->z, sizeof block->z);
}

static void restore_height(const void *nothing, struct block *block)
{
    (void)nothing;
    memcpy(block->z, block->held_z, sizeof block->z);
}

static void save_position(const void *nothing, struct block *block)
{
    (void)nothing;
    memcpy(block->held_x, block->x, sizeof block->x);
    memcpy(block->held_y, block->y, sizeof block->y);
}

static void restore_position(const void *nothing, struct block *block)
{
    (void)nothing;
    memcpy(block->x, block->held_x, sizeof block->x);
    memcpy(block->y, block->held_y, sizeof block->y);
}

const struct kernel HEIGHT_SAVE = {save_height, save_height};
const struct kernel HEIGHT_RESTORE = {restore_height, restore_height};
const struct kernel POSITION_SAVE = {save_position, save_position};
const struct kernel POSITION_RESTORE = {restore_position, restore_position};

struct vertical_offset vertical_offset_inverse(struct vertical_offset offset)
{
    return (struct vertical_offset){offset.out_unit, -offset.after, offset.direction,
                                    -offset.before, offset.in_unit};
}

INLINE void vertical(const struct vertical_offset *prepared, struct block *block)
{
    const struct vertical_offset v = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++)
        block->z[i] = ((block->z[i] * v.in_unit + v.before) * v.direction + v.after) / v.out_unit;
}

DEFINE_KERNEL(VERTICAL_OFFSET, vertical);

INLINE void sloping(const struct vertical_slope *prepared, struct block *block)
{
    const struct vertical_slope slope = *prepared;
    const struct ellipsoid grs80 = {GRS80_FIGURES};
    const double e2 = eccentricity_squared(grs80), sine = sincos_degrees(slope.lat0).sin,
                 w2 = 1 - e2 * sine * sine;
    const double metres_per_degree = grs80.a / sqrt(w2) * RADIANS_PER_DEGREE,
                 by_lat = slope.northwards / ARCSEC_PER_RADIAN * metres_per_degree * (1 - e2) / w2,
                 by_lon = slope.eastwards / ARCSEC_PER_RADIAN * metres_per_degree;
    for (size_t i = 0, count = block->count; i < count; i++)
        block->z[i] +=
            slope.offset + by_lat * (block->x[i] - slope.lat0) +
            by_lon * longitude_from(slope.lon0, block->y[i]) * sincos_degrees(block->x[i]).cos;
}

DEFINE_KERNEL(VERTICAL_SLOPE, sloping);
