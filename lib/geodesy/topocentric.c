#include "geodesy/topocentric.h"

#include "geodesy/trig.h"

#include <string.h>

struct topocentric topocentric_at_angles(const struct geocentric *ellipsoid, const double origin[3])
{
    const struct sincos lat = sincos_degrees(origin[0]),
                        lon = sincos_degrees(origin[1] + ellipsoid->prime_meridian);
    struct block block = {.x = {origin[0]}, .y = {origin[1]}, .z = {origin[2]}, .count = 1};
    GEOCENTRIC_FORWARD.portable(ellipsoid, &block);
    struct topocentric frame = {.from = {block.x[0], block.y[0], block.z[0]}};
    geocentric_axes_at(lat, lon, frame.turn.at);
    return frame;
}

struct topocentric topocentric_at_point(const struct geocentric *ellipsoid, const double origin[3])
{
    struct topocentric frame = {.from = {origin[0], origin[1], origin[2]}};
    geocentric_local_axes(ellipsoid, origin, frame.turn.at);
    return frame;
}

struct topocentric topocentric_inverse(const struct topocentric *forward)
{
    struct topocentric back = {.turn = matrix_transpose(forward->turn)};
    memcpy(back.from, forward->to, sizeof back.from);
    memcpy(back.to, forward->from, sizeof back.to);
    return back;
}

INLINE double along(const double axis[3], double x, double y, double z)
{
    return axis[0] * x + axis[1] * y + axis[2] * z;
}

INLINE void apply(const struct topocentric *prepared, struct block *block)
{
    const struct topocentric frame = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const double x = block->x[i] - frame.from[0], y = block->y[i] - frame.from[1],
                     z = block->z[i] - frame.from[2];
        block->x[i] = frame.to[0] + along(frame.turn.at[0], x, y, z);
        block->y[i] = frame.to[1] + along(frame.turn.at[1], x, y, z);
        block->z[i] = frame.to[2] + along(frame.turn.at[2], x, y, z);
    }
}

DEFINE_KERNEL(TOPOCENTRIC, apply);
