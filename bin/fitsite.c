#include "fit/job.h"
#include "fit/site/site.h"
#include "syntax/ellipsoid_keys.h"

static const struct param_row PARAMS[] = {
    {"scale", PARAM_FACTOR, "fix the ratio of site distances to ground distances", NULL},
    {"rotation", PARAM_DEGREES, "fix the site's bearing of true north (degrees)", NULL},
    {"height", PARAM_CHOICE, "offset, plane (default with 4 levels), poly2, none",
     SITE_HEIGHT_MODELS},
    {"geoid", PARAM_TEXT, "a geoid file, to apply before the levels are fitted", NULL},
    {"units", PARAM_UNIT, "of control and results: m (default), ft, us-ft", NULL},
    {"sigma_h sigma_v", PARAM_METRES, "expected standard deviations, for the blunder test", NULL},
    {"lat0 lon0", PARAM_DEGREES, "", NULL},
    {"h0", PARAM_METRES, "the origin, if not the middle of the control", NULL},
    {0},
};

static const struct tool TOOL = {
    .name = "fitsite",
    .summary = "Calibrates a site: name lat lon h, and name E N Z -> job file for geochain.",
    .operands = "[key=value ...] ROVER CONTROL",
    .example = "fitsite -q --ne <(echo A 52.2 0.12 60.0) <(echo A 5000.0 1000.0 15.0)",
    .options = (FIT_OPTIONS & ~OPTION(SIGMA_FIELD)) | ANGLES_IN_OPTIONS | OPTION(NE),
    .option_help = {[OPT_NE] = "control is N,E", [OPT_LONLAT] = "rover is lon,lat"},
    .tables = {PARAMS},
};

static double read_sigma(const struct params *params, const char *key, double metres)
{
    return param_find(params, key) ? length_in_units(key, param_text(params, key, ""), metres) : 0;
}

int main(int argc, char **argv)
{
    static struct command command;
    struct params *params = &command.params;
    command_parse(&command, &TOOL, argc, argv);
    struct site_request request = {
        .scale = param_find(params, "scale") ? param_positive(params, "scale", 1) : NAN,
        .rotation = param_number(params, "rotation", NAN),
        .origin = {param_number(params, "lat0", NAN), param_number(params, "lon0", NAN),
                   param_number(params, "h0", NAN)},
        .height_model = param_text(params, "height", NULL),
        .geoid = param_text(params, "geoid", NULL),
    };
    if (fabs(request.origin[0]) > 90)
        params_forbid(params, "lat0", "is a latitude beyond 90");
    fit_read_settings(&command, &request.common);
    request.common.ellipsoid = geocentric_prepare(params_ellipsoid(params), 0);
    request.sigma_h = read_sigma(params, "sigma_h", request.common.metres);
    request.sigma_v = read_sigma(params, "sigma_v", request.common.metres);
    return site_job(&command, &request);
}
