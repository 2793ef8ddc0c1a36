/* What every map projection has in common. */
#ifndef PROJECTION_PROJECTION_H
#define PROJECTION_PROJECTION_H

#include "geodesy/ellipsoid.h"
#include "geodesy/kernel.h"

#include <string.h>

/* Angles in degrees. A projection uses those that its `keys` name. */
struct map_parameters {
    struct ellipsoid ellipsoid;
    double lat0, lon0, k0;
    double lat1, lat2, lat_ts; /* lat_ts is NaN if k0 gives the scale */
    double azimuth, gamma;     /* of an oblique axis, on the ground and on the grid */
    double height;             /* of the plane of the projection, in metres */
    bool from_equator;         /* Hotine's variant A */

    double false_easting, false_northing; /* metres, without the zone prefix */
    double unit;                          /* metres in a unit of easting and northing */
    bool westing, southing;               /* the axes point the other way */
    int zone;                             /* 0 if there is none, or each point has its own */
    int zone_width;                       /* 3 or 6 in a Gauss-Krüger system, else 0 */
    bool prefix;                          /* the zone number stands before the easting */
};

/* Room for any projection's own constants. */
struct map_state {
    _Alignas(double) unsigned char bytes[512];
};

/* For prepare() to return: stores `constants`, and is null. */
#define MAP_KEEP(state, constants)                                                                 \
    (memcpy((state)->bytes, &(constants),                                                          \
            sizeof(char[sizeof(constants) <= sizeof *(state) ? (int)sizeof(constants) : -1])),     \
     (const char *)NULL)

struct projection {
    const char *name; /* PROJ's too, unless `in_proj` has one */
    struct {
        const char *name, *switch_word; /* as in +proj=aeqd +guam; the second may be null */
    } in_proj;
    const char *title;
    const char *keys; /* beside the ellipsoid, lon0, the false origin and the unit */
    double reach;     /* how many degrees from its centre or meridian it is likely to be used */
    /* Returns null, or what is wrong with the parameters. */
    const char *(*prepare)(const struct map_parameters *given, struct map_state *state);
    /* Latitude, and longitude from lon0, to metres from the origin; and back. Outside its domain
     * each fails with POINT_OFF_MAP. */
    const struct kernel *forward, *inverse;
    bool has_own_frame; /* its kernels see to lon0, the false origin and the unit themselves */
    /* Null unless it is conformal. From the same angles to the change of easting and northing for a
     * radian of longitude, divided by the cosine of the latitude so that it holds at a pole. */
    const struct kernel *eastwards;
};

/* Whether its `keys` have that one. */
bool projection_takes(const struct projection *projection, const char *key);

static inline const char *projection_name_in_proj(const struct projection *projection)
{
    return projection->in_proj.name ? projection->in_proj.name : projection->name;
}

/* Ends with a null. */
extern const struct projection *const PROJECTIONS[];

extern const struct projection TRANSVERSE_MERCATOR, LAMBERT_CONIC, OBLIQUE_STEREOGRAPHIC,
    STEREOGRAPHIC, HOTINE, SWISS, KROVAK, CASSINI, POLYCONIC, COLOMBIA_URBAN, ALBERS,
    LAMBERT_AZIMUTHAL, MERCATOR, WEB_MERCATOR, MODIFIED_KROVAK, NEW_ZEALAND, LABORDE, GUAM,
    HYPERBOLIC_CASSINI, EQUIDISTANT, MODIFIED_EQUIDISTANT, ORTHOGRAPHIC;

/* What the modified Krovak has built in: its polynomial's centre in metres, and C1 to C10. */
extern const struct krovak_correction {
    double southing, westing, coefficient[10];
} KROVAK_CORRECTION;

/* Belgium's Lambert of 1972 turns the cone by a fixed angle, which is the same as to move lon0 east
 * by so many degrees. */
double lambert_turn_of_belgium(const struct map_parameters *given);

/* The formulas of EPSG and PROJ know an azimuth only by its sine, so to them 200 degrees is -20. */
double hotine_azimuth_by_sine(double azimuth);

/* A point that was rounded on the edge of a map must come back: a millimetre, in metres and
 * degrees. */
#define EDGE_METRES 1e-3
#define EDGE_DEGREES 1e-8

struct place_on_map {
    double east, north;
};

INLINE int32_t on_map(bool inside)
{
    return inside ? POINT_OK : POINT_OFF_MAP;
}

#endif
