/* A sphere seen from a centre on the central meridian, and the conformal way onto it. */
#ifndef PROJECTION_SPHERE_H
#define PROJECTION_SPHERE_H

#include "projection/latitudes.h"
#include "projection/projection.h"

/* A unit vector, on the axes at the centre. */
struct direction {
    double east, north, up;
};

INLINE struct direction direction_from(struct sincos centre, struct sincos lat, struct sincos lon)
{
    const double front = lat.cos * lon.cos;
    return (struct direction){lat.cos * lon.sin, lat.sin * centre.cos - front * centre.sin,
                              lat.sin * centre.sin + front * centre.cos};
}

/* Returns the latitude, and sets the longitude in degrees. */
INLINE struct sincos direction_to(struct sincos centre, struct direction at, double *lon)
{
    const double front = at.up * centre.cos - at.north * centre.sin;
    *lon = atan2_degrees(at.east, front);
    return (struct sincos){at.up * centre.sin + at.north * centre.cos,
                           sqrt(front * front + at.east * at.east)};
}

/* 1 + up, with its digits kept near the antipode. */
INLINE double direction_nearness(struct direction at)
{
    return (at.east * at.east + at.north * at.north + (1 + at.up) * (1 + at.up)) / 2;
}

/* An azimuthal map is not used within 0.8 degrees of the antipode, where it loses the micrometres.
 */
#define LEAST_NEARNESS 1e-4

/* The directions of a block's points. */
struct directions {
    double east[BLOCK_POINTS], north[BLOCK_POINTS], up[BLOCK_POINTS];
};

struct conformal_sphere {
    struct conformal ellipsoid;
    double factor, shift; /* its isometric latitude is factor times the ellipsoid's, plus shift */
    double radius;
    struct sincos centre;
};

/* Gauss's sphere, which is true to the ellipsoid at `latitude` up to the second order. */
struct conformal_sphere gauss_sphere(struct ellipsoid ellipsoid, double latitude);

/* Its longitudes are stretched, so a point is failed if it would overlap another behind the centre.
 */
INLINE void sphere_enter(const struct conformal_sphere *sphere, struct block *restrict block,
                         struct directions *restrict out)
{
    const size_t count = block->count;
    for (size_t i = 0; i < count; i++)
        block->x[i] =
            sphere->factor * isometric_of(&sphere->ellipsoid, sincos_degrees(block->x[i])) +
            sphere->shift;
    for (size_t i = 0; i < count; i++) {
        const double lon = sphere->factor * block->y[i];
        const struct direction at =
            direction_from(sphere->centre, sphere_of_isometric(block->x[i]), sincos_degrees(lon));
        out->east[i] = at.east;
        out->north[i] = at.north;
        out->up[i] = at.up;
        block->status[i] = on_map((fabs(lon) <= 180) | (fabs(block->x[i]) > 100));
    }
}

/* The same, and sets `step` to how the directions change with the longitude, as a projection's
 * `eastwards` counts it. Stretched longitudes make the scale at a pole 0, so that is failed. */
INLINE void sphere_enter_eastwards(const struct conformal_sphere *sphere,
                                   struct block *restrict block, struct directions *restrict at,
                                   struct directions *restrict step)
{
    const size_t count = block->count;
    double cosine[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++)
        cosine[i] = sincos_degrees(block->x[i]).cos;
    sphere_enter(sphere, block, at);
    for (size_t i = 0; i < count; i++) {
        const struct sincos lon = sincos_degrees(sphere->factor * block->y[i]);
        const double size = sphere->factor * sphere_of_isometric(block->x[i]).cos /
                            (cosine[i] > POLE_COSINE ? cosine[i] : POLE_COSINE);
        step->east[i] = size * lon.cos;
        step->north[i] = size * lon.sin * sphere->centre.sin;
        step->up[i] = -size * lon.sin * sphere->centre.cos;
        block->status[i] |= on_map((cosine[i] > 0) | (sphere->factor == 1));
    }
}

INLINE void sphere_leave(const struct conformal_sphere *sphere,
                         const struct directions *restrict in, struct block *restrict block)
{
    const size_t count = block->count;
    for (size_t i = 0; i < count; i++) {
        double lon;
        const struct sincos lat = direction_to(
            sphere->centre, (struct direction){in->east[i], in->north[i], in->up[i]}, &lon);
        block->x[i] = (isometric_of_sphere(lat) - sphere->shift) / sphere->factor;
        block->y[i] = lon / sphere->factor;
    }
    for (size_t i = 0; i < count; i++)
        block->x[i] = latitude_of_isometric(&sphere->ellipsoid, block->x[i]);
}

#endif
