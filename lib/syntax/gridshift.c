#include "cli/show.h"
#include "grid/load.h"
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/grid_keys.h"
#include "syntax/pipeline/show.h"

#define NODE_SIDES "input_crs|output_crs"

static const struct param_row PARAMS[] = {
    {"grid|grids|file", PARAM_TEXT, "FILE[,FILE...]; the first that covers a point wins", NULL},
    {"grid_ref", PARAM_CHOICE, "input_crs or output_crs: where geocentric nodes lie", NODE_SIDES},
    {"ellps", PARAM_TEXT, NULL, NULL},
    {"a b", PARAM_METRES, NULL, NULL},
    {"rf f", PARAM_NUMBER, NULL, NULL},
    {"no_z_transform", PARAM_SWITCH, NULL, NULL},
    {0},
};

#define NODE_ELLIPSOID_KEYS "ellps a b rf f"

/* PROJ does not ask the file where the nodes lie, and its other operations ignore an ellipsoid. */
static void read_keys(struct command *command, struct step_spec *spec)
{
    struct params *params = &command->params;
    params_require(params, "grid", "no grid; give grid=FILE");
    spec->kind = &STEP_GRID;
    spec->grid = (struct grid_spec){params_grid_files(params, "grid"),
                                    .keeps_height = param_is(params, "proj", "hgridshift") ||
                                                    param_find(params, "no_z_transform")};
    if (param_find(params, "grid_ref") || param_is(params, "proj", "xyzgridshift"))
        spec->grid.nodes =
            param_is(params, "grid_ref", "output_crs") ? NODES_IN_TARGET : NODES_IN_SOURCE;
    if (param_is_of_proj(params, param_find(params, NODE_ELLIPSOID_KEYS)) &&
        !param_is(params, "proj", "xyzgridshift"))
        params_drop(params, NODE_ELLIPSOID_KEYS);
    if (param_find(params, NODE_ELLIPSOID_KEYS))
        spec->grid.ellipsoid = params_ellipsoid(params);
}

static void check_geocentric(const struct command *command, const struct step *step)
{
    const struct params *params = &command->params;
    if (param_is(params, "proj", "hgridshift|gridshift"))
        params_refuse(params, param_find(params, "grid"),
                      "a grid of geocentric shifts, which is for +proj=xyzgridshift");
    params_forbid(params, "no_z_transform", "does not go with geocentric shifts; leave it out");
    options_forbid(&command->options, ANGLES_OPTIONS | OPTION(NE),
                   "does not go with a grid of geocentric shifts, which reads X Y Z; put geo2ecef "
                   "before it, and ecef2geo after it");
    if (!param_find(params, "grid_ref") && !has_nodes_in_target(step) &&
        grids_lie_in_target(&step->grids))
        warning("the grid's nodes lie in the system that it leads to, but PROJ's default is the "
                "other, and may be a centimetre out; add +grid_ref=output_crs");
}

static void check(const struct command *command, const struct step *step)
{
    const struct options *options = &command->options;
    const enum kind kind = step->signature.reads.kind;
    check_triangles(command, step);
    if (kind == KIND_ECEF) {
        check_geocentric(command, step);
        return;
    }
    if (step->grids.kind == GRID_NONE)
        return;
    params_forbid(&command->params, NODE_ELLIPSOID_KEYS, "is for a grid of geocentric shifts");
    if (kind == KIND_GEO) {
        options_forbid(options, OPTION(NE), "is for a map grid, and this grid shifts angles");
        return;
    }
    if (kind == KIND_PLANE && step->grids.main.at[0].axes == AXES_UNNAMED &&
        option_given(options, OPT_NE))
        warning("--ne has no effect, because this table takes the order of the points that it was "
                "fitted to; leave it out");
    options_forbid(options, ANGLES_OPTIONS,
                   "is for angles, and this grid shifts eastings and northings");
}

/* Whether the file has shifts for heights, which the step leaves out. */
static bool drops_heights(const struct step *step)
{
    const struct triangulation *mesh = step->grids.triangulation;
    return step->spec.grid.keeps_height &&
           (mesh ? mesh->shifts_heights : step->grids.heights.room > 0);
}

static void show_nodes(const struct step *step)
{
    const struct ellipsoid given = step->spec.grid.ellipsoid;
    show_text("grid_ref", has_nodes_in_target(step) ? "output_crs" : "input_crs");
    if (given.a != 0)
        show_ellipsoid(given);
    else if (show_is_for_proj())
        show_text("ellps", "GRS80");
}

static void show_geocentric_for_proj(const struct step *step)
{
    if (grids_are_biquadratic(&step->grids))
        refuse_command("PROJ's xyzgridshift is always bilinear; give interpolation=bilinear");
    show_begin(NULL, "xyzgridshift");
    show_grids_for_proj(&step->spec.grid.files, ".tif|.tiff");
    show_nodes(step);
}

/* PROJ's hgridshift is bilinear, and only for angles. Its gridshift came with PROJ 9.2. */
static void show_grid_for_proj(const struct step *step)
{
    const struct grid_set *grids = &step->grids;
    const bool is_plain =
        grids->kind != GRID_PLANAR && grids->heights.count == 0 && !grids_are_biquadratic(grids);
    show_begin(NULL, is_plain ? "hgridshift" : "gridshift");
    show_grids_for_proj(&step->spec.grid.files, is_plain ? ".tif|.tiff|.gsb" : ".tif|.tiff");
    if (!is_plain)
        show_text("interpolation", grids_are_biquadratic(grids) ? "biquadratic" : "bilinear");
    if (!is_plain && grids->heights.count == 0)
        show_text("no_z_transform", NULL);
}

static void show_for_proj(const struct step *step, bool inverse)
{
    if (step->grids.triangulation) {
        const bool holds_height = drops_heights(step) && !pipeline_show_keeps_height();
        if (holds_height)
            pipeline_show_hold(true, true);
        show_triangles_for_proj(step, &step->spec.grid.files, inverse);
        if (holds_height)
            pipeline_show_hold(false, true);
        return;
    }
    if (step->signature.reads.kind == KIND_ECEF)
        show_geocentric_for_proj(step);
    else
        show_grid_for_proj(step);
    if (inverse)
        show_text("inv", NULL);
}

static void show(const struct step *step, bool inverse)
{
    if (show_is_for_proj()) {
        show_for_proj(step, inverse);
        return;
    }
    if (inverse)
        show_refuse_inverse();
    show_begin("gridshift", NULL);
    show_grids("grid", &step->spec, &step->spec.grid.files);
    if (step->signature.reads.kind == KIND_ECEF)
        show_nodes(step);
    if (drops_heights(step))
        show_text("no_z_transform", NULL);
}

const struct filter GRIDSHIFT_FILTER = {
    .tool =
        {
            .name = "gridshift",
            .summary = "Shifts by a grid, a triangulation or a table: lat lon, E N, or X Y Z.",
            .example = "echo P1 50.0 10.0 | gridshift grid=BETA2007.gsb",
            .options =
                FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(NE) | OPTION(INVERSE) | OPTION(SHOW_PROJ),
            .tables = {PARAMS, INTERPOLATION_PARAMS},
            .proj = "hgridshift|gridshift|xyzgridshift|tinshift",
        },
    .read = read_keys,
    .check = check,
    .show = show,
    .needs_pipeline = true,
};
