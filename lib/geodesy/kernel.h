/* What every method has in common: a block of points, and a kernel that moves it in place. */
#ifndef GEODESY_KERNEL_H
#define GEODESY_KERNEL_H

#include "geodesy/tuning.h"

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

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
    POINT_OUTSIDE_AREA,
    POINT_FAR_FROM_MERIDIAN,
    POINT_FAR_OR_PREFIXED,
    POINT_PREFIX_OVERFLOW,
    POINT_WRONG_ZONE,
    POINT_OFF_MAP,
    POINT_OUTSIDE_GRID,
    POINT_NO_DATA,
    POINT_OUTSIDE_TRIANGLES,
    POINT_OUTSIDE_MODEL,
    POINT_OUTSIDE_YEARS,
    POINT_GRID_DAMAGED, /* the run cannot go on */
    POINT_REFUSED,      /* by the job, and by none of its steps */
    /* No failures: the writer must wait for a word from the guards, or from the job. */
    POINT_ODD,
    POINT_REMARKED
};

/* What a job thinks of a point. An absurd one is worth a warning. An unlikely one, such as a
 * satellite, only loses to a better reading of its line. One that is astray lies outside its
 * system's own area, and is plausible all the same. */
enum plausibility { ABSURD, UNLIKELY, ASTRAY, LIKELY };

static inline bool is_plausible(enum plausibility plausibility)
{
    return plausibility >= ASTRAY;
}

/* A number outside these years is some other column, not an epoch. */
enum { EARLIEST_EPOCH = 1800, LATEST_EPOCH = 2200 };

INLINE bool is_epoch(double year)
{
    return (year >= EARLIEST_EPOCH) & (year <= LATEST_EPOCH);
}

/* x y z are latitude, longitude (degrees) and height; or X Y Z; or easting and northing.
 * t is the epoch. Every status is POINT_OK when a kernel starts. */
struct block {
    _Alignas(32) double x[BLOCK_POINTS];
    double y[BLOCK_POINTS], z[BLOCK_POINTS], t[BLOCK_POINTS];
    double held_x[BLOCK_POINTS], held_y[BLOCK_POINTS],
        held_z[BLOCK_POINTS]; /* for a later step to put back */
    int32_t status[BLOCK_POINTS], plausibility[BLOCK_POINTS];
    size_t count;
};

/* Fails the points that are not finite or, if x is a latitude, lie past a pole. */
INLINE void block_check(struct block *block, bool geographic)
{
    const double limit = geographic ? 90 + 1e-13 : DBL_MAX;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const double sum = block->x[i] * 0 + block->y[i] * 0 + block->z[i] * 0;
        const int32_t if_finite = fabs(block->x[i]) <= limit ? POINT_OK : POINT_PAST_POLE;
        const int32_t status = sum == 0 ? if_finite : POINT_NOT_FINITE;
        block->status[i] = block->status[i] != POINT_OK ? block->status[i] : status;
    }
}

INLINE bool block_has_failure(const struct block *block)
{
    int32_t any = 0;
    for (size_t i = 0, count = block->count; i < count; i++)
        any |= block->status[i];
    return any != POINT_OK;
}

static inline void block_copy_points(struct block *copy, const struct block *block)
{
    copy->count = block->count;
    memcpy(copy->x, block->x, sizeof block->x);
    memcpy(copy->y, block->y, sizeof block->y);
    memcpy(copy->z, block->z, sizeof block->z);
    memcpy(copy->t, block->t, sizeof block->t);
}

/* A point's result must not depend on the other points of its block. */
typedef void kernel_function(const void *prepared, struct block *block);

struct kernel {
    kernel_function *portable, *tuned;
};

static inline void kernel_run(const struct kernel *kernel, bool tuned, const void *prepared,
                              struct block *block)
{
    (tuned ? kernel->tuned : kernel->portable)(prepared, block);
}

/* Compiles one INLINE function twice, as the two halves of a kernel. */
#define DEFINE_KERNEL(name, body) DEFINE_HALVES(, name, body, (prepared, block), (prepared, block))
#define DEFINE_STATIC_KERNEL(name, body)                                                           \
    DEFINE_HALVES(static, name, body, (prepared, block), (prepared, block))

/* The same for a function that calls other tuned code, and so is told which half it is. */
#define DEFINE_OUTER_KERNEL(name, body)                                                            \
    DEFINE_HALVES(, name, body, (prepared, false, block), (prepared, true, block))

#define DEFINE_HALVES(linkage, name, body, portable_arguments, tuned_arguments)                    \
    static void body##_portable(const void *prepared, struct block *block)                         \
    {                                                                                              \
        body portable_arguments;                                                                   \
    }                                                                                              \
    TUNED static void body##_tuned(const void *prepared, struct block *block)                      \
    {                                                                                              \
        body tuned_arguments;                                                                      \
    }                                                                                              \
    linkage const struct kernel name = {body##_portable, body##_tuned}

#endif
