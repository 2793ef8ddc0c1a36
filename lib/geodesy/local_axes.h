/* East, north and up at a geocentric point, for loops that vectorise. */
#ifndef GEODESY_LOCAL_AXES_H
#define GEODESY_LOCAL_AXES_H

#include "geodesy/geocentric.h"
#include "geodesy/trig.h"

struct local_axes {
    struct sincos lat, lon;
};

struct vector {
    double x, y, z;
};

/* Within 1e-8 radians at any height above the surface. On the axis the longitude is 0. */
INLINE struct local_axes local_axes_at(const struct geocentric *ellipsoid, struct vector point)
{
    const double p = sqrt(point.x * point.x + point.y * point.y), per_metre = 1 / ellipsoid->a;
    const double out = p * per_metre, north = point.z * per_metre;
    const struct normal n =
        bowring_step(ellipsoid, out, north, (struct normal){out * (1 - ellipsoid->e2), north});
    const double per_length = 1 / sqrt(n.out * n.out + n.north * n.north + DBL_MIN);
    const double per_p = 1 / (p + DBL_MIN);
    return (struct local_axes){{n.north * per_length, n.out * per_length},
                               {point.y * per_p, p > 0 ? point.x * per_p : 1}};
}

INLINE struct vector local_to_geocentric(struct local_axes at, double east, double north, double up)
{
    const double out = up * at.lat.cos - north * at.lat.sin;
    return (struct vector){out * at.lon.cos - east * at.lon.sin,
                           out * at.lon.sin + east * at.lon.cos,
                           up * at.lat.sin + north * at.lat.cos};
}

INLINE struct vector block_vector(const struct block *block, size_t at)
{
    return (struct vector){block->x[at], block->y[at], block->z[at]};
}

INLINE void block_set_vector(struct block *block, size_t at, struct vector vector)
{
    block->x[at] = vector.x;
    block->y[at] = vector.y;
    block->z[at] = vector.z;
}

#endif
