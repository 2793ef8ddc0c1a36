/* Transverse Mercator (EPSG method 9807) by Krüger's series to n^6, as given in C. F. F. Karney,
 * Transverse Mercator with an accuracy of a few nanometers, J. Geodesy 85 (2011). */
#ifndef PROJECTION_TMERC_H
#define PROJECTION_TMERC_H

#include "projection/latitudes.h"
#include "projection/projection.h"

#include <stdbool.h>

struct tmerc {
    struct map_parameters given;
    double eccentricity;
    double radius, per_degree; /* the rectifying radius times k0, and a degree of it */
    double equator;            /* the northing of the equator */
    double reach;              /* the largest distance from the central meridian, in radii */
    struct series to_grid, from_grid, to_latitude;
};

struct tmerc tmerc_prepare(const struct map_parameters *parameters);

/* The central meridian of a Gauss-Krüger zone, from 0 to 360. */
double tmerc_zone_meridian(int zone_width, double zone);

/* lat lon to easting and northing, good to 10 nm. Fails with POINT_FAR_FROM_MERIDIAN beyond
 * 3,900 km (on the grid, at scale 1), and with POINT_PREFIX_OVERFLOW. */
extern const struct kernel TMERC_FORWARD;

/* The inverse. Fails with POINT_FAR_FROM_MERIDIAN, POINT_FAR_OR_PREFIXED and POINT_WRONG_ZONE. */
extern const struct kernel TMERC_INVERSE;

#endif
