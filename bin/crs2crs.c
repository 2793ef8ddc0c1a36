#include "route/run.h"
#include "route/via.h"
#include "syntax/motion_keys.h"

static const struct param_row PARAMS[] = {
    {"from to", PARAM_TEXT, "4326, 28992+5709, 25832+ellipsoid, site.prj, ...", NULL},
    {"via", PARAM_TEXT, "EPSG transformations, a helmert file, none or each", NULL},
    {"geoid", PARAM_TEXT, "the geoid's file, if not the catalogue's choice", NULL},
    {"accuracy", PARAM_METRES, "refuse a route less accurate than this (m)", NULL},
    {"extent", PARAM_CHOICE, "none allows points outside the areas", "none"},
    {"t t_out", PARAM_NUMBER, "year of the points, and year of the results", NULL},
    {0},
};

static const struct tool TOOL = {
    .name = "crs2crs",
    .summary = "Converts from one coordinate system to another, and names the route.",
    .example = "echo P1 55.0 12.5 | crs2crs from=4326 to=32633 -p 3",
    .edition = CATALOGUE_EDITION,
    .options = CHAIN_OPTIONS | OPTION(FILE) | OPTION(SHOW) | OPTION(SHOW_PROJ) | OPTION(AT) |
               OPTION(ONLY_BEST) | OPTION(JOURNAL),
    .option_help[OPT_KEEP_HEIGHT] = "",
    .tables = {PARAMS, MOTION_PARAMS},
};

static void read_time(struct request *request, struct params *params)
{
    const struct velocity velocity = params_velocity(params);
    request->year =
        velocity.source == NO_VELOCITY ? param_positive(params, "t", 0) : param_year(params, "t");
    request->year_out = param_year(params, "t_out");
    if (velocity.source == NO_VELOCITY && request->year_out != request->year)
        params_forbid(params, "t_out",
                      "to reach another year the points need a velocity; give plate= or velocity=");
    request_set_velocity(request, velocity);
}

/* `set` returns null, or what is wrong with the key's value. */
static void read_key(struct request *request, const struct params *params, const char *key,
                     const char *(*set)(struct request *request, const char *text))
{
    const char *const text = param_text(params, key, NULL), *const problem =
                                                                text ? set(request, text) : NULL;
    if (problem)
        params_forbid(params, key, problem);
}

static void read_request(struct request *request, struct params *params)
{
    params_require(params, "from", "no source; give from=CODE to=CODE, which epsgparam -s finds");
    params_require(params, "to", "no target; give from=CODE to=CODE, which epsgparam -s finds");
    request_open(request, param_text(params, "from", ""), param_text(params, "to", ""), true);
    read_time(request, params);
    request->accuracy = param_number(params, "accuracy", INFINITY);
    request->checks_areas = !param_find(params, "extent");
    read_key(request, params, "via", via_read);
    request_guess_datums(request);
    if (request->via.count > 0 && request->via.at->file)
        params_forbid(
            params, "accuracy",
            "the accuracy of your own parameters is not known here; see the report of their fit");
    read_key(request, params, "geoid", request_set_geoid);
    if (request->heights.count > 0 && !request_converts_heights(request))
        params_forbid(params, "via",
                      "an operation for heights needs heights on both sides; add a height system "
                      "or +ellipsoid to from= and to=");
    request_warn_of_heights(request);
}

int main(int argc, char **argv)
{
    static struct command command;
    static struct request request;
    command_parse(&command, &TOOL, argc, argv);
    read_request(&request, &command.params);
    request.wants_best = option_given(&command.options, OPT_ONLY_BEST);
    if (request.routes_each)
        options_forbid(&command.options, OPTION(SHOW) | OPTION(SHOW_PROJ) | OPTION(AT),
                       "is for one route, and via=each may take several; leave out one of the two");
    return request_run(&request, &command);
}
