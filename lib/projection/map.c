#include "projection/map.h"

#include "geodesy/trig.h"

const struct projection *const PROJECTIONS[] = {&TRANSVERSE_MERCATOR,
                                                &LAMBERT_CONIC,
                                                &OBLIQUE_STEREOGRAPHIC,
                                                &STEREOGRAPHIC,
                                                &HOTINE,
                                                &SWISS,
                                                &KROVAK,
                                                &CASSINI,
                                                &POLYCONIC,
                                                &COLOMBIA_URBAN,
                                                &ALBERS,
                                                &LAMBERT_AZIMUTHAL,
                                                &MERCATOR,
                                                &WEB_MERCATOR,
                                                &MODIFIED_KROVAK,
                                                &NEW_ZEALAND,
                                                &LABORDE,
                                                &GUAM,
                                                &HYPERBOLIC_CASSINI,
                                                &EQUIDISTANT,
                                                &MODIFIED_EQUIDISTANT,
                                                &ORTHOGRAPHIC,
                                                NULL};

INLINE void turn_axes(const struct map_parameters *given, struct block *block)
{
    for (size_t i = 0; given->westing && i < block->count; i++)
        block->x[i] = -block->x[i];
    for (size_t i = 0; given->southing && i < block->count; i++)
        block->y[i] = -block->y[i];
}

INLINE void forward(const struct map_system *map, bool tuned, struct block *block)
{
    const struct map_parameters given = map->given;
    const size_t count = map->projection->has_own_frame ? 0 : block->count;
    for (size_t i = 0; i < count; i++)
        block->y[i] = longitude_from(given.lon0, block->y[i]);
    kernel_run(map->projection->forward, tuned, &map->state, block);
    for (size_t i = 0; i < count; i++) {
        block->x[i] = (block->x[i] + given.false_easting) / given.unit;
        block->y[i] = (block->y[i] + given.false_northing) / given.unit;
    }
    turn_axes(&given, block);
}

INLINE void inverse(const struct map_system *map, bool tuned, struct block *block)
{
    const struct map_parameters given = map->given;
    const size_t count = map->projection->has_own_frame ? 0 : block->count;
    turn_axes(&given, block);
    for (size_t i = 0; i < count; i++) {
        block->x[i] = block->x[i] * given.unit - given.false_easting;
        block->y[i] = block->y[i] * given.unit - given.false_northing;
    }
    kernel_run(map->projection->inverse, tuned, &map->state, block);
    for (size_t i = 0; i < count; i++)
        block->y[i] = longitude_from(-given.lon0, block->y[i]);
}

DEFINE_OUTER_KERNEL(MAP_FORWARD, forward);
DEFINE_OUTER_KERNEL(MAP_INVERSE, inverse);

bool projection_takes(const struct projection *projection, const char *key)
{
    for (const char *next = projection->keys; *next; next += strspn(next, " ")) {
        const size_t length = strcspn(next, " ");
        if (length == strlen(key) && strncmp(next, key, length) == 0)
            return true;
        next += length;
    }
    return false;
}
