#include "geodesy/plates.h"

#include "geodesy/normal.h"

const double PLATE_ROTATIONS[][3] = {
    {-0.131, -0.551, 0.837},  /* AMUR */
    {-0.269, -0.312, 0.678},  /* ANTA */
    {1.129, -0.146, 1.438},   /* ARAB */
    {1.487, 1.175, 1.223},    /* AUST */
    {0.207, -1.422, 0.726},   /* CARB */
    {-0.085, -0.519, 0.753},  /* EURA */
    {1.137, 0.013, 1.444},    /* INDI */
    {-0.327, -1.561, 1.605},  /* NAZC */
    {0.045, -0.666, -0.098},  /* NOAM */
    {0.090, -0.585, 0.717},   /* NUBI */
    {-0.404, 1.021, -2.154},  /* PCFC */
    {-0.261, -0.282, -0.157}, /* SOAM */
    {-0.081, -0.719, 0.864},  /* SOMA */
};

const double ORIGIN_RATE_BIAS[3] = {0.00037, 0.00035, 0.00074};

INLINE void plate_velocity(const struct motion *motion, struct block *block)
{
    const struct geocentric earth = motion->earth;
    const double radians = 1e-3 / ARCSEC_PER_RADIAN;
    const struct vector turn = {motion->vector[0] * radians, motion->vector[1] * radians,
                                motion->vector[2] * radians};
    for (size_t i = 0, count = block->count; i < count; i++) {
        const struct vector at = block_vector(block, i);
        const struct vector up = local_to_geocentric(local_axes_at(&earth, at), 0, 0, 1);
        const struct vector whole = {turn.y * at.z - turn.z * at.y + ORIGIN_RATE_BIAS[0],
                                     turn.z * at.x - turn.x * at.z + ORIGIN_RATE_BIAS[1],
                                     turn.x * at.y - turn.y * at.x + ORIGIN_RATE_BIAS[2]};
        const double rise = whole.x * up.x + whole.y * up.y + whole.z * up.z;
        block_set_vector(
            block, i,
            (struct vector){whole.x - rise * up.x, whole.y - rise * up.y, whole.z - rise * up.z});
    }
}

DEFINE_KERNEL(PLATE_VELOCITY, plate_velocity);
