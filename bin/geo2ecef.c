#include "filter/filter.h"
#include "step/ellipsoid_keys.h"
#include "step/geocentric_keys.h"

static const struct tool TOOL = {
    .name = "geo2ecef",
    .summary = "Latitude, longitude and height to geocentric X Y Z: lat lon [h] -> X Y Z.",
    .example = "echo P1 53:48:33.82N 2:07:46.38E 73 | geo2ecef ellps=GRS80 -p 3",
    .options = FILTER_OPTIONS | ANGLES_IN_OPTIONS | OPTION(SHOW_PROJ),
    .tables = {ELLIPSOID_PARAMS, MERIDIAN_PARAMS, GEOCENTRIC_PARAMS},
    .proj = GEOCENTRIC_PROJ,
};

int main(int argc, char **argv)
{
    struct command *command = command_parse(&TOOL, argc, argv);
    const struct geocentric earth = command_geocentric(command, false);
    if (command->show)
        return show_geocentric(command, false);
    return filter_run(command, &(struct filter){READS_LAT_LON_HEIGHT, KIND_ECEF, WRITES_XYZ,
                                                &GEOCENTRIC_FORWARD, &earth});
}
