/* The Madrid 1870 to ED50 formula (EPSG method 9617). */
#ifndef GEODESY_MADRID_H
#define GEODESY_MADRID_H

#include "geodesy/polynomial.h"

/* In arc-seconds, dlat = a[0] + a[1] lat + a[2] lon + a[3] H, and dlon is b00 plus the same in b.
 */
struct madrid {
    double a[4], b[4], b00;
    struct extent extent;
};

/* lat lon H to lat lon, and the solved inverse. Both fail with POINT_OUTSIDE_EXTENT. */
extern const struct kernel MADRID_FORWARD, MADRID_INVERSE;

#endif
