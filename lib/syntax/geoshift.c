#include "cli/show.h"
#include "geodesy/offset.h"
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

/* The boxes are those of the sources of the way forwards. */
static void move_boxes_back(struct geographic_offset *offset)
{
    for (struct bounds *box = offset->boxes.at; box < offset->boxes.at + offset->boxes.count; box++)
        *box = (struct bounds){box->south - offset->lat, box->west - offset->lon,
                               box->north - offset->lat, box->east - offset->lon};
}

static void set_hold(struct step *step)
{
    const struct params *params = &step->command.params;
    const bool saves = param_is(params, "hold", "save") != step->command.inverse;
    params_forbid(params, "dlat dlon dh from_pm to_pm extent area axes",
                  "does not go with hold=; give it a step of its own");
    step->signature.keeps_system = true;
    step_set(step, (struct signature){LAT_LON, KIND_GEO, WRITES_XY, .turned = 0},
             saves ? &POSITION_SAVE : &POSITION_RESTORE, "", 1);
}

static void prepare(struct step *step)
{
    const struct params *params = &step->command.params;
    if (params->file)
        params_require(params, NULL, "no parameters in this file");
    if (param_find(params, "hold")) {
        set_hold(step);
        return;
    }
    const double sign = step->command.inverse ? -1 : 1;
    const double meridians = param_meridian(params, "from_pm") - param_meridian(params, "to_pm");
    struct geographic_offset offset = {sign * param_number(params, "dlat", 0) / 3600,
                                       sign * (param_number(params, "dlon", 0) / 3600 + meridians),
                                       sign * param_number(params, "dh", 0),
                                       param_boxes(params, "extent")};
    if (step->command.inverse)
        move_boxes_back(&offset);
    const unsigned writes = param_find(params, "dh") ? WRITES_XYZ : WRITES_XY;
    /* An offset of 0 that is written out says that two datums are the same. */
    step->signature.keeps_system = !param_find(params, "dlat dlon") && offset.lon == 0;
    step_set(step, (struct signature){LAT_LON_HEIGHT, KIND_GEO, writes, .turned = 0},
             &GEOGRAPHIC_OFFSET, &offset, sizeof offset);
}

static void show_for_proj(const struct step *step)
{
    const struct geographic_offset *offset = step->prepared;
    if (step->kernel == &GEOGRAPHIC_OFFSET)
        pipeline_show_offset(offset->lat, offset->lon, offset->height);
    else
        pipeline_show_hold(step->kernel == &POSITION_SAVE, false);
}

static void show(struct step *step, bool inverse)
{
    const struct params *params = &step->command.params;
    const double sign = inverse ? -1 : 1;
    const bool only_checks =
        param_find(params, "extent") && !param_find(params, "dlat dlon dh from_pm to_pm");
    if (show_is_for_proj()) {
        show_for_proj(step);
        return;
    }
    if (inverse && param_find(params, "extent") && !only_checks)
        show_refuse_inverse();
    show_begin("geoshift", NULL);
    if (param_find(params, "hold")) {
        show_text("hold", param_is(params, "hold", "save") != inverse ? "save" : "restore");
        return;
    }
    if (param_find(params, "extent"))
        show_text("extent", param_text(params, "extent", ""));
    if (param_find(params, "area"))
        show_text("area", param_text(params, "area", ""));
    if (only_checks)
        return;
    show_number("dlat", sign * param_number(params, "dlat", 0));
    show_number("dlon", sign * param_number(params, "dlon", 0));
    if (param_find(params, "dh"))
        show_number("dh", sign * param_number(params, "dh", 0));
    show_number("from_pm", param_meridian(params, inverse ? "to_pm" : "from_pm"));
    show_number("to_pm", param_meridian(params, inverse ? "from_pm" : "to_pm"));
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
    .prepare = prepare,
    .show = show,
    .needs_pipeline = true,
};
