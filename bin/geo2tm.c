#include "filter/filter.h"
#include "step/ellipsoid_keys.h"
#include "step/tmerc_keys.h"

static const struct tool TOOL = {
    .name = "geo2tm",
    .summary = "Projects to transverse Mercator, UTM or Gauss-Krueger: lat lon -> E N.",
    .example = "echo P1 39.74693046 116.6429889 48.2 | geo2tm ellps=CGCS2000 gk3=39 -p 3",
    .options = FILTER_OPTIONS | ANGLES_IN_OPTIONS | OPTION(NE) | OPTION(SHOW_PROJ),
    .tables = {TMERC_PARAMS, ELLIPSOID_PARAMS, MERIDIAN_PARAMS},
    .proj = TMERC_PROJ,
};

int main(int argc, char **argv)
{
    struct command *command = command_parse(&TOOL, argc, argv);
    const struct tmerc tm = command_tmerc(command, false);
    if (command->show)
        return show_tmerc(command, &tm.given, false);
    return filter_run(command,
                      &(struct filter){READS_LAT_LON, KIND_GRID, WRITES_XY, &TMERC_FORWARD, &tm});
}
