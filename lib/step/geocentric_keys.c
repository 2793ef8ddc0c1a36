#include "step/geocentric_keys.h"

#include "cli/show.h"
#include "step/ellipsoid_keys.h"

const struct param_row GEOCENTRIC_PARAMS[] = {
    {"units", PARAM_CHOICE, NULL, "m"},
    {0},
};

struct geocentric command_geocentric(struct command *command, bool inverse)
{
    struct params *params = &command->params;
    if (!inverse)
        params_forbid(params, "inv", "the inverse is ecef2geo");
    if (param_meridian(params, "pm") != 0 &&
        (param_find(params, "proj") || option_given(&command->options, OPT_SHOW_PROJ)))
        params_forbid(params, "pm",
                      "PROJ's cart gives +pm= another meaning; use pm= with no PROJ string");
    return geocentric_prepare(params_ellipsoid(params), param_meridian(params, "pm"));
}

int show_geocentric(struct command *command, bool inverse)
{
    const bool as_proj = show_begin_for(command, "cart");
    show_ellipsoid(params_ellipsoid(&command->params));
    if (as_proj && inverse)
        show_text("inv", NULL);
    if (param_find(&command->params, "pm"))
        show_number("pm", param_meridian(&command->params, "pm"));
    return show_end();
}
