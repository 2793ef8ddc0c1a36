/* A step as plain data. Keys, pipelines, routes and fits all make these, and --show writes them.
 * What a spec points to never changes, and lasts as long as the run. */
#ifndef STEP_SPEC_H
#define STEP_SPEC_H

#include "geodesy/affine.h"
#include "geodesy/boxes.h"
#include "geodesy/helmert.h"
#include "geodesy/molodensky.h"
#include "geodesy/offset.h"
#include "geodesy/polynomial.h"
#include "grid/grid.h"
#include "grid/search.h"
#include "layout/shape.h"
#include "projection/projection.h"

/* A spec uses the member of its union that is named after its kind. The comments give the others.
 * Where angles are converted, forwards is away from them. */
extern const struct step_kind STEP_TOPOCENTRIC, STEP_HELMERT, STEP_MOTION, STEP_MOLODENSKY,
    STEP_OFFSET, STEP_GRID, STEP_DEFORMATION, STEP_AFFINE, STEP_POLYNOMIAL, STEP_MADRID, STEP_MAP;
extern const struct step_kind STEP_GEOCENTRIC;                          /* figures */
extern const struct step_kind STEP_TRANSVERSE_MERCATOR, STEP_MAP_SCALE; /* map */
extern const struct step_kind STEP_HEIGHT_OFFSET, STEP_HEIGHT_GRID;     /* height */
extern const struct step_kind STEP_HEIGHT_SLOPE;                        /* slope */
extern const struct step_kind STEP_HEIGHT_SURFACE;                      /* surface */
extern const struct step_kind STEP_HOLD_POSITION, STEP_HOLD_HEIGHT;     /* restores */

struct topocentric_spec {
    struct datum_figures figures;
    double origin[3];
    bool is_geocentric; /* the origin is X Y Z, and not angles and a height */
};

struct helmert_spec {
    struct helmert_parameters parameters;
    double year; /* of the points; 0 if each has its own */
};

enum velocity_source { NO_VELOCITY, OF_PLATE, OF_GRID, GIVEN_LOCAL, GIVEN_GEOCENTRIC };

struct velocity {
    enum velocity_source source;
    double vector[3]; /* a plate's rotation; or east, north and up, or X Y Z, in metres a year */
    const char *plate;
    struct grid_files files;
};

/* From `year` to `year_out`; or else from `epoch` to `year`; or else by `span`. A year that is not
 * given is 0, and `year` is then each point's own. */
struct motion_spec {
    struct velocity velocity;
    double year, year_out, epoch, span;
};

struct offset_spec {
    double lat, lon, height;           /* in arc-seconds and metres */
    double from_meridian, to_meridian; /* in degrees */
    bool changes_datum;                /* even by 0, which says that two datums are the same */
    bool changes_height, only_checks;
    struct boxes area;     /* a source outside it fails, unless it has no boxes */
    const char *area_name; /* or null */
};

struct deformation_spec {
    struct grid_files file;
    double year; /* 0 if each point has its own */
};

struct grid_spec {
    struct grid_files files;
    bool keeps_height; /* even if the files have shifts for it */
    /* For geocentric shifts: the system in which the nodes lie, and its ellipsoid if not GRS80. */
    enum nodes_side { NODES_AS_FILE_SAYS, NODES_IN_SOURCE, NODES_IN_TARGET } nodes;
    struct ellipsoid ellipsoid;
};

struct polynomial_spec {
    const struct polynomial *terms;
    const double *pairs; /* those that a complex one was made from; or null */
};

struct map_spec {
    const struct projection *projection;
    struct map_parameters given;
    double meridian;   /* that the longitudes count from */
    struct boxes area; /* where the grid is used, if that is known */
};

struct height_spec {
    struct height_side {
        enum height_sort sort;
        double unit; /* in metres; 0 if none is given */
    } in, out;
    double before, after; /* metres to add, before and after a change of direction */

    struct grid_files files;
    enum grid_kind content; /* GRID_VERTICAL is offsets; any other is taken for a geoid */
    double factor;          /* for the files' values, which are then added */
    bool adds_geoid;        /* so the whole step runs the other way */
};

/* An initialiser names its kind's member even if that is all zeros: C is sure to clear only the
 * first member of a union. */
struct step_spec {
    const struct step_kind *kind;
    union {
        struct datum_figures figures;
        struct topocentric_spec topocentric;
        struct helmert_spec helmert;
        struct motion_spec motion;
        struct molodensky molodensky;
        struct offset_spec offset;
        struct grid_spec grid;
        struct deformation_spec deformation;
        struct affine affine;
        struct polynomial_spec polynomial;
        struct madrid madrid;
        struct map_spec map;
        struct height_spec height;
        struct vertical_slope slope;
        const struct polynomial *surface;
        bool restores; /* what an earlier step has saved */
    };
    bool inverse;
    struct axis_orders orders;    /* of what it reads and writes */
    bool exchanges_axes;          /* it writes the first two in the other order than it reads */
    enum axis_order fitted_order; /* of the plane coordinates that its parameters were made for */
    struct extent control[2];     /* of the points that they were fitted to: source, and target */

    /* The user's own spelling, which --show gives back; null or false if there is none. No step
     * reads it. */
    struct {
        const char *boxes, *zone, *in, *out, *interpolation;
        bool has_meridian, has_northing_first;
    } typed;
};

#endif
