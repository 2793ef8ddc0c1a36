/* Geographic to geocentric coordinates and back (EPSG method 9602). */
#ifndef GEODESY_GEOCENTRIC_H
#define GEODESY_GEOCENTRIC_H

#include "geodesy/ellipsoid.h"
#include "geodesy/kernel.h"
#include "geodesy/trig.h"

struct geocentric {
    double a, b, e2;
    double prime_meridian;
    double quick_radius; /* from here outwards a fixed number of steps converges */
};

/* Longitudes count from `prime_meridian` (degrees east); X always points to Greenwich. */
struct geocentric geocentric_prepare(struct ellipsoid ellipsoid, double prime_meridian);

/* lat lon h to X Y Z. Cannot fail. */
extern const struct kernel GEOCENTRIC_FORWARD;

/* X Y Z to lat lon h of the nearest point of the ellipsoid. Good to 10 nm within 5,000 km of the
 * surface and to a few ulp farther out. On the axis the longitude is that of Greenwich; the centre
 * is at latitude 90. Cannot fail. */
extern const struct kernel GEOCENTRIC_INVERSE;

/* A direction in the meridian plane, of any length: away from the axis, and north. */
struct normal {
    double out, north;
};

/* One step of Bowring (1976), in units of a: the line to the point from the centre of curvature of
 * the guess. Multiplying through by the cube of the guess's length spares a division. */
INLINE struct normal bowring_step(const struct geocentric *ellipsoid, double p, double z,
                                  struct normal guess)
{
    const double ratio = ellipsoid->b / ellipsoid->a, u = guess.out, v = ratio * guess.north;
    const double length2 = u * u + v * v, length3 = length2 * sqrt(length2);
    return (struct normal){p * length3 - ellipsoid->e2 * (u * u * u),
                           z * length3 + ellipsoid->e2 / ratio * (v * v * v)};
}

/* The rows of `axes` become the unit vectors east, north and up at a geocentric point. */
void geocentric_local_axes(const struct geocentric *ellipsoid, const double point[3],
                           double axes[3][3]);

/* The same at a latitude, and a longitude from Greenwich. */
void geocentric_axes_at(struct sincos lat, struct sincos lon, double axes[3][3]);

#endif
