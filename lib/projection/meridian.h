/* The central meridian at its true length, for the projections that keep it so. */
#ifndef PROJECTION_MERIDIAN_H
#define PROJECTION_MERIDIAN_H

#include "projection/latitudes.h"
#include "projection/projection.h"

struct meridian {
    struct auxiliary rectifying;
    double a, e2;
    double lat0, sum0; /* the origin, and its series_sum() */
};

static inline struct meridian meridian_of(const struct map_parameters *given)
{
    struct meridian meridian = {rectifying_of(given->ellipsoid), given->ellipsoid.a,
                                eccentricity_squared(given->ellipsoid), given->lat0, 0};
    meridian.sum0 = series_sum(&meridian.rectifying.there, sincos_degrees(given->lat0));
    return meridian;
}

/* Metres from the origin. */
INLINE double meridian_northing(const struct meridian *meridian, double degrees, struct sincos lat)
{
    return meridian->rectifying.radius *
           ((degrees - meridian->lat0) * RADIANS_PER_DEGREE +
            (series_sum(&meridian->rectifying.there, lat) - meridian->sum0));
}

/* The rectifying latitude at a northing, in degrees. */
INLINE double meridian_angle(const struct meridian *meridian, double northing)
{
    return meridian->lat0 +
           (northing / meridian->rectifying.radius + meridian->sum0) * DEGREES_PER_RADIAN;
}

/* The radius of curvature across the meridian. */
INLINE double meridian_normal(const struct meridian *meridian, struct sincos lat)
{
    return meridian->a / sqrt(1 - meridian->e2 * lat.sin * lat.sin);
}

#endif
