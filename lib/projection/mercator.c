/* Mercator, variants A and B, and the pseudo-Mercator of web maps (EPSG methods 9804, 9805 and
 * 1024), after EPSG Guidance Note 7-2. The domain is all but the poles. */
#include "projection/latitudes.h"
#include "projection/projection.h"

struct mercator {
    struct conformal ellipsoid;
    double radius;
};

static const char *prepare(const struct map_parameters *given, struct map_state *state)
{
    const struct mercator map = {conformal_of(given->ellipsoid),
                                 isnan(given->lat_ts)
                                     ? given->ellipsoid.a * given->k0
                                     : (double)parallel_radius(given->ellipsoid, given->lat_ts)};
    return map.radius > 0 ? MAP_KEEP(state, map) : "lat_ts cannot be a pole";
}

/* The formulas of a sphere, on the ellipsoid's latitudes. */
static const char *prepare_for_web(const struct map_parameters *given, struct map_state *state)
{
    const struct mercator map = {conformal_of((struct ellipsoid){given->ellipsoid.a, 0}),
                                 given->ellipsoid.a};
    return MAP_KEEP(state, map);
}

INLINE void forward(const struct mercator *prepared, struct block *block)
{
    const struct mercator map = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const double lat = block->x[i];
        block->x[i] = map.radius * (block->y[i] * RADIANS_PER_DEGREE);
        block->y[i] = map.radius * isometric_of(&map.ellipsoid, sincos_degrees(lat));
        block->status[i] = on_map(fabs(lat) < 90);
    }
}

INLINE void inverse(const struct mercator *prepared, struct block *block)
{
    const struct mercator map = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++) {
        /* The edge of web maps is often given as 20037508.343. */
        const double lon = block->x[i] / map.radius * DEGREES_PER_RADIAN,
                     isometric = block->y[i] / map.radius;
        block->x[i] = latitude_of_isometric(&map.ellipsoid, isometric);
        block->y[i] = lon;
        block->status[i] =
            on_map((fabs(lon) <= 180 + 1000 * EDGE_DEGREES) & (fabs(isometric) < 37));
    }
}

INLINE void eastwards(const struct mercator *map, struct block *block)
{
    const double radius = map->radius;
    for (size_t i = 0, count = block->count; i < count; i++) {
        block->x[i] = radius / sincos_degrees(block->x[i]).cos;
        block->y[i] = 0;
    }
}

DEFINE_STATIC_KERNEL(EASTWARDS, eastwards);
DEFINE_STATIC_KERNEL(FORWARD, forward);
DEFINE_STATIC_KERNEL(INVERSE, inverse);

const struct projection MERCATOR = {
    .name = "merc",
    .title = "Mercator",
    .keys = "k0 lat_ts",
    .reach = 180,
    .prepare = prepare,
    .forward = &FORWARD,
    .inverse = &INVERSE,
    .eastwards = &EASTWARDS,
};
const struct projection WEB_MERCATOR = {
    .name = "webmerc",
    .title = "pseudo-Mercator",
    .keys = "",
    .reach = 180,
    .prepare = prepare_for_web,
    .forward = &FORWARD,
    .inverse = &INVERSE,
};
