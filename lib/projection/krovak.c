/* Krovak's oblique conformal conic (EPSG methods 9819 and 1041), after EPSG Guidance Note 7-2:
 * Lambert's cone on Gauss's sphere, with its axis `azimuth` degrees from the pole and lat1 as its
 * pseudo standard parallel. The apex is the origin. The domain is the hemisphere around it. */
#include "projection/cone.h"
#include "projection/sphere.h"

struct krovak {
    struct conformal_sphere sphere;
    struct cone cone;
    double isometric; /* of the pseudo standard parallel */
};

static const char *prepare(const struct map_parameters *given, struct map_state *state)
{
    const struct sincos parallel = sincos_degrees(given->lat1);
    if (fabs(given->lat0) > 89.99 || given->lat1 < 1 || given->lat1 > 89.99)
        return "lat0 cannot be a pole, and lat1 must be between 1 and 90";
    struct krovak map = {gauss_sphere(given->ellipsoid, given->lat0),
                         {parallel.sin, 0, 0},
                         isometric_of_sphere(parallel)};
    map.sphere.centre = sincos_degrees(90 - given->azimuth);
    map.cone.radius = given->k0 * map.sphere.radius * parallel.cos / parallel.sin;
    map.cone.northing = -map.cone.radius;
    return MAP_KEEP(state, map);
}

INLINE void forward(const struct krovak *prepared, struct block *block)
{
    const struct krovak map = *prepared;
    const size_t count = block->count;
    struct directions at;
    sphere_enter(&map.sphere, block, &at);
    for (size_t i = 0; i < count; i++) {
        block->x[i] = isometric_of_sphere(
            (struct sincos){at.up[i], sqrt(at.east[i] * at.east[i] + at.north[i] * at.north[i])});
        block->y[i] = atan2_degrees(at.east[i], -at.north[i]);
        block->status[i] |= on_map(at.up[i] >= 0);
    }
    for (size_t i = 0; i < count; i++) {
        const struct place_on_map place = cone_place(
            &map.cone,
            cone_conformal_radius(&map.cone, block->x[i] - map.isometric, block->x[i] > 100),
            block->y[i]);
        block->x[i] = place.east;
        block->y[i] = place.north;
    }
}

INLINE void inverse(const struct krovak *prepared, struct block *block)
{
    const struct krovak map = *prepared;
    const size_t count = block->count;
    struct directions at;
    for (size_t i = 0; i < count; i++) {
        const struct place_on_cone place = cone_find(&map.cone, block->x[i], block->y[i]);
        block->x[i] = map.isometric - logarithm(place.radius2) / (2 * map.cone.constant);
        block->y[i] = place.lon;
        block->status[i] = on_map(place.inside & (block->x[i] >= -1e-9));
    }
    for (size_t i = 0; i < count; i++) {
        const struct sincos lat = sphere_of_isometric(block->x[i]),
                            lon = sincos_degrees(block->y[i]);
        at.east[i] = lat.cos * lon.sin;
        at.north[i] = -lat.cos * lon.cos;
        at.up[i] = lat.sin;
    }
    sphere_leave(&map.sphere, &at, block);
}

DEFINE_STATIC_KERNEL(FORWARD, forward);
DEFINE_STATIC_KERNEL(INVERSE, inverse);

const struct projection KROVAK = {"krovak", "Krovak", "lat0 k0 azimuth lat1", 10, prepare, &FORWARD,
                                  &INVERSE, false};
