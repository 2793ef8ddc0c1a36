/* A change of height that is a polynomial of the position. */
#ifndef GEODESY_SURFACE_H
#define GEODESY_SURFACE_H

#include "geodesy/polynomial.h"

enum { SURFACE_DEGREE = 3, SURFACE_TERMS = 10 };

/* Takes a struct polynomial, and adds its sum with the A coefficients to z. Fails with
 * POINT_OUTSIDE_EXTENT. */
extern const struct kernel HEIGHT_SURFACE;

#endif
