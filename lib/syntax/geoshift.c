#include "cli/show.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/pipeline/show.h"

static const struct param_row PARAMS[] = {
    {"dlat dlon", PARAM_ARCSEC, "added to latitude and longitude (arc-seconds)", NULL},
    {"dh", PARAM_METRES, "added to the height (m)", NULL},
    {"from_pm to_pm", PARAM_TEXT, "prime meridians: paris, ferro, ..., or angles", NULL},
    {"extent", PARAM_TEXT, "south,west,north,east of valid points, or none", NULL},
    {"area", PARAM_TEXT, NULL, NULL},
    {"axes", PARAM_CHOICE, NULL, "swap"},
    {"hold", PARAM_CHOICE, NULL, "save|restore"},
    {0},
};

static void read_keys(struct command *command, struct step_spec *spec)
{
    const struct params *params = &command->params;
    if (params->file)
        params_require(params, NULL, "no parameters in this file");
    if (param_find(params, "hold")) {
        params_forbid(params, "dlat dlon dh from_pm to_pm extent area axes",
                      "does not go with hold=; give it a step of its own");
        spec->kind = &STEP_HOLD_POSITION;
        spec->restores = param_is(params, "hold", "restore");
        return;
    }
    spec->kind = &STEP_OFFSET;
    spec->typed.boxes = param_kept(params, "extent");
    spec->offset = (struct offset_spec){
        .lat = param_number(params, "dlat", 0),
        .lon = param_number(params, "dlon", 0),
        .height = param_number(params, "dh", 0),
        .changes_datum = param_find(params, "dlat dlon"),
        .changes_height = param_find(params, "dh"),
        .only_checks = spec->typed.boxes && !param_find(params, "dlat dlon dh from_pm to_pm"),
        .area_name = param_kept(params, "area")};
    spec->offset.from_meridian = param_meridian(params, "from_pm");
    spec->offset.to_meridian = param_meridian(params, "to_pm");
    spec->offset.area = param_boxes(params, "extent");
}

static void show(const struct step *step, bool inverse)
{
    const struct offset_spec *spec = &step->spec.offset;
    const struct geographic_offset *prepared = step->prepared;
    const double sign = inverse ? -1 : 1;
    if (show_is_for_proj()) {
        pipeline_show_offset(prepared->lat, prepared->lon, prepared->height);
        return;
    }
    if (inverse && step->spec.typed.boxes && !spec->only_checks)
        show_refuse_inverse();
    show_begin("geoshift", NULL);
    show_boxes("extent", &spec->area, step->spec.typed.boxes);
    if (spec->area_name)
        show_text("area", spec->area_name);
    if (spec->only_checks)
        return;
    show_numbers("dlat dlon", (const double[]){sign * spec->lat, sign * spec->lon});
    if (spec->changes_height)
        show_number("dh", sign * spec->height);
    show_number("from_pm", inverse ? spec->to_meridian : spec->from_meridian);
    show_number("to_pm", inverse ? spec->from_meridian : spec->to_meridian);
}

const struct filter GEOSHIFT_FILTER = {
    .tool =
        {
            .name = "geoshift",
            .summary =
                "Adds offsets, or with no keys only rewrites the angles: lat lon [h] -> the same.",
            .example = "echo P1 39.4448950 116.3834760 | geoshift --in-angles=packed -d -p 2",
            .options = FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(INVERSE) | OPTION(SHOW_PROJ),
            .tables = {PARAMS},
            .proj = "geogoffset",
        },
    .read = read_keys,
    .show = show,
    .needs_pipeline = true,
};
