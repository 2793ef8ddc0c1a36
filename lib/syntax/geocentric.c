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

static void read_geocentric(struct command *command, struct step_spec *spec)
{
    struct params *params = &command->params;
    if (param_meridian(params, "pm") != 0 &&
        (param_find(params, "proj") || option_given(&command->options, OPT_SHOW_PROJ)))
        params_forbid(params, "pm",
                      "PROJ's cart gives +pm= another meaning; use pm= with no PROJ string");
    params_check_datum(params);
    if (params->file && params->count == 0)
        warning("%s has no parameters, so the ellipsoid is WGS84; give ellps=", params->file);
    spec->kind = &STEP_GEOCENTRIC;
    spec->figures = params_figures(params);
    spec->typed.has_meridian = param_find(params, "pm");
}

static void show(const struct step *step, bool to_angles)
{
    const struct step_spec *spec = &step->spec;
    const bool in_pipeline = show_form() == AS_PIPELINE;
    if (in_pipeline && !to_angles)
        pipeline_show_offset(0, spec->figures.meridian, 0);
    const bool as_proj = show_begin(step_name(spec), "cart");
    show_ellipsoid(spec->figures.ellipsoid);
    if (as_proj && to_angles)
        show_text("inv", NULL);
    if (in_pipeline && to_angles)
        pipeline_show_offset(0, -spec->figures.meridian, 0);
    if (!in_pipeline)
        show_meridian(spec, spec->figures.meridian);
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
    .read = read_geocentric,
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
    .read = read_geocentric,
    .show = show,
};
