#include "filter/filter.h"
#include "step/ellipsoid_keys.h"
#include "step/geocentric_keys.h"

static const struct tool TOOL = {
    .name = "ecef2geo",
    .summary = "Geocentric X Y Z to latitude, longitude and height: X Y Z -> lat lon h.",
    .example = "echo P1 3771878.84 140349.83 5124421.30 | ecef2geo ellps=intl -d -p 2",
    .options = FILTER_OPTIONS | ANGLES_OUT_OPTIONS | OPTION(SHOW_PROJ),
    .tables = {ELLIPSOID_PARAMS, MERIDIAN_PARAMS, GEOCENTRIC_PARAMS},
    .proj = GEOCENTRIC_PROJ,
};

int main(int argc, char **argv)
{
    struct command *command = command_parse(&TOOL, argc, argv);
    const struct geocentric earth = command_geocentric(command, true);
    if (command->show)
        return show_geocentric(command, true);
    return filter_run(
        command, &(struct filter){READS_XYZ, KIND_GEO, WRITES_XYZ, &GEOCENTRIC_INVERSE, &earth});
}
