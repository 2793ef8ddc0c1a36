#include "route/keys.h"
#include "route/run.h"

static const struct tool TOOL = {
    .name = "crs2crs",
    .summary = "Converts from one coordinate system to another, and names the route.",
    .example = "echo P1 55.0 12.5 | crs2crs from=4326 to=32633 -p 3",
    .options = CHAIN_OPTIONS | OPTION(FILE) | OPTION(SHOW) | OPTION(SHOW_PROJ) | OPTION(AT),
    .tables = {REQUEST_PARAMS, MOTION_PARAMS},
};

int main(int argc, char **argv)
{
    static struct crs_run run;
    command_parse(&run.command, &TOOL, argc, argv);
    request_read(&run.request, &run.command.params);
    return crs_run(&run);
}
