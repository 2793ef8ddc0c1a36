#include "cli/show.h"
#include "geodesy/offset.h"
#include "step/ellipsoid_keys.h"
#include "step/operations.h"

static const struct param_row PARAMS[] = {
    {"dlat dlon", PARAM_ARCSEC, "added to latitude and longitude (arc-seconds)", NULL},
    {"dh", PARAM_METRES, "added to the height (m)", NULL},
    {"from_pm to_pm", PARAM_TEXT, "prime meridians: paris, ferro, ..., or angles", NULL},
    {0},
};

static void prepare(struct step *step)
{
    const struct params *params = &step->command.params;
    if (params->file)
        params_require(params, NULL, "no parameters in this file");
    const double sign = step->command.inverse ? -1 : 1;
    const double meridians = param_meridian(params, "from_pm") - param_meridian(params, "to_pm");
    const struct geographic_offset offset = {
        sign * param_number(params, "dlat", 0) / 3600,
        sign * (param_number(params, "dlon", 0) / 3600 + meridians),
        sign * param_number(params, "dh", 0)};
    const unsigned writes = param_find(params, "dh") ? WRITES_XYZ : WRITES_XY;
    step->keeps_earth = offset.lat == 0 && offset.lon == 0;
    step_set(step, (struct signature){LAT_LON_HEIGHT, KIND_GEO, writes, 0}, &GEOGRAPHIC_OFFSET,
             &offset, sizeof offset);
}

static void show(struct step *step, bool inverse)
{
    const struct params *params = &step->command.params;
    const double sign = inverse ? -1 : 1;
    show_begin("geoshift", NULL);
    show_number("dlat", sign * param_number(params, "dlat", 0));
    show_number("dlon", sign * param_number(params, "dlon", 0));
    if (param_find(params, "dh"))
        show_number("dh", sign * param_number(params, "dh", 0));
    show_number("from_pm", param_meridian(params, inverse ? "to_pm" : "from_pm"));
    show_number("to_pm", param_meridian(params, inverse ? "from_pm" : "to_pm"));
}

const struct operation GEOSHIFT_OPERATION = {
    .tool =
        {
            .name = "geoshift",
            .summary =
                "Adds offsets, or with no keys only rewrites the angles: lat lon [h] -> the same.",
            .example = "echo P1 39.4448950 116.3834760 | geoshift --in-angles=packed -d -p 2",
            .options = FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(INVERSE),
            .tables = {PARAMS},
            .proj = "geogoffset",
        },
    .prepare = prepare,
    .show = show,
};
