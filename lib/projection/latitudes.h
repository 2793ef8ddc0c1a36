/* The auxiliary latitudes that the projections share. Each is a closed form or a series of six
 * terms, good to rounding for an inverse flattening of LEAST_RF or more; none iterates. */
#ifndef PROJECTION_LATITUDES_H
#define PROJECTION_LATITUDES_H

#include "geodesy/ellipsoid.h"
#include "geodesy/exponential.h"

enum { SERIES_TERMS = 6, LEAST_RF = 150 };

/* The sum of c[j] sin 2(j+1)x, in radians. */
struct series {
    double c[SERIES_TERMS];
};

/* Row j holds the factors of n^(j+1), n^(j+2), ... in c[j]; n is the third flattening. */
typedef const double series_table[SERIES_TERMS][SERIES_TERMS];

struct series series_from_table(series_table table, double n);

/* By Clenshaw's recurrence. */
INLINE double series_sum(const struct series *series, struct sincos x)
{
    const double *c = series->c, factor = 2 * (x.cos - x.sin) * (x.cos + x.sin);
    const double b4 = c[4] + factor * c[5], b3 = c[3] + factor * b4 - c[5],
                 b2 = c[2] + factor * b3 - b4;
    const double b1 = c[1] + factor * b2 - b3;
    return 2 * x.sin * x.cos * (c[0] + factor * b1 - b2);
}

/* In degrees, from the direction of an auxiliary latitude, of any length. */
INLINE double latitude_by(const struct series *back, struct sincos direction)
{
    const double scale = 1 / sqrt(direction.sin * direction.sin + direction.cos * direction.cos);
    return atan2_degrees(direction.sin, direction.cos) +
           series_sum(back, (struct sincos){direction.sin * scale, direction.cos * scale}) *
               DEGREES_PER_RADIAN;
}

/* What stands for the cosine at a pole. */
#define POLE_COSINE 1e-100

/* The isometric latitude on a sphere. At a pole it is about 230: far beyond that of any other
 * double, and still finite. */
INLINE double isometric_of_sphere(struct sincos lat)
{
    const double sine = fabs(lat.sin), cosine = lat.cos > POLE_COSINE ? lat.cos : POLE_COSINE;
    const double less_one = (sine + sine * sine / (1 + cosine)) / cosine;
    return copysign(logarithm((struct ratio){1 + less_one, less_one}), lat.sin);
}

INLINE struct sincos sphere_of_isometric(double isometric)
{
    const struct ratio t = exponential(-fabs(isometric));
    const double scale = 1 / (1 + t.value * t.value);
    return (struct sincos){copysign(t.less_one * (1 + t.value) * scale, isometric),
                           2 * t.value * scale};
}

struct conformal {
    double eccentricity;
    struct series back;
};

struct conformal conformal_of(struct ellipsoid ellipsoid);

INLINE double isometric_of(const struct conformal *ellipsoid, struct sincos lat)
{
    const double es = ellipsoid->eccentricity * lat.sin;
    return isometric_of_sphere(lat) - ellipsoid->eccentricity * (es + es * arc_tail(es * es));
}

/* In degrees. */
INLINE double latitude_of_isometric(const struct conformal *ellipsoid, double isometric)
{
    const struct sincos conformal = sphere_of_isometric(isometric);
    return atan2_degrees(conformal.sin, conformal.cos) +
           series_sum(&ellipsoid->back, conformal) * DEGREES_PER_RADIAN;
}

/* A sphere with the ellipsoid's areas (authalic) or its meridian arcs (rectifying). */
struct auxiliary {
    double radius;
    struct series there, back;
};

struct auxiliary authalic_of(struct ellipsoid ellipsoid);
struct auxiliary rectifying_of(struct ellipsoid ellipsoid);

/* The step to the auxiliary latitude is small, and turning by it keeps the digits near a pole. */
INLINE struct sincos auxiliary_direction(const struct auxiliary *sphere, struct sincos lat)
{
    const double step = series_sum(&sphere->there, lat), z = -step * step;
    const double sine = step + step * z * (1.0 / 6 + z * (1.0 / 120)),
                 versine = z * (0.5 + z * (1.0 / 24));
    return (struct sincos){lat.sin + (lat.cos * sine + lat.sin * versine),
                           lat.cos + (lat.cos * versine - lat.sin * sine)};
}

/* For constants, where differences of close values need the extra digits; latitudes in degrees. */
long double parallel_radius(struct ellipsoid ellipsoid, double latitude);
long double isometric_exactly(struct ellipsoid ellipsoid, double latitude);

/* Between the equator and a parallel, in square metres for a radian of longitude. */
long double zone_area(struct ellipsoid ellipsoid, double latitude);

#endif
