#include "geodesy/geocentric.h"
#include "cli/show.h"
#include "io/notice.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/pipeline/show.h"

#define GEOCENTRIC_PROJ "cart|geocent"

static const struct param_row GEOCENTRIC_PARAMS[] = {
    {"units", PARAM_CHOICE, NULL, "m"},
    {0},
};

static struct datum_figures read_earth(struct command *command)
{
    struct params *params = &command->params;
    if (param_meridian(params, "pm") != 0 &&
        (param_find(params, "proj") || option_given(&command->options, OPT_SHOW_PROJ)))
        params_forbid(params, "pm",
                      "PROJ's cart gives +pm= another meaning; use pm= with no PROJ string");
    params_check_datum(params);
    if (params->file && params->count == 0)
        warning("%s has no parameters, so the ellipsoid is WGS84; give ellps=", params->file);
    return (struct datum_figures){params_ellipsoid(params), param_meridian(params, "pm")};
}

static void prepare_forward(struct step *step)
{
    step->source = step->target = read_earth(&step->command);
    const struct geocentric earth =
        geocentric_prepare(step->source.ellipsoid, step->source.meridian);
    step_set(step, (struct signature){LAT_LON_HEIGHT, KIND_ECEF, WRITES_XYZ, .turned = 0},
             &GEOCENTRIC_FORWARD, &earth, sizeof earth);
}

static void prepare_inverse(struct step *step)
{
    step->judges.before = &JUDGE_SURFACE;
    step->judges.after = &JUDGE_HEIGHTS;
    step->source = step->target = read_earth(&step->command);
    const struct geocentric earth =
        geocentric_prepare(step->target.ellipsoid, step->target.meridian);
    step_set(step, (struct signature){GEOCENTRIC_XYZ, KIND_GEO, WRITES_XYZ, .turned = 0},
             &GEOCENTRIC_INVERSE, &earth, sizeof earth);
}

static void show(struct step *step, bool inverse)
{
    struct params *params = &step->command.params;
    const bool to_angles = inverse != step->filter->tool.is_inverse,
               in_pipeline = show_form() == AS_PIPELINE;
    const double meridian = param_meridian(params, "pm");
    if (in_pipeline && !to_angles)
        pipeline_show_offset(0, meridian, 0);
    const bool as_proj = show_begin(step->filter->tool.name, "cart");
    show_ellipsoid(params_ellipsoid(params));
    if (as_proj && to_angles)
        show_text("inv", NULL);
    if (in_pipeline && to_angles)
        pipeline_show_offset(0, -meridian, 0);
    if (!in_pipeline && param_find(params, "pm"))
        show_number("pm", meridian);
}

const struct filter GEO2ECEF_FILTER = {
    .tool =
        {
            .name = "geo2ecef",
            .twin = "ecef2geo",
            .summary = "Latitude, longitude and height to geocentric X Y Z: lat lon [h] -> X Y Z.",
            .example = "echo P1 53:48:33.82N 2:07:46.38E 73 | geo2ecef ellps=GRS80 -p 3",
            .options = FILTER_OPTIONS | ANGLES_IN_OPTIONS | OPTION(SHOW_PROJ),
            .tables = {ELLIPSOID_PARAMS, MERIDIAN_PARAMS, GEOCENTRIC_PARAMS},
            .proj = GEOCENTRIC_PROJ,
        },
    .prepare = prepare_forward,
    .show = show,
};

const struct filter ECEF2GEO_FILTER = {
    .tool =
        {
            .name = "ecef2geo",
            .twin = "geo2ecef",
            .is_inverse = true,
            .summary = "Geocentric X Y Z to latitude, longitude and height: X Y Z -> lat lon h.",
            .example = "echo P1 3771878.84 140349.83 5124421.30 | ecef2geo ellps=intl -d -p 2",
            .options = FILTER_OPTIONS | ANGLES_OUT_OPTIONS | OPTION(SHOW_PROJ),
            .tables = {ELLIPSOID_PARAMS, MERIDIAN_PARAMS, GEOCENTRIC_PARAMS},
            .proj = GEOCENTRIC_PROJ,
        },
    .prepare = prepare_inverse,
    .show = show,
};
