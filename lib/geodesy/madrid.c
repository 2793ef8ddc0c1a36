/* The Madrid 1870 to ED50 formula (EPSG method 9617). */
#include "geodesy/polynomial.h"
#include "geodesy/trig.h"

static void forward(const void *prepared, struct block *block)
{
    const struct madrid *madrid = prepared;
    const double *a = madrid->a, *b = madrid->b;
    extent_check(&madrid->extent, true, block);
    for (size_t i = 0; i < block->count; i++) {
        const double lat = block->x[i], lon = wrap_longitude(block->y[i]), h = block->z[i];
        block->x[i] = lat + (a[0] + a[1] * lat + a[2] * lon + a[3] * h) / 3600;
        block->y[i] = lon + (madrid->b00 + b[0] + b[1] * lat + b[2] * lon + b[3] * h) / 3600;
    }
}

static void inverse(const void *prepared, struct block *block)
{
    const struct madrid *madrid = prepared;
    const double *a = madrid->a, *b = madrid->b;
    const double determinant = (3600 + a[1]) * (3600 + b[2]) - a[2] * b[1];
    for (size_t i = 0; i < block->count; i++) {
        const double h = block->z[i], lat = block->x[i] - (a[0] + a[3] * h) / 3600;
        const double lon = longitude_from((madrid->b00 + b[0] + b[3] * h) / 3600, block->y[i]);
        /* Solving for the small correction, not the position, keeps the last digits. */
        const double dlat = a[1] * lat + a[2] * lon, dlon = b[1] * lat + b[2] * lon;
        block->x[i] = lat - (dlat * (3600 + b[2]) - dlon * a[2]) / determinant;
        block->y[i] = lon - (dlon * (3600 + a[1]) - dlat * b[1]) / determinant;
    }
    extent_check(&madrid->extent, true, block);
}

const struct kernel MADRID_FORWARD = {forward, forward}, MADRID_INVERSE = {inverse, inverse};
