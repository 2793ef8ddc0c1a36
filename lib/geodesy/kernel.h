/* What every method has in common: a block of points, and a kernel that moves it in place. */
#ifndef GEODESY_KERNEL_H
#define GEODESY_KERNEL_H

#include "geodesy/tuning.h"

#include <stddef.h>
#include <stdint.h>

/* Small enough that a block and its text stay in the first-level cache. */
enum { BLOCK_POINTS = 128 };

enum point_status {
    POINT_OK,
    POINT_NOT_FINITE,
    POINT_PAST_POLE,
    POINT_NEAR_POLE,
    POINT_NO_CONVERGENCE,
    POINT_BAD_EPOCH,
    POINT_OUTSIDE_EXTENT,
    POINT_FAR_FROM_MERIDIAN,
    POINT_FAR_OR_PREFIXED,
    POINT_PREFIX_OVERFLOW,
    POINT_WRONG_ZONE,
    POINT_OUTSIDE_GRID,
    POINT_NO_DATA
};

/* x y z are latitude, longitude (degrees) and height; or X Y Z; or easting and northing.
 * t is the epoch. Every status is POINT_OK when a kernel starts. */
struct block {
    _Alignas(32) double x[BLOCK_POINTS];
    double y[BLOCK_POINTS], z[BLOCK_POINTS], t[BLOCK_POINTS];
    int32_t status[BLOCK_POINTS];
    size_t count;
};

/* A point's result must not depend on the other points of its block. */
typedef void kernel_function(const void *prepared, struct block *block);

struct kernel {
    kernel_function *portable, *tuned;
};

/* Compiles one INLINE function twice, as the two halves of a kernel. */
#define DEFINE_KERNEL(name, body)                                                                  \
    static void body##_portable(const void *prepared, struct block *block)                         \
    {                                                                                              \
        body(prepared, block);                                                                     \
    }                                                                                              \
    TUNED static void body##_tuned(const void *prepared, struct block *block)                      \
    {                                                                                              \
        body(prepared, block);                                                                     \
    }                                                                                              \
    const struct kernel name = {body##_portable, body##_tuned}

#endif
