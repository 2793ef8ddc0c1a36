#include "geodesy/molodensky.h"

#include "geodesy/trig.h"

/* Each inverse step divides the error by POLE_MARGIN or more. */
enum { POLE_MARGIN = 50, INVERSE_STEPS = 10 };

struct offsets {
    double lat[BLOCK_POINTS], lon[BLOCK_POINTS], height[BLOCK_POINTS];
};

void molodensky_negate(struct molodensky *molodensky)
{
    molodensky->source =
        ellipsoid_from_flattening(molodensky->source.a + molodensky->da,
                                  ellipsoid_flattening(molodensky->source) + molodensky->df);
    molodensky->da = -molodensky->da;
    molodensky->df = -molodensky->df;
    for (int i = 0; i < 3; i++)
        molodensky->shift[i] = -molodensky->shift[i];
}

INLINE void find_offsets(const struct molodensky *prepared, struct block *restrict block,
                         struct offsets *restrict offsets, bool abridged)
{
    const double a = prepared->source.a, f = ellipsoid_flattening(prepared->source);
    const double e2 = eccentricity_squared(prepared->source), da = prepared->da, df = prepared->df;
    const double tx = prepared->shift[0], ty = prepared->shift[1], tz = prepared->shift[2];
    const double too_near = POLE_MARGIN * sqrt(tx * tx + ty * ty);
    for (size_t i = 0, count = block->count; i < count; i++) {
        const struct sincos lat = sincos_degrees(block->x[i]), lon = sincos_degrees(block->y[i]);
        const double sin2 = lat.sin * lat.sin, w2 = 1 - e2 * sin2, w = sqrt(w2);
        const double nu = a / w, rho = nu * (1 - e2) / w2, h = abridged ? 0 : block->z[i];
        const double outward = tx * lon.cos + ty * lon.sin;
        const double tilt =
            abridged ? 2 * (a * df + f * da) : da * e2 / w + df * (rho / (1 - f) + nu * (1 - f));
        const double lift =
            abridged ? (a * df + f * da) * sin2 - da : df * (1 - f) * nu * sin2 - da * w;
        const double north = tz * lat.cos - outward * lat.sin + tilt * lat.sin * lat.cos;
        const double from_axis = (nu + h) * lat.cos;
        offsets->lat[i] = north / (rho + h) * DEGREES_PER_RADIAN;
        offsets->lon[i] = (ty * lon.cos - tx * lon.sin) / from_axis * DEGREES_PER_RADIAN;
        offsets->height[i] = outward * lat.cos + tz * lat.sin + lift;
        block->status[i] = from_axis > too_near ? POINT_OK : POINT_NEAR_POLE;
    }
}

/* A constant last argument gives each method a loop with no test in it. */
INLINE void offsets_by_method(const struct molodensky *prepared, struct block *block,
                              struct offsets *offsets)
{
    if (prepared->abridged)
        find_offsets(prepared, block, offsets, true);
    else
        find_offsets(prepared, block, offsets, false);
}

INLINE void forward(const struct molodensky *prepared, struct block *block)
{
    struct offsets offsets;
    offsets_by_method(prepared, block, &offsets);
    for (size_t i = 0, count = block->count; i < count; i++) {
        block->x[i] += offsets.lat[i];
        block->y[i] += offsets.lon[i];
        block->z[i] += offsets.height[i];
    }
}

INLINE void inverse(const struct molodensky *prepared, struct block *block)
{
    const struct block target = *block;
    struct offsets offsets = {0};
    double moved[BLOCK_POINTS];
    for (int step = 0; step < INVERSE_STEPS; step++) {
        offsets_by_method(prepared, block, &offsets);
        for (size_t i = 0; i < target.count; i++) {
            const double lat = target.x[i] - offsets.lat[i], lon = target.y[i] - offsets.lon[i];
            moved[i] = fabs(lat - block->x[i]) + fabs(lon - block->y[i]);
            block->x[i] = lat;
            block->y[i] = lon;
            block->z[i] = target.z[i] - offsets.height[i];
        }
    }
    for (size_t i = 0; i < target.count; i++)
        if (block->status[i] == POINT_OK && !(moved[i] < 1e-12))
            block->status[i] = POINT_NO_CONVERGENCE;
}

DEFINE_KERNEL(MOLODENSKY_FORWARD, forward);
DEFINE_KERNEL(MOLODENSKY_INVERSE, inverse);
