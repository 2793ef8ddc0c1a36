/* General, reversible and complex polynomials (EPSG methods 9645 to 9654). */
#ifndef GEODESY_POLYNOMIAL_H
#define GEODESY_POLYNOMIAL_H

#include "geodesy/kernel.h"

#include <stdbool.h>

enum { POLYNOMIAL_DEGREE = 13, POLYNOMIAL_TERMS = 105, COMPLEX_DEGREE = 4 };

/* The source positions that a transformation is meant for, edges included. */
struct extent {
    bool limited;
    double min[2], max[2];
};

/* target = source - source_origin + target_origin + sum(coefficient U^m V^n) / target_scale, where
 * U and V are source_scale (source - source_origin). */
struct polynomial {
    double source_origin[2], target_origin[2];
    double source_scale, target_scale;
    double coefficient[2][POLYNOMIAL_TERMS]; /* A and B, by polynomial_index() */
    int degree;
    bool geographic; /* the second coordinate is a longitude, and wraps */
    struct extent extent;
};

/* The place of U^m V^n in the order 1, U, V, U^2, UV, V^2, ... */
INLINE int polynomial_index(int m, int n)
{
    return (m + n) * (m + n + 1) / 2 + n;
}

/* Sets the degree from the last coefficient that is not 0. */
void polynomial_find_degree(struct polynomial *polynomial);

/* Sets coefficients and degree from those of a complex polynomial: pairs[0] + i pairs[1] multiplies
 * U + iV, the next pair its square, and so on. */
void polynomial_set_complex(struct polynomial *polynomial, const double pairs[2 * COMPLEX_DEGREE]);

/* Marks the points outside the extent with POINT_OUTSIDE_EXTENT. */
void extent_check(const struct extent *extent, bool geographic, struct block *block);

/* Fails with POINT_OUTSIDE_EXTENT. */
extern const struct kernel POLYNOMIAL_FORWARD;

/* By Newton's method. Also fails with POINT_NO_CONVERGENCE. */
extern const struct kernel POLYNOMIAL_INVERSE;

/* In arc-seconds, dlat = a[0] + a[1] lat + a[2] lon + a[3] H, and dlon is b00 plus the same in b.
 */
struct madrid {
    double a[4], b[4], b00;
    struct extent extent;
};

/* lat lon H to lat lon, and the solved inverse. Both fail with POINT_OUTSIDE_EXTENT. */
extern const struct kernel MADRID_FORWARD, MADRID_INVERSE;

enum { SURFACE_DEGREE = 3, SURFACE_TERMS = 10 };

/* Takes a struct polynomial, and adds its sum with the A coefficients to z. Fails with
 * POINT_OUTSIDE_EXTENT. */
extern const struct kernel HEIGHT_SURFACE;

#endif
