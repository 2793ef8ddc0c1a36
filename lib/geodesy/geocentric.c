#include "geodesy/geocentric.h"

#include "geodesy/trig.h"

#include <stdbool.h>
#include <string.h>

/* In units of a. Farther out, the powers in bowring_step() could overflow. */
#define QUICK_LIMIT 1e9

/* On the Earth two steps are good to rounding, down to a depth of 1,000 km. */
enum { BOWRING_STEPS = 2 };

struct geocentric geocentric_prepare(struct ellipsoid ellipsoid, double prime_meridian)
{
    const double f = ellipsoid_flattening(ellipsoid), a = ellipsoid.a;
    return (struct geocentric){a, a - a * f, eccentricity_squared(ellipsoid), prime_meridian,
                               f < 0.0036 ? 0.84 * a : INFINITY};
}

INLINE void forward(const struct geocentric *prepared, struct block *block)
{
    const struct geocentric ellipsoid = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const struct sincos lat = sincos_degrees(block->x[i]);
        const struct sincos lon = sincos_degrees(block->y[i] + ellipsoid.prime_meridian);
        /* The prime vertical radius less a, kept apart so that its rounding does not count. */
        const double w2 = ellipsoid.e2 * lat.sin * lat.sin, root = sqrt(1 - w2);
        const double excess = ellipsoid.a * w2 / (root * (1 + root));
        const double above = excess + block->z[i];
        const double from_axis = (ellipsoid.a + above) * lat.cos;
        block->x[i] = from_axis * lon.cos;
        block->y[i] = from_axis * lon.sin;
        block->z[i] = (ellipsoid.a + (above - ellipsoid.e2 * (ellipsoid.a + excess))) * lat.sin;
    }
}

INLINE bool is_quick(const struct geocentric *ellipsoid, double p, double z)
{
    const double radius2 = p * p + z * z, limit = QUICK_LIMIT * ellipsoid->a;
    return (radius2 > ellipsoid->quick_radius * ellipsoid->quick_radius) &
           (radius2 < limit * limit);
}

/* For any point. In units of a, the normal is (p / (k + e2), z / k), where k is the root of a
 * convex, falling function; from a lower bound Newton's method climbs to it and cannot overshoot.
 */
static struct normal careful_normal(const struct geocentric *ellipsoid, double p, double z)
{
    const double ratio = ellipsoid->b / ellipsoid->a, e2 = ellipsoid->e2;
    const double out = p / ellipsoid->a, north = fabs(z) / ellipsoid->a * ratio;
    if (north < 1e-100) {
        if (out > e2)
            return (struct normal){1, 0};
        /* Near the centre of the equatorial plane the nearest points lie off the equator. */
        const double c = out > 0 ? out / e2 : 0;
        return (struct normal){ratio * c, (z < 0 ? -1 : 1) * sqrt((1 - c) * (1 + c))};
    }
    double k = fmax(north, out - e2);
    for (int step = 0; step < 1000; step++) {
        const double u = out / (k + e2), v = north / k;
        const double next = k + (u * u + v * v - 1) / (2 * (u * u / (k + e2) + v * v / k));
        if (!(next > k))
            break;
        k = next;
    }
    return (struct normal){out / (k + e2), z / ellipsoid->a / k};
}

/* The distance along the normal. It is stationary in the normal's direction and, unlike
 * p / cos(lat) - N, holds at the poles. */
INLINE double height_along(const struct geocentric *ellipsoid, double p, double z, struct normal n)
{
    const double length2 = n.out * n.out + n.north * n.north;
    const double w2 = ellipsoid->e2 * n.north * n.north / length2;
    const double sag = ellipsoid->a * w2 / (1 + sqrt(1 - w2));
    return ((p * n.out + z * n.north) / sqrt(length2) - ellipsoid->a) + sag;
}

/* Short loops, one for each stage, let the processor work on many points at once. */
INLINE void inverse(const struct geocentric *prepared, struct block *block)
{
    const struct geocentric ellipsoid = *prepared;
    const size_t count = block->count;
    const double per_metre = 1 / ellipsoid.a;
    double out[BLOCK_POINTS], north[BLOCK_POINTS], from_axis[BLOCK_POINTS];
    int32_t slow = 0;
    for (size_t i = 0; i < count; i++) {
        from_axis[i] = sqrt(block->x[i] * block->x[i] + block->y[i] * block->y[i]);
        slow += !is_quick(&ellipsoid, from_axis[i], block->z[i]);
        out[i] = from_axis[i] * per_metre * (1 - ellipsoid.e2);
        north[i] = block->z[i] * per_metre;
    }
    for (int step = 0; step < BOWRING_STEPS; step++)
        for (size_t i = 0; i < count; i++) {
            const struct normal n =
                bowring_step(&ellipsoid, from_axis[i] * per_metre, block->z[i] * per_metre,
                             (struct normal){out[i], north[i]});
            out[i] = n.out;
            north[i] = n.north;
        }
    for (size_t i = 0; slow && i < count; i++) {
        if (is_quick(&ellipsoid, from_axis[i], block->z[i]))
            continue;
        from_axis[i] = hypot(block->x[i], block->y[i]);
        const struct normal n = careful_normal(prepared, from_axis[i], block->z[i]);
        out[i] = n.out;
        north[i] = n.north;
    }
    for (size_t i = 0; i < count; i++)
        block->z[i] =
            height_along(&ellipsoid, from_axis[i], block->z[i], (struct normal){out[i], north[i]});
    for (size_t i = 0; i < count; i++)
        block->y[i] = atan2_degrees(block->y[i], block->x[i]) - ellipsoid.prime_meridian;
    for (size_t i = 0; i < count; i++)
        block->x[i] = atan2_degrees(north[i], out[i]);
}

DEFINE_KERNEL(GEOCENTRIC_FORWARD, forward);
DEFINE_KERNEL(GEOCENTRIC_INVERSE, inverse);

void geocentric_axes_at(struct sincos lat, struct sincos lon, double axes[3][3])
{
    const double rows[3][3] = {{-lon.sin, lon.cos, 0},
                               {-lat.sin * lon.cos, -lat.sin * lon.sin, lat.cos},
                               {lat.cos * lon.cos, lat.cos * lon.sin, lat.sin}};
    memcpy(axes, rows, sizeof rows);
}

void geocentric_local_axes(const struct geocentric *ellipsoid, const double point[3],
                           double axes[3][3])
{
    const double p = hypot(point[0], point[1]);
    const struct normal n = careful_normal(ellipsoid, p, point[2]);
    const double length = hypot(n.out, n.north);
    const struct sincos lat = {n.north / length, n.out / length};
    const struct sincos lon = {p > 0 ? point[1] / p : 0, p > 0 ? point[0] / p : 1};
    geocentric_axes_at(lat, lon, axes);
}
