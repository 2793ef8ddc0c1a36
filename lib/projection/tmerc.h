/* Transverse Mercator (EPSG method 9807) by Krüger's series to n^6, as given in C. F. F. Karney,
 * Transverse Mercator with an accuracy of a few nanometers, J. Geodesy 85 (2011). */
#ifndef PROJECTION_TMERC_H
#define PROJECTION_TMERC_H

#include "geodesy/ellipsoid.h"
#include "geodesy/kernel.h"

#include <stdbool.h>

/* On a flatter ellipsoid than TMERC_LEAST_RF the series lose the nanometres. */
enum { TMERC_ORDER = 6, TMERC_LEAST_RF = 150 };

struct tmerc_parameters {
    struct ellipsoid ellipsoid;
    double lat0, lon0, k0;
    double false_easting, false_northing; /* metres, without the zone prefix */
    double unit;                          /* metres in a unit of easting and northing */
    int zone;                             /* 0 if there is none, or each point has its own */
    int zone_width;                       /* 3 or 6 in a Gauss-Krüger system, else 0 */
    bool prefix;                          /* the zone number stands before the easting */
};

struct tmerc {
    struct tmerc_parameters given;
    double eccentricity;
    double radius, per_degree; /* the rectifying radius times k0, and a degree of it */
    double equator;            /* the northing of the equator */
    double reach;              /* the largest distance from the central meridian, in radii */
    double to_grid[TMERC_ORDER], from_grid[TMERC_ORDER], to_latitude[TMERC_ORDER];
};

struct tmerc tmerc_prepare(const struct tmerc_parameters *parameters);

/* The central meridian of a Gauss-Krüger zone, from 0 to 360. */
double tmerc_zone_meridian(int zone_width, double zone);

/* lat lon to easting and northing, good to 10 nm. Fails with POINT_FAR_FROM_MERIDIAN beyond
 * 3,900 km (on the grid, at scale 1), and with POINT_PREFIX_OVERFLOW. */
extern const struct kernel TMERC_FORWARD;

/* The inverse. Fails with POINT_FAR_FROM_MERIDIAN, POINT_FAR_OR_PREFIXED and POINT_WRONG_ZONE. */
extern const struct kernel TMERC_INVERSE;

#endif
