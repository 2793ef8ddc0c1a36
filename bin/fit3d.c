#include "fit/job.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/helmert.h"

static const struct param_row PARAMS[] = {
    {"model", PARAM_CHOICE, "translation, helmert (default) or badekas",
     "helmert|badekas|translation"},
    {"convention", PARAM_CHOICE, "position_vector (default) or coordinate_frame", CONVENTIONS},
    {"rotation", PARAM_CHOICE, "small or exact (default: exact past 1 arc-minute)", "small|exact"},
    {"free_height", PARAM_CHOICE, "source or target: its heights are not trusted", "source|target"},
    {"tolerance", PARAM_METRES, "when the free heights are settled (default 0.0001 m)", NULL},
    {"sigma_h sigma_v", PARAM_METRES, "or deviations of positions and of heights (m)", NULL},
    {0},
};

static const struct tool TOOL = {
    .name = "fit3d",
    .summary = "Fits Helmert parameters to common points: [name] x y z X Y Z -> parameter file.",
    .operands = FIT_OPERANDS,
    .example = "printf 'A 0 0 0 1 2 3\\nB 90 0 0 1 92 3\\nC 0 50 0 -49 2 3.01\\n' | fit3d",
    .options = FIT_OPTIONS,
    .tables = {PARAMS, FIT_PARAMS, ELLIPSOID_PARAMS},
};

static void read_heights(struct params *params, struct fit_settings *settings)
{
    params_exclusive(params, "free_height", "sigma_h sigma_v");
    if (!param_find(params, "sigma_h") || !param_find(params, "sigma_v"))
        params_forbid(params, "sigma_h sigma_v", "give both sigma_h and sigma_v");
    if (!param_find(params, "free_height"))
        params_forbid(params, "tolerance", "needs free_height=");
    if (param_find(params, "free_height"))
        settings->free_height =
            param_is(params, "free_height", "source") ? FREE_SOURCE : FREE_TARGET;
    settings->tolerance = param_positive(params, "tolerance", 0.0001);
    settings->sigma_h = param_positive(params, "sigma_h", 0);
    settings->sigma_v = param_positive(params, "sigma_v", 0);
    if (fit_is_local(settings))
        params_forbid(params, "units", "free_height= and sigma_h= need geocentric X Y Z in metres");
    params_check_datum(params);
    settings->ellipsoid = geocentric_prepare(params_ellipsoid(params), 0);
}

int main(int argc, char **argv)
{
    static const struct model models[] = {
        {.name = "helmert", .dimensions = 3, .family = SEVEN},
        {.name = "badekas", .dimensions = 3, .family = SEVEN, .about_centroid = true},
        {.name = "translation", .dimensions = 3, .family = SHIFTS},
    };
    static struct command command;
    struct params *params = &command.params;
    command_parse(&command, &TOOL, argc, argv);
    struct fit_settings settings = {.model = models[(int)param_number(params, "model", 0)]};
    if (param_find(params, "rotation"))
        settings.rotation = param_is(params, "rotation", "small") ? ROTATION_SMALL : ROTATION_EXACT;
    settings.model.coordinate_frame = param_is(params, "convention", "coordinate_frame");
    read_heights(params, &settings);
    return fit_job(&command, settings);
}
