#include "filter/crs.h"
#include "io/failure.h"

#include <math.h>

static const struct param_row PARAMS[] = {
    {"from to", PARAM_TEXT, "EPSG systems: 4326, 27700, 28992+5709", NULL},
    {"via", PARAM_TEXT, "EPSG transformations, or a file for helmert", NULL},
    {"accuracy", PARAM_METRES, "refuse a worse transformation (m)", NULL},
    {"t", PARAM_NUMBER, "year of the points, if it matters", NULL},
    {"extent", PARAM_CHOICE, "none allows points outside the areas", "none"},
    {0},
};

static const struct tool TOOL = {
    .name = "crs2crs",
    .summary = "From one EPSG system to another, by one transformation that it names.",
    .example = "echo P1 55.0 12.5 | crs2crs from=4326 to=32633 -p 3",
    .options = CHAIN_OPTIONS | OPTION(FILE) | OPTION(SHOW) | OPTION(AT),
    .tables = {PARAMS},
};

static void read_via(const struct params *params, struct plan *plan)
{
    const struct param *via = param_find(params, "via");
    struct span list = span_of(via->text), item;
    long code;
    if (!code_parse((struct span){list.start, list.start + strcspn(list.start, ",")}, &code)) {
        plan->via_file = via->text;
        params_forbid(params, "accuracy",
                      "that of your own parameters is not known here; see the report of their fit");
        return;
    }
    while (span_next_item(&list, ',', &item)) {
        const struct link link = {catalogue_require(item), false};
        if (!entry_is_operation(&link.operation) || !route_add(&plan->via, &link))
            params_refuse(params, via,
                          "expected up to %d transformations; epsgparam FROM TO lists them",
                          MOST_LINKS);
    }
}

int main(int argc, char **argv)
{
    static struct command command;
    static struct journey journey;
    const struct params *params = &command.params;
    command_parse(&command, &TOOL, argc, argv);
    params_require(params, "from", "no source; give from=CODE to=CODE, which epsgparam -s finds");
    params_require(params, "to", "no target; give from=CODE to=CODE, which epsgparam -s finds");
    journey = (struct journey){
        .plan = {.from = system_parse(param_text(params, "from", "")),
                 .to = system_parse(param_text(params, "to", ""))},
        .checks_areas = !param_find(params, "extent"),
        .year = param_positive(params, "t", 0),
        .accuracy = param_number(params, "accuracy", INFINITY),
    };
    if (param_find(params, "via"))
        read_via(params, &journey.plan);
    return crs_run(&command, &journey);
}
