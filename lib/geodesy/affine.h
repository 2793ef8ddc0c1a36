/* Affine transformations of the plane (EPSG methods 9621 to 9624). */
#ifndef GEODESY_AFFINE_H
#define GEODESY_AFFINE_H

#include "geodesy/kernel.h"

#include <stdbool.h>

/* X = a[0] + a[1] u + a[2] v and Y = b[0] + b[1] u + b[2] v, with u and v counted from `origin`. */
struct affine {
    double a[3], b[3];
    double origin[2];
};

/* A0, A1, A2, B0, B1 and B2, by their place from 0. */
enum { AFFINE_TERM_COUNT = 6 };

static inline double affine_term(const struct affine *affine, int place)
{
    return (place < 3 ? affine->a : affine->b)[place % 3];
}

static inline struct affine affine_of_terms(const double terms[AFFINE_TERM_COUNT])
{
    return (struct affine){.a = {terms[0], terms[1], terms[2]},
                           .b = {terms[3], terms[4], terms[5]}};
}

bool affine_is_singular(struct affine affine);

/* Sets the linear part from the unit length of each source axis and the clockwise angle, in
 * degrees, from the target's axis to it. */
void affine_set_axes(struct affine *affine, const double scale[2], const double theta[2]);

/* The reverse of affine_set_axes(). */
void affine_get_axes(const struct affine *affine, double scale[2], double theta[2]);

/* The same transformation with its origin at 0, 0. */
struct affine affine_without_origin(const struct affine *affine);

/* The same transformation for a source, or a target, with its two axes in the other order. */
void affine_exchange(struct affine *affine, bool of_source, bool of_target);

/* The same transformation for a source whose coordinates must first be multiplied by these. The
 * origin is at 0, 0. */
void affine_scale_source(struct affine *affine, double x, double y);

/* `first`, and then `second`. */
struct affine affine_after(const struct affine *second, const struct affine *first);

/* False, with nothing changed, if the transformation is singular. */
bool affine_invert(struct affine *affine);

/* Cannot fail. */
extern const struct kernel AFFINE;

#endif
