/* Lambert's conformal conic, with one standard parallel or two (EPSG methods 9801, 1102, 9802,
 * 9803, 1051 and 9826), after EPSG Guidance Note 7-2. The domain is all but the pole away from the
 * apex. */
#include "projection/cone.h"

struct lambert {
    struct conformal ellipsoid;
    struct cone cone;
    double isometric; /* of the parallel of reference */
};

static long double cone_constant(const struct map_parameters *given)
{
    const struct ellipsoid ellipsoid = given->ellipsoid;
    const double first = given->lat1, second = given->lat2;
    if (fabs(first - second) < ONE_PARALLEL)
        return sincos_degrees((first + second) / 2).sin;
    return logl(parallel_radius(ellipsoid, first) / parallel_radius(ellipsoid, second)) /
           (isometric_exactly(ellipsoid, second) - isometric_exactly(ellipsoid, first));
}

double lambert_turn_of_belgium(const struct map_parameters *given)
{
    const double seconds = 29.2985;
    return seconds / 3600 / (double)cone_constant(given);
}

static const char *prepare(const struct map_parameters *given, struct map_state *state)
{
    const struct ellipsoid ellipsoid = given->ellipsoid;
    const double first = given->lat1, second = given->lat2;
    if (fmax(fabs(first), fabs(second)) > 89.99 || fabs(first + second) < ONE_PARALLEL)
        return "the standard parallels make no cone; at a pole use method=stere, and about the "
               "equator method=merc";
    const long double constant = cone_constant(given);
    const long double radius = given->k0 * parallel_radius(ellipsoid, first) / constant,
                      isometric = isometric_exactly(ellipsoid, first);
    if (fabs(given->lat0) == 90 && given->lat0 * constant < 0)
        return "lat0 is the pole opposite the cone, which cannot be mapped; check its sign";
    const long double northing =
        radius *
        (fabs(given->lat0) == 90
             ? -1
             : expm1l(-constant * (isometric_exactly(ellipsoid, given->lat0) - isometric)));
    const struct lambert map = {conformal_of(ellipsoid),
                                {(double)constant, (double)radius, (double)northing},
                                (double)isometric};
    return MAP_KEEP(state, map);
}

INLINE void forward(const struct lambert *prepared, struct block *block)
{
    const struct lambert map = *prepared;
    const size_t count = block->count;
    double isometric[BLOCK_POINTS];
    for (size_t i = 0; i < count; i++)
        isometric[i] = isometric_of(&map.ellipsoid, sincos_degrees(block->x[i])) - map.isometric;
    for (size_t i = 0; i < count; i++) {
        const double lat = block->x[i];
        const struct place_on_map at =
            cone_place(&map.cone, cone_conformal_radius(&map.cone, isometric[i], fabs(lat) >= 90),
                       block->y[i]);
        block->x[i] = at.east;
        block->y[i] = at.north;
        block->status[i] = on_map(copysign(lat, lat * map.cone.constant) > -90);
    }
}

INLINE void inverse(const struct lambert *prepared, struct block *block)
{
    const struct lambert map = *prepared;
    const size_t count = block->count;
    for (size_t i = 0; i < count; i++) {
        const struct place_on_cone at = cone_find(&map.cone, block->x[i], block->y[i]);
        const double isometric = map.isometric - logarithm(at.radius2) / (2 * map.cone.constant);
        block->x[i] = isometric;
        block->y[i] = at.lon;
        block->status[i] =
            on_map(at.inside & (copysign(isometric, isometric * map.cone.constant) > -37));
    }
    for (size_t i = 0; i < count; i++)
        block->x[i] = latitude_of_isometric(&map.ellipsoid, block->x[i]);
}

/* At the apex the scale is infinite. */
INLINE void eastwards(const struct lambert *prepared, struct block *block)
{
    const struct lambert map = *prepared;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const struct sincos lat = sincos_degrees(block->x[i]);
        const struct ratio radius = cone_conformal_radius(
            &map.cone, isometric_of(&map.ellipsoid, lat) - map.isometric, false);
        const struct place_on_map step =
            cone_motion(&map.cone, radius.value, block->y[i], 1 / lat.cos, 0);
        block->x[i] = step.east;
        block->y[i] = step.north;
        block->status[i] = on_map(lat.cos > 0);
    }
}

DEFINE_STATIC_KERNEL(EASTWARDS, eastwards);
DEFINE_STATIC_KERNEL(FORWARD, forward);
DEFINE_STATIC_KERNEL(INVERSE, inverse);

const struct projection LAMBERT_CONIC = {
    .name = "lcc",
    .title = "Lambert conformal conic",
    .keys = "lat0 lat1 lat2 k0",
    .reach = 35,
    .prepare = prepare,
    .forward = &FORWARD,
    .inverse = &INVERSE,
    .eastwards = &EASTWARDS,
};
