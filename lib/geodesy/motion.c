#include "geodesy/motion.h"

#include "geodesy/local_axes.h"

#include <string.h>

/* Each round of the inverse gains about five digits, so what is left after a step of a micrometre
 * is lost in rounding. */
enum { INVERSE_ROUNDS = 10 };
#define SETTLED 1e-6

static void find_velocities(const struct motion *motion, bool tuned, const struct block *places,
                            struct block *velocities)
{
    memcpy(velocities->x, places->x, sizeof places->x);
    memcpy(velocities->y, places->y, sizeof places->y);
    memcpy(velocities->z, places->z, sizeof places->z);
    memset(velocities->status, 0, sizeof velocities->status);
    velocities->count = places->count;
    kernel_run(motion->field, tuned, motion, velocities);
}

INLINE void move_forward(const struct motion *motion, bool tuned, const double *years, size_t count,
                         struct block *block)
{
    struct block velocities;
    find_velocities(motion, tuned, block, &velocities);
    for (size_t i = 0; i < count; i++) {
        block->x[i] += years[i] * velocities.x[i];
        block->y[i] += years[i] * velocities.y[i];
        block->z[i] += years[i] * velocities.z[i];
        block->status[i] = velocities.status[i];
    }
}

/* The velocity is that of the place which is sought. Only its status there counts, so a point that
 * was moved over a grid's edge comes back. */
INLINE void move_back(const struct motion *motion, bool tuned, const double *years, size_t count,
                      struct block *block)
{
    const struct block end = *block;
    struct block velocities;
    bool settled[BLOCK_POINTS] = {false}, moving = true;
    for (int round = 0; round < INVERSE_ROUNDS && moving; round++) {
        find_velocities(motion, tuned, block, &velocities);
        moving = false;
        for (size_t i = 0; i < count; i++) {
            if (settled[i])
                continue;
            const struct vector start = {end.x[i] - years[i] * velocities.x[i],
                                         end.y[i] - years[i] * velocities.y[i],
                                         end.z[i] - years[i] * velocities.z[i]};
            const double step = fabs(start.x - block->x[i]) + fabs(start.y - block->y[i]) +
                                fabs(start.z - block->z[i]);
            block_set_vector(block, i, start);
            block->status[i] = velocities.status[i];
            settled[i] = !(step > SETTLED);
            moving |= !settled[i];
        }
    }
    for (size_t i = 0; moving && i < count; i++)
        if (!settled[i] && block->status[i] == POINT_OK)
            block->status[i] = POINT_NO_CONVERGENCE;
}

INLINE void move(const struct motion *motion, bool tuned, struct block *block)
{
    const struct interval interval = motion->interval;
    const bool reads_year = interval.own != 0;
    const size_t count = block->count;
    double years[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++)
        years[i] = interval.years + (reads_year ? interval.own * block->t[i] : 0);
    if (motion->inverse)
        move_back(motion, tuned, years, count, block);
    else
        move_forward(motion, tuned, years, count, block);
    for (size_t i = 0; reads_year && i < count; i++)
        block->status[i] = is_epoch(block->t[i]) ? block->status[i] : POINT_BAD_EPOCH;
    for (size_t i = 0; motion->new_year != 0 && i < count; i++)
        block->t[i] = motion->new_year;
}

DEFINE_OUTER_KERNEL(MOTION, move);

INLINE void geocentric_velocity(const struct motion *motion, struct block *block)
{
    const struct vector velocity = {motion->vector[0], motion->vector[1], motion->vector[2]};
    for (size_t i = 0, count = block->count; i < count; i++)
        block_set_vector(block, i, velocity);
}

INLINE void local_velocity(const struct motion *prepared, struct block *block)
{
    const struct motion motion = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const struct local_axes axes = local_axes_at(&motion.ellipsoid, block_vector(block, i));
        block_set_vector(
            block, i,
            local_to_geocentric(axes, motion.vector[0], motion.vector[1], motion.vector[2]));
    }
}

DEFINE_KERNEL(GEOCENTRIC_VELOCITY, geocentric_velocity);
DEFINE_KERNEL(LOCAL_VELOCITY, local_velocity);
