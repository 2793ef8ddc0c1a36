/* The keys of a polynomial, for polyxform, vshift and the fits. */
#ifndef SYNTAX_POLYNOMIAL_KEYS_H
#define SYNTAX_POLYNOMIAL_KEYS_H

#include "cli/params.h"
#include "geodesy/polynomial.h"

/* For tool.numbered_key: A17, Au3v2 (the same key) and B00. */
bool coefficient_key(struct span key, char usual[KEY_BYTES]);

/* Reads the coefficients `letter` `first` to `letter` `last` into values[0] and on. Refuses any
 * other with that letter, saying `why`; with `last` below `first`, all of them. */
void param_coefficients(const struct params *params, char letter, int first, int last,
                        double *values, const char *why);

bool params_have_coefficients(const struct params *params);

struct extent param_extent(const struct params *params);

/* Writes those that are not 0, and the first in any case. */
void show_coefficients(char letter, int first, int last, const double *values);

void show_extent(const struct extent *extent);

/* For vshift. Call show_begin() first. */
void show_surface(const struct polynomial *surface);

/* With `pairs`, as a complex polynomial. Call show_begin() first. */
void show_polynomial(const struct polynomial *polynomial, const double *pairs);

#endif
