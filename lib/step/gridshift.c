#include "cli/show.h"
#include "grid/interpolate.h"
#include "step/grid_keys.h"
#include "step/operations.h"

static const struct param_row PARAMS[] = {
    {"grid|grids", PARAM_TEXT, "FILE[,FILE...], NTv2 or .las; the first to cover wins", NULL},
    {0},
};

static void prepare(struct step *step)
{
    const struct command *command = &step->command;
    params_require(&command->params, "grid", "no grid; give grid=FILE");
    const struct grid_list grids = command_grids(command, "grid", FOR_SHIFTS);
    step_set(step, (struct signature){LAT_LON, KIND_GEO, WRITES_XY, 0},
             command->inverse ? &GRID_INVERSE : &GRID_FORWARD, &grids, sizeof grids);
}

static void show(struct step *step, bool inverse)
{
    if (inverse)
        show_refuse_inverse();
    show_begin("gridshift", NULL);
    show_grids(&step->command, "grid");
}

const struct operation GRIDSHIFT_OPERATION = {
    .tool =
        {
            .name = "gridshift",
            .summary = "Shifts a datum by an NTv2 or NADCON grid: lat lon -> lat lon.",
            .example = "echo P1 50.0 10.0 | gridshift grid=BETA2007.gsb",
            .options = FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(INVERSE),
            .tables = {PARAMS},
            .proj = "hgridshift",
        },
    .prepare = prepare,
    .show = show,
};
