#include "geodesy/geocentric.h"

#include "geodesy/trig.h"

#include <stdbool.h>
#include <string.h>

/* Beyond this the squares in quick_normal() could overflow. */
#define QUICK_LIMIT 1e60

/* A direction in the meridian plane, of any length: away from the axis, and north. */
struct normal {
    double out, north;
};

struct geocentric geocentric_prepare(struct ellipsoid ellipsoid, double prime_meridian)
{
    const double f = ellipsoid_flattening(ellipsoid), a = ellipsoid.a;
    return (struct geocentric){a, a - a * f, f * (2 - f), prime_meridian,
                               f < 0.006 ? a / 8 : QUICK_LIMIT};
}

INLINE void forward(const struct geocentric *prepared, struct block *block)
{
    const struct geocentric earth = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const struct sincos lat = sincos_degrees(block->x[i]);
        const struct sincos lon = sincos_degrees(block->y[i] + earth.prime_meridian);
        /* The prime vertical radius less a, kept apart so that its rounding does not count. */
        const double w2 = earth.e2 * lat.sin * lat.sin, root = sqrt(1 - w2);
        const double excess = earth.a * w2 / (root * (1 + root));
        const double above = excess + block->z[i];
        const double from_axis = (earth.a + above) * lat.cos;
        block->x[i] = from_axis * lon.cos;
        block->y[i] = from_axis * lon.sin;
        block->z[i] = (earth.a + (above - earth.e2 * (earth.a + excess))) * lat.sin;
    }
}

/* One step of Bowring (1976): the line to the point from the centre of curvature of the guess. */
INLINE struct normal bowring_step(const struct geocentric *earth, double p, double z,
                                  struct normal guess)
{
    const double u = earth->a * guess.out, v = earth->b * guess.north;
    const double scale = 1 / sqrt(u * u + v * v);
    const double c = u * scale, s = v * scale, focal = earth->e2 * earth->a;
    return (struct normal){p - focal * c * c * c, z + focal * (earth->a / earth->b) * s * s * s};
}

INLINE struct normal quick_normal(const struct geocentric *earth, double p, double z)
{
    const struct normal first = bowring_step(earth, p, z, (struct normal){p * (1 - earth->e2), z});
    return bowring_step(earth, p, z, bowring_step(earth, p, z, first));
}

/* For any point. In units of a, the normal is (p / (k + e2), z / k), where k is the root of a
 * convex, falling function; from a lower bound Newton's method climbs to it and cannot overshoot.
 */
static struct normal careful_normal(const struct geocentric *earth, double p, double z)
{
    const double ratio = earth->b / earth->a, e2 = earth->e2;
    const double out = p / earth->a, north = fabs(z) / earth->a * ratio;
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
    return (struct normal){out / (k + e2), z / earth->a / k};
}

/* The distance along the normal. It is stationary in the normal's direction and, unlike
 * p / cos(lat) - N, holds at the poles. */
INLINE double height_along(const struct geocentric *earth, double p, double z, struct normal n)
{
    const double length2 = n.out * n.out + n.north * n.north;
    const double w2 = earth->e2 * n.north * n.north / length2;
    const double sag = earth->a * w2 / (1 + sqrt(1 - w2));
    return ((p * n.out + z * n.north) / sqrt(length2) - earth->a) + sag;
}

INLINE void inverse(const struct geocentric *prepared, struct block *block)
{
    const struct geocentric earth = *prepared;
    const size_t count = block->count;
    double out[BLOCK_POINTS], north[BLOCK_POINTS], from_axis[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++) {
        from_axis[i] = sqrt(block->x[i] * block->x[i] + block->y[i] * block->y[i]);
        const struct normal n = quick_normal(&earth, from_axis[i], block->z[i]);
        out[i] = n.out;
        north[i] = n.north;
    }
    for (size_t i = 0; i < count; i++) {
        const double size = from_axis[i] + fabs(block->z[i]);
        if (size > earth.quick_radius && size < QUICK_LIMIT)
            continue;
        from_axis[i] = hypot(block->x[i], block->y[i]);
        const struct normal n = careful_normal(prepared, from_axis[i], block->z[i]);
        out[i] = n.out;
        north[i] = n.north;
    }
    for (size_t i = 0; i < count; i++) {
        const struct normal n = {out[i], north[i]};
        block->y[i] = atan2_degrees(block->y[i], block->x[i]) - earth.prime_meridian;
        block->x[i] = atan2_degrees(n.north, n.out);
        block->z[i] = height_along(&earth, from_axis[i], block->z[i], n);
    }
}

DEFINE_KERNEL(GEOCENTRIC_FORWARD, forward);
DEFINE_KERNEL(GEOCENTRIC_INVERSE, inverse);

void geocentric_local_axes(const struct geocentric *earth, const double point[3], double axes[3][3])
{
    const double p = hypot(point[0], point[1]);
    const bool quick = p + fabs(point[2]) > earth->quick_radius;
    const struct normal n =
        quick ? quick_normal(earth, p, point[2]) : careful_normal(earth, p, point[2]);
    const double length = hypot(n.out, n.north);
    const struct sincos lat = {n.north / length, n.out / length};
    const struct sincos lon = {p > 0 ? point[1] / p : 0, p > 0 ? point[0] / p : 1};
    const double rows[3][3] = {{-lon.sin, lon.cos, 0},
                               {-lat.sin * lon.cos, -lat.sin * lon.sin, lat.cos},
                               {lat.cos * lon.cos, lat.cos * lon.sin, lat.sin}};
    memcpy(axes, rows, sizeof rows);
}
