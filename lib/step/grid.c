/* The grids of any step, and positions that are shifted by them. */
#include "grid/addresses.h"
#include "grid/load.h"
#include "grid/look_up.h"
#include "grid/shift.h"
#include "grid/triangle_shift.h"
#include "step/step.h"

#include <unistd.h>

struct step_fault load_grid(struct grid_set *grids, char path[PATH_BYTES], enum grid_kind wanted)
{
    const char *const problem = grids_load(grids, path, wanted);
    if (problem == GRID_IS_OUTPUT)
        return fault_in(IN_USE, "%s %s", path, problem);
    if (!problem)
        return NO_FAULT;
    return fault_in(IN_GRID_FILE, "%s: %s%s", path, problem,
                    access(path, F_OK) == 0 ? "" : grid_advice(path).text);
}

struct step_fault step_load_grids(struct step *step, const struct grid_files *files,
                                  enum grid_kind wanted)
{
    struct span names = span_of(files->names);
    for (struct found_grid found; grid_next(files->folder, &names, &found);) {
        if (span_is_empty(found.name))
            return fault_in(IN_GRID_NAMES, "an empty name in the list of grids");
        if (found.place == GRID_MISSING && step->is_for_show)
            continue;
        const struct step_fault fault = load_grid(&step->grids, found.path, wanted);
        if (fault.text)
            return fault;
    }
    if (files->interpolation != AS_THE_FILE_SAYS)
        grids_set_interpolation(&step->grids, files->interpolation == ALWAYS_BIQUADRATIC);
    const char *const problem = grid_set_prepare(&step->grids, true);
    return problem ? fault_in(IN_GRID_FILE, "%s", problem) : NO_FAULT;
}

/* Where the file does not tell, the user's --lonlat does. */
struct step_fault step_index_triangles(struct step *step, enum kind *kind)
{
    const struct triangulation *mesh = step->grids.triangulation;
    const bool is_angular = mesh->units == VERTICES_UNNAMED ? step->spec.orders.angles == EAST_FIRST
                                                            : mesh->units == VERTICES_IN_DEGREES;
    *kind = is_angular ? KIND_GEO : KIND_GRID;
    return triangle_index_open(&step->triangles, mesh, step->inverse, is_angular)
               ? NO_FAULT
               : fault_in(IN_USE, "out of memory");
}

enum axis_order order_of_table(const struct grid_set *grids)
{
    const enum table_axes axes = grids->main.at[0].axes;
    if (axes == AXES_EAST_FIRST)
        return EAST_FIRST;
    return axes == AXES_NORTH_FIRST ? NORTH_FIRST : ORDER_UNKNOWN;
}

/* A fit's table takes the coordinates as the fit's parameters do, unless the user says more. */
static struct shape shape_of_grids(struct step *step)
{
    const struct grid_set *grids = &step->grids;
    if (grids->kind != GRID_PLANAR)
        return grids->heights.count > 0 ? LAT_LON_HEIGHT : LAT_LON;
    const enum table_axes axes = grids->main.at[0].axes;
    if (axes == AXES_OF_MAP || (axes == AXES_EAST_FIRST && step->spec.orders.grid == NORTH_FIRST))
        return EAST_NORTH;
    step->order = order_of_table(grids);
    return PLANE_XY;
}

static struct signature signature_of_shift(struct shape reads)
{
    return (struct signature){reads, reads.kind,
                              .writes = reads.count == 3 ? WRITES_XYZ : WRITES_XY};
}

static struct step_fault prepare_triangles(struct step *step)
{
    const bool shifts_heights =
        step->grids.triangulation->shifts_heights && !step->spec.grid.keeps_height;
    const double sign = step->inverse ? -1 : 1;
    struct shape reads = shifts_heights ? LAT_LON_HEIGHT : LAT_LON;
    const struct step_fault fault = step_index_triangles(step, &reads.kind);
    const struct triangle_shift shift = {&step->triangles, sign, shifts_heights ? sign : 0};
    reads.heights = shifts_heights ? LEVELLED : reads.heights;
    step->signature = signature_of_shift(reads);
    return fault.text ? fault : step_set_kernel(step, &TRIANGLE_SHIFT, &shift, sizeof shift);
}

bool has_nodes_in_target(const struct step *step)
{
    const enum nodes_side said = step->spec.grid.nodes;
    return said == NODES_AS_FILE_SAYS ? grids_lie_in_target(&step->grids) : said == NODES_IN_TARGET;
}

/* With the nodes in the target, the way back is the plain one, and the way forwards is iterated. */
static struct step_fault prepare_geocentric_shifts(struct step *step)
{
    const struct ellipsoid given = step->spec.grid.ellipsoid;
    const bool is_turned = has_nodes_in_target(step);
    const struct grid_motion prepared = {
        {.field = &GRID_VELOCITY_FIELD,
         .ellipsoid =
             geocentric_prepare(given.a != 0 ? given : (struct ellipsoid){GRS80_FIGURES}, 0),
         .interval.years = is_turned ? -1 : 1,
         .inverse = step->inverse != is_turned},
        step->grids};
    step->signature = signature_of_shift(GEOCENTRIC_XYZ);
    step->signature.reads.if_only_two =
        "the grid has geocentric shifts, and so reads X Y Z; for angles, use crs2crs, or put "
        "geo2ecef before it and ecef2geo after it";
    step->judges.before = &JUDGE_ON_EARTH;
    return step_set_kernel(step, &MOTION, &prepared, sizeof prepared);
}

static struct step_fault prepare_grid(struct step *step)
{
    const struct grid_spec *spec = &step->spec.grid;
    const enum grid_kind wanted =
        spec->nodes == NODES_AS_FILE_SAYS ? GRID_ANGULAR : GRID_GEOCENTRIC;
    const struct step_fault fault = step_load_grids(step, &spec->files, wanted);
    if (fault.text)
        return fault;
    if (step->grids.triangulation)
        return prepare_triangles(step);
    if (wanted == GRID_GEOCENTRIC || step->grids.kind == GRID_GEOCENTRIC)
        return prepare_geocentric_shifts(step);
    if (spec->keeps_height)
        step->grids.heights.count = 0;
    step->signature = signature_of_shift(shape_of_grids(step));
    const struct kernel *const in_3d = step->inverse ? &GRID_INVERSE_IN_3D : &GRID_FORWARD_IN_3D;
    step->in_plan = step->inverse ? &GRID_INVERSE : &GRID_FORWARD;
    return step_set_kernel(step, step->grids.heights.count > 0 ? in_3d : step->in_plan,
                           &step->grids, sizeof step->grids);
}

const struct step_kind STEP_GRID = {prepare_grid, "gridshift", NULL};
