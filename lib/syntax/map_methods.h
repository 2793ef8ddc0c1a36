/* What the readers and writers of keys, PROJ strings and WKT must know of each projection, beyond
 * the keys that it takes. */
#ifndef SYNTAX_MAP_METHODS_H
#define SYNTAX_MAP_METHODS_H

#include "projection/projection.h"

enum method_trait {
    HAS_ZONES = 1 << 0,
    HAS_USUAL_MERIDIAN = 1 << 1, /* so our keys need not give one */
    NEEDS_AZIMUTH = 1 << 2,
    ORIGIN_ON_PARALLEL = 1 << 3, /* with one standard parallel, that and lat0 give each other */
    ORIGIN_COUNTS_BACK = 1 << 4, /* to others, its false origin is a westing and a southing */
    TURNS_BY_SCALE = 1 << 5,     /* to Esri, a scale below 0 makes it count west and south */
    TURNS_BY_X_SCALE = 1 << 6,   /* to Esri, it counts west and south unless X_Scale is -1 */

    SIGN_HAS_CHANGED = 1 << 7, /* of its false origin, in PROJ 9.4 */
    FIXED_CONE = 1 << 8,       /* PROJ has the usual ellipsoid, azimuth and parallel built in */
    FIXED_ORIGIN = 1 << 9      /* PROJ has the usual origin built in */
};

enum wkt_trait {
    WESTWARDS = 1 << 0, /* the method itself counts west, and adds its false easting to that */
    SOUTHWARDS = 1 << 1,
    FROM_EQUATOR = 1 << 2,
    BELGIAN = 1 << 3,
    POLAR = 1 << 4, /* a latitude that is no pole is that of true scale */
    SPHERICAL = 1 << 5,
    SOUTHING_FIRST = 1 << 6 /* and then a westing, in a base that gives no axes */
};

enum { MOST_WKT_METHODS = 6 };

/* One of the methods by which WKT knows a projection. */
struct wkt_method {
    const char *names;      /* EPSG's code and name, and then the names of GDAL and Esri */
    const char *parameters; /* EPSG's codes for them; null if we only read the method */
    unsigned traits;
};

struct map_method {
    const struct projection *projection;
    unsigned traits;
    struct map_parameters usual; /* what a key is if it is left out; a scale of 0 means 1 */
    const char *variants;        /* that variant= may give, or null */
    struct {
        const char *meridian, *azimuth; /* its words for them, if not lon_0 and alpha */
        const char *built_in;           /* what the traits FIXED_ mean, for a message */
        const char *difference;         /* of its results from ours, or null */
    } proj;
    struct wkt_method wkt[MOST_WKT_METHODS];
};

/* Ends with a null projection. */
extern const struct map_method MAP_METHODS[];

const struct map_method *method_of(const struct projection *projection);

static inline const char *meridian_in_proj(const struct map_method *method)
{
    return method->proj.meridian ? method->proj.meridian : "lon_0";
}

static inline const char *azimuth_in_proj(const struct map_method *method)
{
    return method->proj.azimuth ? method->proj.azimuth : "alpha";
}

/* Ours is an easting and a northing. PROJ's and WKT's is that times this. */
static inline double origin_sign(const struct map_method *method)
{
    return method->traits & ORIGIN_COUNTS_BACK ? -1 : 1;
}

/* In metres, as PROJ and WKT have it: with that sign, and with any zone's prefix. */
static inline double false_easting_for_others(const struct map_method *method,
                                              const struct map_parameters *map)
{
    return origin_sign(method) * map->false_easting + (map->prefix ? 1e6 * map->zone : 0);
}

/* False if PROJ has other values built in. */
bool proj_can_run(const struct map_method *method, const struct map_parameters *map);

#endif
