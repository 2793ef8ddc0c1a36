#include "filter/filter.h"
#include "step/ellipsoid_keys.h"
#include "step/tmerc_keys.h"

static const struct tool TOOL = {
    .name = "tm2geo",
    .summary = "Transverse Mercator, UTM or Gauss-Krueger to angles: E N -> lat lon.",
    .example = "echo P1 4401491.117 39469401.163 | tm2geo ellps=CGCS2000 gk3=auto --ne -d",
    .options = FILTER_OPTIONS | ANGLES_OUT_OPTIONS | OPTION(NE) | OPTION(SHOW_PROJ),
    .tables = {TMERC_PARAMS, ELLIPSOID_PARAMS, MERIDIAN_PARAMS},
    .proj = TMERC_PROJ,
};

int main(int argc, char **argv)
{
    struct command *command = command_parse(&TOOL, argc, argv);
    const struct tmerc tm = command_tmerc(command, true);
    if (command->show)
        return show_tmerc(command, &tm.given, true);
    return filter_run(
        command, &(struct filter){
                     {.kind = KIND_GRID, .count = 2}, KIND_GEO, WRITES_XY, &TMERC_INVERSE, &tm});
}
