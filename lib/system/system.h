/* A coordinate system, however it was given. Routes, areas and steps know no other form. */
#ifndef SYSTEM_SYSTEM_H
#define SYSTEM_SYSTEM_H

#include "step/step.h"

enum system_kind { SYSTEM_GEOGRAPHIC, SYSTEM_GEOCENTRIC, SYSTEM_PROJECTED };

enum third_axis { NO_HEIGHTS, ELLIPSOIDAL_HEIGHTS, LEVELLED_HEIGHTS };

enum { WGS84_SYSTEM = 4326 };

/* The way to another datum that a definition gives for its own. */
struct own_shift {
    long hub;          /* the code of a geographic system on that datum; 0 if there is no shift */
    const char *grids; /* their names; or null for a Helmert shift */
    double values[HELMERT_VALUES]; /* of that, as a position vector */
    long mended_by; /* the code of the operation whose signs its rotations were given; or 0 */
};

/* The geoid that a definition names. It has files or models, or neither. */
struct own_geoid {
    const char *files;
    const char *models; /* of the catalogue, as system/geoids.h takes them */
    struct span name;   /* of those, for a message */
    /* On which datum the files are looked up. */
    enum { ON_WGS84, UNSAID, ON_OWN_DATUM, ON_GIVEN_DATUM, AS_THE_CATALOGUE_SAYS } lookup;
    long datum; /* the one that is given */
};

/* A `code` is EPSG's, or 0 if there is none. An `id` is a datum's place in the graph of
 * operations: EPSG's code, or a number below 0 for a datum that only this run knows. */
struct system {
    enum system_kind kind;
    long code;
    bool is_defined; /* its numbers are a definition's, even if they are those of its code too */
    struct span name;
    struct span spelling; /* as the user gave it, without heights; nulls if that was its code */
    struct span areas;    /* as epsg/areas.h takes them; empty if none is known */
    /* For the choice of a route: its own code and areas, or those of its equal. */
    long usual_code;
    struct span usual_areas;
    struct {
        long id, code; /* the second is that of the system that the figures are from */
        struct span name;
        struct datum_figures figures;
    } datum;
    long likely_datum; /* the code of a system on it, if names hint at one that is unknown; or 0 */
    struct own_shift shift;
    struct datum_figures figures; /* a definition's may depart from its datum's */
    struct span angle_unit;       /* the name of a definition's, unless that is the degree */
    struct map_spec map;          /* if it is projected; with those figures, and with no area */
    /* What leads on from the map to a site grid, or null. The map then has the site grid's unit and
     * directions, and the areas and the usual code are those of the system under it. */
    const struct affine *site;
    enum third_axis third_axis;
    struct {
        double unit;       /* in metres */
        bool is_assumed;   /* the definition may mean levelled heights */
        bool is_asked_for; /* with +ellipsoid */
    } ellipsoidal;
    struct {
        long code, id;
        struct span name;
        struct height_axis axis;
        struct own_geoid geoid;
    } levelled;
};

/* False of a datum that only a definition gives. */
static inline bool system_has_known_datum(const struct system *system)
{
    return system->datum.id > 0;
}

static inline bool system_is_levelled(const struct system *system)
{
    return system->third_axis == LEVELLED_HEIGHTS;
}

#endif
