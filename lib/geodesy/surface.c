/* A change of height that is a polynomial of the position. */
#include "geodesy/polynomial.h"

INLINE void add_surface(const void *prepared, struct block *block)
{
    const struct polynomial *surface = prepared;
    const double *const a = surface->coefficient[0];
    extent_check(&surface->extent, false, block);
    for (size_t i = 0; i < block->count; i++) {
        const double u = surface->source_scale * (block->x[i] - surface->source_origin[0]),
                     v = surface->source_scale * (block->y[i] - surface->source_origin[1]);
        block->z[i] += a[0] + u * (a[1] + u * (a[3] + u * a[6] + v * a[7]) + v * a[4]) +
                       v * (a[2] + v * (a[5] + u * a[8] + v * a[9]));
    }
}

DEFINE_KERNEL(HEIGHT_SURFACE, add_surface);
