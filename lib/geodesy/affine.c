#include "geodesy/affine.h"

#include "geodesy/trig.h"

void affine_set_axes(struct affine *affine, const double scale[2], const double theta[2])
{
    const struct sincos x = sincos_degrees(theta[0]), y = sincos_degrees(theta[1]);
    affine->a[1] = scale[0] * x.cos;
    affine->b[1] = -scale[0] * x.sin;
    affine->a[2] = scale[1] * y.sin;
    affine->b[2] = scale[1] * y.cos;
}

void affine_get_axes(const struct affine *affine, double scale[2], double theta[2])
{
    scale[0] = hypot(affine->a[1], affine->b[1]);
    scale[1] = hypot(affine->a[2], affine->b[2]);
    theta[0] = atan2_degrees(-affine->b[1], affine->a[1]);
    theta[1] = atan2_degrees(affine->a[2], affine->b[2]);
}

struct affine affine_without_origin(const struct affine *affine)
{
    const long double x = affine->origin[0], y = affine->origin[1];
    struct affine result = *affine;
    result.a[0] = (double)(affine->a[0] - (affine->a[1] * x + affine->a[2] * y));
    result.b[0] = (double)(affine->b[0] - (affine->b[1] * x + affine->b[2] * y));
    result.origin[0] = result.origin[1] = 0;
    return result;
}

void affine_exchange(struct affine *affine, bool of_source, bool of_target)
{
    const struct affine old = *affine;
    const double *const a = of_target ? old.b : old.a, *const b = of_target ? old.a : old.b;
    *affine = (struct affine){{a[0], a[1 + of_source], a[2 - of_source]},
                              {b[0], b[1 + of_source], b[2 - of_source]},
                              {old.origin[of_source], old.origin[!of_source]}};
}

void affine_scale_source(struct affine *affine, double x, double y)
{
    affine->a[1] *= x;
    affine->b[1] *= x;
    affine->a[2] *= y;
    affine->b[2] *= y;
}

struct affine affine_after(const struct affine *second, const struct affine *first)
{
    const struct affine outer = affine_without_origin(second);
    struct affine both = *first;
    for (int i = 0; i < 3; i++) {
        both.a[i] = (i == 0 ? outer.a[0] : 0) + outer.a[1] * first->a[i] + outer.a[2] * first->b[i];
        both.b[i] = (i == 0 ? outer.b[0] : 0) + outer.b[1] * first->a[i] + outer.b[2] * first->b[i];
    }
    return both;
}

bool affine_invert(struct affine *affine)
{
    const double *a = affine->a, *b = affine->b;
    const long double straight = (long double)a[1] * b[2], crossed = (long double)a[2] * b[1];
    const long double d = straight - crossed;
    if (!(fabsl(d) > 1e-12L * (fabsl(straight) + fabsl(crossed))))
        return false;
    /* The two origins trade places, so the offsets are not rounded. */
    *affine = (struct affine){{affine->origin[0], (double)(b[2] / d), (double)(-a[2] / d)},
                              {affine->origin[1], (double)(-b[1] / d), (double)(a[1] / d)},
                              {a[0], b[0]}};
    return true;
}

bool affine_is_singular(struct affine affine)
{
    return !affine_invert(&affine);
}

INLINE void apply(const struct affine *prepared, struct block *block)
{
    const struct affine affine = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const double u = block->x[i] - affine.origin[0], v = block->y[i] - affine.origin[1];
        block->x[i] = affine.a[0] + (affine.a[1] * u + affine.a[2] * v);
        block->y[i] = affine.b[0] + (affine.b[1] * u + affine.b[2] * v);
    }
}

DEFINE_KERNEL(AFFINE, apply);
