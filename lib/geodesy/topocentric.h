/* Geocentric coordinates to east, north and up about an origin (EPSG method 9836). */
#ifndef GEODESY_TOPOCENTRIC_H
#define GEODESY_TOPOCENTRIC_H

#include "geodesy/geocentric.h"
#include "geodesy/matrix.h"

/* result = to + turn (point - from). One of the two places is the origin, and the other 0. */
struct topocentric {
    struct matrix turn;
    double from[3], to[3];
};

/* The origin as latitude, longitude (degrees) and height. At a pole the longitude still says where
 * north is. */
struct topocentric topocentric_at_angles(const struct geocentric *ellipsoid,
                                         const double origin[3]);

struct topocentric topocentric_at_point(const struct geocentric *ellipsoid, const double origin[3]);

struct topocentric topocentric_inverse(const struct topocentric *forward);

/* Cannot fail. */
extern const struct kernel TOPOCENTRIC;

#endif
