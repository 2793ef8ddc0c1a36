/* The stereographic projections: oblique, by way of Gauss's sphere (EPSG method 9809), and polar,
 * variants A and B (9810 and 9829), after EPSG Guidance Note 7-2. Away from the poles "stere" is
 * Snyder's (1987), on the conformal latitude. The domain is all but the antipode's neighbourhood.
 */
#include "projection/sphere.h"

struct stereographic {
    struct conformal_sphere sphere;
    double diameter;
};

static const char *prepare_oblique(const struct map_parameters *given, struct map_state *state)
{
    struct stereographic map = {gauss_sphere(given->ellipsoid, given->lat0), 0};
    map.diameter = 2 * given->k0 * map.sphere.radius;
    return fabs(given->lat0) < 90 ? MAP_KEEP(state, map)
                                  : "the centre cannot be a pole; use method=stere";
}

static const char *prepare(const struct map_parameters *given, struct map_state *state)
{
    const struct ellipsoid ellipsoid = given->ellipsoid;
    const double e = sqrt(eccentricity_squared(ellipsoid)), true_at = fabs(given->lat_ts);
    struct stereographic map = {
        {conformal_of(ellipsoid), 1, 0, ellipsoid.a, sincos_degrees(given->lat0)}, 0};
    if (fabs(given->lat0) < 90) {
        map.sphere.centre = sphere_of_isometric((double)isometric_exactly(ellipsoid, given->lat0));
        map.diameter =
            2 * given->k0 * (double)parallel_radius(ellipsoid, given->lat0) / map.sphere.centre.cos;
    } else if (true_at < 90) {
        map.diameter = (double)(parallel_radius(ellipsoid, true_at) *
                                expl(isometric_exactly(ellipsoid, true_at)));
    } else {
        map.diameter = 2 * given->k0 * ellipsoid.a / sqrt(pow(1 + e, 1 + e) * pow(1 - e, 1 - e));
    }
    if (!isnan(true_at) && (fabs(given->lat0) < 90 || given->lat0 * given->lat_ts < 0))
        return "lat_ts needs lat0 at the pole of its own hemisphere";
    return MAP_KEEP(state, map);
}

INLINE void forward(const struct stereographic *prepared, struct block *block)
{
    const struct stereographic map = *prepared;
    struct directions at;
    sphere_enter(&map.sphere, block, &at);
    for (size_t i = 0, count = block->count; i < count; i++) {
        const double nearness =
            direction_nearness((struct direction){at.east[i], at.north[i], at.up[i]});
        block->x[i] = map.diameter * (at.east[i] / nearness);
        block->y[i] = map.diameter * (at.north[i] / nearness);
        block->status[i] |= on_map(nearness >= LEAST_NEARNESS);
    }
}

INLINE void inverse(const struct stereographic *prepared, struct block *block)
{
    const struct stereographic map = *prepared;
    struct directions at;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const double u = block->x[i] / map.diameter, v = block->y[i] / map.diameter,
                     nearness = 2 / (1 + (u * u + v * v));
        at.east[i] = u * nearness;
        at.north[i] = v * nearness;
        at.up[i] = nearness - 1;
        block->status[i] = on_map(nearness >= 0.99 * LEAST_NEARNESS);
    }
    sphere_leave(&map.sphere, &at, block);
}

INLINE void eastwards(const struct stereographic *prepared, struct block *block)
{
    const struct stereographic map = *prepared;
    const size_t count = block->count;
    struct directions at, step;
    sphere_enter_eastwards(&map.sphere, block, &at, &step);
    for (size_t i = 0; i < count; i++) {
        const double nearness =
                         direction_nearness((struct direction){at.east[i], at.north[i], at.up[i]}),
                     growth = step.up[i] / nearness;
        block->x[i] = map.diameter * (step.east[i] - at.east[i] * growth) / nearness;
        block->y[i] = map.diameter * (step.north[i] - at.north[i] * growth) / nearness;
    }
}

DEFINE_STATIC_KERNEL(EASTWARDS, eastwards);
DEFINE_STATIC_KERNEL(FORWARD, forward);
DEFINE_STATIC_KERNEL(INVERSE, inverse);

const struct projection OBLIQUE_STEREOGRAPHIC = {
    .name = "sterea",
    .title = "oblique stereographic",
    .keys = "lat0 k0",
    .reach = 15,
    .prepare = prepare_oblique,
    .forward = &FORWARD,
    .inverse = &INVERSE,
    .eastwards = &EASTWARDS,
};
const struct projection STEREOGRAPHIC = {
    .name = "stere",
    .title = "polar stereographic",
    .keys = "lat0 k0 lat_ts",
    .reach = 50,
    .prepare = prepare,
    .forward = &FORWARD,
    .inverse = &INVERSE,
    .eastwards = &EASTWARDS,
};
