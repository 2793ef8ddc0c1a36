/* Molodensky's formulas, standard and abridged (EPSG methods 9604 and 9605). */
#ifndef GEODESY_MOLODENSKY_H
#define GEODESY_MOLODENSKY_H

#include "geodesy/ellipsoid.h"
#include "geodesy/kernel.h"

#include <stdbool.h>

struct molodensky {
    struct ellipsoid source;
    double da, df; /* target minus source */
    double shift[3];
    bool abridged;
};

/* EPSG's reversal: start from the target ellipsoid, with every sign changed. */
void molodensky_negate(struct molodensky *molodensky);

/* lat lon h to the same. The formulas are of first order in the shift over the distance from the
 * axis, so they fail with POINT_NEAR_POLE within 50 times the equatorial shift of the axis. */
extern const struct kernel MOLODENSKY_FORWARD;

/* The iterated inverse. Also fails with POINT_NO_CONVERGENCE. */
extern const struct kernel MOLODENSKY_INVERSE;

#endif
