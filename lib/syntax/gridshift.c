#include "cli/show.h"
#include "io/notice.h"
#include "syntax/filters.h"
#include "syntax/grid_keys.h"

static const struct param_row PARAMS[] = {
    {"grid|grids", PARAM_TEXT, "FILE[,FILE...]; the first that covers a point wins", NULL},
    {"no_z_transform", PARAM_SWITCH, NULL, NULL},
    {0},
};

static void read_keys(struct command *command, struct step_spec *spec)
{
    const struct params *params = &command->params;
    params_require(params, "grid", "no grid; give grid=FILE");
    spec->kind = &STEP_GRID;
    spec->grid = (struct grid_spec){params_grid_files(params, "grid"),
                                    param_is(params, "proj", "hgridshift") ||
                                        param_find(params, "no_z_transform")};
}

static void check(const struct command *command, const struct step *step)
{
    const struct options *options = &command->options;
    if (step->grids.kind == GRID_ANGULAR)
        options_forbid(options, OPTION(NE), "is for a map grid, and this grid shifts angles");
    if (step->grids.kind != GRID_PLANAR)
        return;
    if (step->grids.main.at[0].axes == AXES_UNNAMED && option_given(options, OPT_NE))
        warning("--ne has no effect, because this table takes the order of the points that it was "
                "fitted to; leave it out");
    options_forbid(options, ANGLES_OPTIONS,
                   "is for angles, and this grid shifts eastings and northings");
}

/* PROJ's hgridshift is bilinear, and only for angles. Its gridshift came with PROJ 9.2. */
static void show_for_proj(const struct step *step, bool inverse)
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
    const struct grid_set *grids = &step->grids;
    show_grids("grid", &step->spec, &step->spec.grid.files);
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
    .read = read_keys,
    .check = check,
    .show = show,
    .needs_pipeline = true,
};
