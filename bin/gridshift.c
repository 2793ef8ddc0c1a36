#include "cli/show.h"
#include "filter/filter.h"
#include "grid/interpolate.h"
#include "grid/load.h"

static const struct param_row PARAMS[] = {
    {"grid|grids", PARAM_TEXT, "FILE[,FILE...], NTv2 or .las; the first to cover wins", NULL},
    {0},
};

static const struct tool TOOL = {
    .name = "gridshift",
    .summary = "Shifts a datum by an NTv2 or NADCON grid: lat lon -> lat lon.",
    .example = "echo P1 50.0 10.0 | gridshift grid=BETA2007.gsb",
    .options = FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(INVERSE),
    .tables = {PARAMS},
    .proj = "hgridshift",
};

int main(int argc, char **argv)
{
    struct command *command = command_parse(&TOOL, argc, argv);
    params_require(&command->params, "grid", "no grid; give grid=FILE");
    const char *const names = param_text(&command->params, "grid", "");
    if (command->show) {
        if (command->inverse)
            show_refuse_inverse();
        show_begin(TOOL.name, NULL);
        show_text("grid", names);
        return show_end();
    }
    const struct grid_list grids = grids_load(names, FOR_SHIFTS);
    const struct kernel *kernel = command->inverse ? &GRID_INVERSE : &GRID_FORWARD;
    return filter_run(command,
                      &(struct filter){READS_LAT_LON, KIND_GEO, WRITES_XY, kernel, &grids});
}
