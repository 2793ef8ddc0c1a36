/* The grids of any step, and positions that are shifted by them. */
#include "grid/load.h"
#include "grid/shift.h"
#include "grid/tree.h"
#include "step/step.h"

static void set_interpolation(const struct grid_list *list, enum interpolation interpolation)
{
    for (size_t i = 0; i < list->count && interpolation != AS_THE_FILE_SAYS; i++)
        list->at[i].biquadratic = interpolation == ALWAYS_BIQUADRATIC;
}

struct step_fault load_grid(struct grid_set *grids, char path[PATH_BYTES], enum grid_kind wanted)
{
    const char *const problem = grids_load(grids, path, wanted);
    if (problem == GRID_IS_OUTPUT)
        return fault_in(IN_USE, "%s %s", path, problem);
    return problem ? fault_in(IN_GRID_FILE, "%s: %s", path, problem) : NO_FAULT;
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
    set_interpolation(&step->grids.main, files->interpolation);
    set_interpolation(&step->grids.heights, files->interpolation);
    const char *const problem = grid_trees_build(&step->grids);
    return problem ? fault_in(IN_GRID_FILE, "%s", problem) : NO_FAULT;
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

static struct step_fault prepare_grid(struct step *step)
{
    const struct step_fault fault = step_load_grids(step, &step->spec.grid.files, GRID_ANGULAR);
    if (fault.text)
        return fault;
    if (step->spec.grid.keeps_height)
        step->grids.heights.count = 0;
    const struct shape reads = shape_of_grids(step);
    step->signature =
        (struct signature){reads, reads.kind, .writes = reads.count == 3 ? WRITES_XYZ : WRITES_XY};
    return step_set_kernel(step, step->inverse ? &GRID_INVERSE : &GRID_FORWARD, &step->grids,
                           sizeof step->grids);
}

const struct step_kind STEP_GRID = {prepare_grid, "gridshift", NULL};
