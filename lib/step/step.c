#include "step/step.h"

#include "grid/load.h"
#include "grid/tree.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

const struct shape LAT_LON = {.kind = KIND_GEO, .count = 2};
const struct shape LAT_LON_HEIGHT = {.kind = KIND_GEO, .count = 3, .optional_height = true};
const struct shape EAST_NORTH = {.kind = KIND_GRID, .count = 2};
const struct shape PLANE_XY = {.kind = KIND_PLANE, .count = 2};
const struct shape GEOCENTRIC_XYZ = {.kind = KIND_ECEF, .count = 3};
const struct shape XYZ_AND_YEAR = {.kind = KIND_ECEF, .count = 4};

static const struct {
    step_preparer *prepare;
    const char *name, *twin; /* the second is that of the inverse, if it has its own */
} STEP_KINDS[] = {
    [STEP_GEOCENTRIC] = {prepare_geocentric, "geo2ecef", "ecef2geo"},
    [STEP_TOPOCENTRIC] = {prepare_topocentric, "ecef2enu", NULL},
    [STEP_HELMERT] = {prepare_helmert, "helmert", NULL},
    [STEP_MOTION] = {prepare_motion, "epochshift", NULL},
    [STEP_MOLODENSKY] = {prepare_molodensky, "molodensky", NULL},
    [STEP_OFFSET] = {prepare_offset, "geoshift", NULL},
    [STEP_GRID] = {prepare_grid, "gridshift", NULL},
    [STEP_AFFINE] = {prepare_affine, "affine2d", NULL},
    [STEP_POLYNOMIAL] = {prepare_polynomial, "polyxform", NULL},
    [STEP_MADRID] = {prepare_madrid, "polyxform", NULL},
    [STEP_TRANSVERSE_MERCATOR] = {prepare_map, "geo2tm", "tm2geo"},
    [STEP_MAP] = {prepare_map, "geo2map", "map2geo"},
    [STEP_MAP_SCALE] = {prepare_map_scale, "mapscale", NULL},
    [STEP_HEIGHT_OFFSET] = {prepare_height_offset, "vshift", NULL},
    [STEP_HEIGHT_GRID] = {prepare_height_grid, "vshift", NULL},
    [STEP_HEIGHT_SURFACE] = {prepare_height_surface, "vshift", NULL},
    [STEP_HOLD_POSITION] = {prepare_hold, "geoshift", NULL},
    [STEP_HOLD_HEIGHT] = {prepare_hold, "vshift", NULL},
};

struct step_fault step_prepare(struct step *step, const struct step_spec *spec, bool is_for_show)
{
    *step = (struct step){.spec = *spec,
                          .is_for_show = is_for_show,
                          .inverse = spec->inverse,
                          .order = spec->fitted_order};
    return STEP_KINDS[spec->kind].prepare(step);
}

void step_free(struct step *step)
{
    free(step->prepared);
    grid_set_free(&step->grids);
}

const char *step_name(const struct step_spec *spec)
{
    const char *const twin = STEP_KINDS[spec->kind].twin;
    return spec->inverse && twin ? twin : STEP_KINDS[spec->kind].name;
}

struct step_fault fault_in(enum fault_subject subject, const char *format, ...)
{
    static char text[2 * PATH_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return (struct step_fault){text, subject};
}

struct step_fault step_set_kernel(struct step *step, const struct kernel *kernel,
                                  const void *prepared, size_t size)
{
    step->kernel = kernel;
    step->prepared = malloc(size);
    if (!step->prepared)
        return fault_in(IN_USE, "out of memory");
    memcpy(step->prepared, prepared, size);
    return NO_FAULT;
}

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
