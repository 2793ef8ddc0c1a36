/* A step: a spec made ready to move blocks of points. Nothing in this folder prints or ends the
 * tool, so a step can be prepared, tried and thrown away. */
#ifndef STEP_STEP_H
#define STEP_STEP_H

#include "geodesy/offset.h"
#include "geodesy/plausibility.h"
#include "grid/triangle_index.h"
#include "projection/map.h"
#include "step/signature.h"
#include "step/spec.h"
#include "text/reason.h"

/* Why a spec cannot be run, and which part of it is to blame. */
struct step_fault {
    const char *text; /* null if all is well. It lasts until the next fault */
    enum fault_subject {
        IN_USE,
        IN_PARAMETERS,
        IN_ELLIPSOID,
        IN_SCALE,
        IN_UNIT,
        IN_AXES,
        IN_PREFIX,
        IN_SOURCE_HEIGHTS,
        IN_GRID_NAMES,
        IN_GRID_FILE
    } subject;
};

#define NO_FAULT ((struct step_fault){NULL, IN_USE})

/* The kernels that say how plausible a step's sources are, and its results. Either may be null. */
struct judges {
    const struct kernel *before, *after;
    struct map_reach reach; /* for those that take it */
};

struct step {
    struct step_spec spec;
    bool is_for_show; /* it will not run, so a grid that is missing is passed over */
    bool inverse;     /* the way that it really runs */
    struct signature signature;
    const struct kernel *kernel;
    const struct kernel *in_plan; /* finds the same positions without the heights; or null */
    void *prepared;
    struct grid_set grids;
    struct triangle_index triangles;
    struct datum_figures source, target; /* of the angles that it reads, and writes */
    enum axis_order order;               /* that its parameters, or its table, were made for */
    struct judges judges;
};

/* Call step_free() afterwards, even after a fault. */
struct step_fault step_prepare(struct step *step, const struct step_spec *spec, bool is_for_show);
void step_free(struct step *step);

/* That of the filter which does the same. */
const char *step_name(const struct step_spec *spec);

/* For those who need to check a spec, or to know what it comes to, without a step. */
struct step_fault check_helmert(const struct helmert_parameters *given);
struct helmert_parameters helmert_of_spec(const struct helmert_spec *spec);
struct vertical_offset offset_of_spec(const struct height_spec *spec, bool inverse);
struct step_fault map_of_spec(const struct map_spec *spec, struct map_system *map);

/* Of a prepared step with geocentric shifts. */
bool has_nodes_in_target(const struct step *step);

/* Adds one file to a set. */
struct step_fault load_grid(struct grid_set *grids, char path[PATH_BYTES], enum grid_kind wanted);

/* ---- For the file of each kind of step ---- */

/* Each is defined beside the code that prepares it, so that a tool carries only its own. */
struct step_kind {
    /* Checks step->spec, sets the signature, and ends with step_set_kernel(). */
    struct step_fault (*prepare)(struct step *step);
    const char *name, *twin; /* of the filter that does the same; and of its inverse, or null */
};

/* Keeps a copy of `prepared` for the kernel. */
struct step_fault step_set_kernel(struct step *step, const struct kernel *kernel,
                                  const void *prepared, size_t size);

/* Sets step->grids. */
struct step_fault step_load_grids(struct step *step, const struct grid_files *files,
                                  enum grid_kind wanted);

/* After that, for a triangulation: sets step->triangles, and `kind` to what their vertices are. */
struct step_fault step_index_triangles(struct step *step, enum kind *kind);

/* That of the coordinates which a table of nodes was made for, if it says. */
enum axis_order order_of_table(const struct grid_set *grids);

PRINTF_LIKE(2, 3) struct step_fault fault_in(enum fault_subject subject, const char *format, ...);

/* The shapes that several steps read. */
extern const struct shape LAT_LON, LAT_LON_HEIGHT, EAST_NORTH, PLANE_XY, GEOCENTRIC_XYZ,
    XYZ_AND_YEAR;

#endif
