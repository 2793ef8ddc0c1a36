#include "cli/show.h"
#include "filter/filter.h"
#include "geodesy/offset.h"
#include "step/ellipsoid_keys.h"

static const struct param_row PARAMS[] = {
    {"dlat dlon", PARAM_ARCSEC, "added to latitude and longitude (arc-seconds)", NULL},
    {"dh", PARAM_METRES, "added to the height (m)", NULL},
    {"from_pm to_pm", PARAM_TEXT, "prime meridians: paris, ferro, ..., or angles", NULL},
    {0},
};

static const struct tool TOOL = {
    .name = "geoshift",
    .summary = "Adds offsets, or with no keys only rewrites the angles: lat lon [h] -> the same.",
    .example = "echo P1 39.4448950 116.3834760 | geoshift --in-angles=packed -d -p 2",
    .options = FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(INVERSE),
    .tables = {PARAMS},
    .proj = "geogoffset",
};

int main(int argc, char **argv)
{
    struct command *command = command_parse(&TOOL, argc, argv);
    const struct params *params = &command->params;
    if (params->file)
        params_require(params, NULL, "no parameters in this file");
    const double sign = command->inverse ? -1 : 1;
    const double meridians = param_meridian(params, "from_pm") - param_meridian(params, "to_pm");
    const double dlat = sign * param_number(params, "dlat", 0),
                 dlon = sign * param_number(params, "dlon", 0);
    const struct geographic_offset offset = {dlat / 3600, dlon / 3600 + sign * meridians,
                                             sign * param_number(params, "dh", 0)};
    if (command->show) {
        show_begin(TOOL.name, NULL);
        show_numbers("dlat dlon", (const double[]){dlat, dlon});
        if (param_find(params, "dh"))
            show_number("dh", offset.height);
        show_number("from_pm", param_meridian(params, command->inverse ? "to_pm" : "from_pm"));
        show_number("to_pm", param_meridian(params, command->inverse ? "from_pm" : "to_pm"));
        return show_end();
    }
    const unsigned writes = param_find(params, "dh") ? WRITES_XYZ : WRITES_XY;
    return filter_run(command, &(struct filter){READS_LAT_LON_HEIGHT, KIND_GEO, writes,
                                                &GEOGRAPHIC_OFFSET, &offset});
}
