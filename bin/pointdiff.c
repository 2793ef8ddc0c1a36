#include "fit/diff/diff.h"
#include "syntax/ellipsoid_keys.h"

static const struct param_row PARAMS[] = {
    {"kind", PARAM_CHOICE, "plane (default), angles or xyz, if no header says", "plane|angles|xyz"},
    {"units", PARAM_UNIT, "of plane coordinates: m (default), ft, us-ft", NULL},
    {0},
};

static const struct tool TOOL = {
    .name = "pointdiff",
    .summary = "Compares two files of points: name de dn dh plan, the second less the first.",
    .operands = "[key=value ...] FIRST SECOND",
    .example = "pointdiff -p 3 <(echo P1 1000.0 500.0 9.0) <(echo P1 1000.012 499.995 9.002)",
    .options = READING_OPTIONS | ANGLES_IN_OPTIONS | OPTION(NE) | OPTION(VERBOSE) |
               OPTION(PRECISION) | OPTION(OUTPUT) | OPTION(MATCH) | OPTION(WITHIN) | OPTION(LIMIT) |
               OPTION(PLOT),
    .option_help = {[OPT_OUTPUT] = "write the table there",
                    [OPT_LIMIT] = "or PLAN,HEIGHT",
                    [OPT_PLOT] = "draw them as SVG"},
    .tables = {PARAMS, ELLIPSOID_PARAMS},
};

int main(int argc, char **argv)
{
    static struct command command;
    command_parse(&command, &TOOL, argc, argv);
    return diff_job(&command);
}
