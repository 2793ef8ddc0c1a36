#include "cli/show.h"
#include "grid/shift.h"
#include "io/notice.h"
#include "syntax/filters.h"
#include "syntax/grid_keys.h"

static const struct param_row PARAMS[] = {
    {"grid|grids", PARAM_TEXT, "FILE[,FILE...]; the first that covers a point wins", NULL},
    {"no_z_transform", PARAM_SWITCH, NULL, NULL},
    {0},
};

/* A fit's table takes the coordinates just as the fit's parameters do, unless --ne says more. */
static struct signature planar_signature(struct step *step, const struct grid_set *grids)
{
    const enum table_axes axes = grids->main.at[0].axes;
    const bool north_first = option_given(&step->command.options, OPT_NE);
    if (axes == AXES_OF_MAP || (axes == AXES_EAST_FIRST && north_first))
        return (struct signature){EAST_NORTH, KIND_GRID, WRITES_XY, .turned = 0};
    if (axes == AXES_UNNAMED && north_first)
        warning("--ne has no effect, because this table takes the order of the points that it was "
                "fitted to; leave it out");
    step->command.options.value[OPT_NE] = NULL;
    step->order = grids_order(grids);
    return (struct signature){PLANE_XY, KIND_PLANE, WRITES_XY, .turned = 0};
}

static void prepare(struct step *step)
{
    const struct command *command = &step->command;
    params_require(&command->params, "grid", "no grid; give grid=FILE");
    struct grid_set grids = command_grids(command, "grid", GRID_ANGULAR);
    struct signature signature = {LAT_LON, KIND_GEO, WRITES_XY, .turned = 0};
    if (param_is(&command->params, "proj", "hgridshift") ||
        param_find(&command->params, "no_z_transform"))
        grids.heights.count = 0;
    if (grids.heights.count > 0)
        signature = (struct signature){LAT_LON_HEIGHT, KIND_GEO, WRITES_XYZ, .turned = 0};
    if (grids.kind == GRID_PLANAR)
        signature = planar_signature(step, &grids);
    if (grids.kind != GRID_NONE)
        options_forbid(&command->options, grids.kind == GRID_PLANAR ? ANGLES_OPTIONS : OPTION(NE),
                       grids.kind == GRID_PLANAR
                           ? "is for angles, and this grid shifts eastings and northings"
                           : "is for a map grid, and this grid shifts angles");
    step_set(step, signature, command->inverse ? &GRID_INVERSE : &GRID_FORWARD, &grids,
             sizeof grids);
}

/* PROJ's hgridshift is bilinear, and only for angles. Its gridshift came with PROJ 9.2. */
static void show_for_proj(const struct step *step, bool inverse)
{
    const struct grid_set *grids = step->prepared;
    const bool is_plain =
        grids->kind != GRID_PLANAR && grids->heights.count == 0 && !grids_are_biquadratic(grids);
    show_begin(NULL, is_plain ? "hgridshift" : "gridshift");
    show_grids_for_proj(&step->command, "grid", is_plain ? ".tif|.tiff|.gsb" : ".tif|.tiff");
    if (!is_plain)
        show_text("interpolation", grids_are_biquadratic(grids) ? "biquadratic" : "bilinear");
    if (!is_plain && grids->heights.count == 0)
        show_text("no_z_transform", NULL);
    if (inverse)
        show_text("inv", NULL);
}

static void show(struct step *step, bool inverse)
{
    if (show_is_for_proj()) {
        show_for_proj(step, inverse);
        return;
    }
    if (inverse)
        show_refuse_inverse();
    show_begin("gridshift", NULL);
    const struct grid_set *grids = step->prepared;
    show_grids(&step->command, "grid", "grid");
    if (grids->heights.room > 0 && grids->heights.count == 0)
        show_text("no_z_transform", NULL);
}

const struct filter GRIDSHIFT_FILTER = {
    .tool =
        {
            .name = "gridshift",
            .summary = "Shifts by a GeoTIFF, NTv2 or NADCON grid or a table: lat lon, or E N.",
            .example = "echo P1 50.0 10.0 | gridshift grid=BETA2007.gsb",
            .options =
                FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(NE) | OPTION(INVERSE) | OPTION(SHOW_PROJ),
            .tables = {PARAMS, INTERPOLATION_PARAMS},
            .proj = "hgridshift|gridshift",
        },
    .prepare = prepare,
    .show = show,
    .needs_pipeline = true,
};
