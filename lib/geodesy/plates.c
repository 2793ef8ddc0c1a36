#include "geodesy/plates.h"

#include "geodesy/local_axes.h"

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

INLINE double dot(struct vector one, struct vector other)
{
    return one.x * other.x + one.y * other.y + one.z * other.z;
}

/* Of any length, and within 1e-7 radians on any mountain. The normal is (x k, y k, z), with
 * k = 1 - e2 N / (N + h); and N / (N + h) is nearly 2 / (1 + q), where q is 1 on the ellipsoid and
 * grows as the square of the distance. That spares three roots and two divisions. */
INLINE struct vector normal_near_surface(const struct geocentric *ellipsoid, struct vector at)
{
    const double per_a2 = 1 / (ellipsoid->a * ellipsoid->a),
                 per_b2 = 1 / (ellipsoid->b * ellipsoid->b);
    const double q = (at.x * at.x + at.y * at.y) * per_a2 + at.z * at.z * per_b2;
    const double across = 1 + q - 2 * ellipsoid->e2;
    return (struct vector){at.x * across, at.y * across, at.z * (1 + q)};
}

INLINE void plate_velocity(const struct motion *motion, struct block *block)
{
    const struct geocentric ellipsoid = motion->ellipsoid;
    const double radians = 1e-3 / ARCSEC_PER_RADIAN;
    const struct vector turn = {motion->vector[0] * radians, motion->vector[1] * radians,
                                motion->vector[2] * radians};
    for (size_t i = 0, count = block->count; i < count; i++) {
        const struct vector at = block_vector(block, i);
        const struct vector up = normal_near_surface(&ellipsoid, at);
        const struct vector whole = {turn.y * at.z - turn.z * at.y + ORIGIN_RATE_BIAS[0],
                                     turn.z * at.x - turn.x * at.z + ORIGIN_RATE_BIAS[1],
                                     turn.x * at.y - turn.y * at.x + ORIGIN_RATE_BIAS[2]};
        const double rise = dot(whole, up) / (dot(up, up) + DBL_MIN);
        block_set_vector(
            block, i,
            (struct vector){whole.x - rise * up.x, whole.y - rise * up.y, whole.z - rise * up.z});
    }
}

DEFINE_KERNEL(PLATE_VELOCITY, plate_velocity);
