#include "cli/show.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"

#define BY_ANGLES "lat0 lon0 h0"
#define BY_POINT "x0 y0 z0"

static const struct param_row PARAMS[] = {
    {"lat0|lat_0 lon0|lon_0", PARAM_DEGREES, "", NULL},
    {"h0|h_0", PARAM_METRES, "the origin (deg), and its ellipsoidal height (m)", NULL},
    {"x0|X_0 y0|Y_0 z0|Z_0", PARAM_METRES, "or the origin's geocentric X Y Z (m)", NULL},
    {0},
};

static void read_origin(const struct params *params, struct topocentric_spec *frame)
{
    frame->is_geocentric = param_find(params, BY_POINT);
    if (frame->is_geocentric) {
        if (!param_find(params, "x0") || !param_find(params, "y0") || !param_find(params, "z0"))
            params_refuse(params, NULL, "the origin lacks a coordinate; give all of x0= y0= z0=");
        param_numbers(params, BY_POINT, frame->origin);
        return;
    }
    if (!param_find(params, "lat0") || !param_find(params, "lon0"))
        params_refuse(params, NULL, "no origin; give lat0= lon0= h0=, or x0= y0= z0=");
    frame->origin[0] = param_angle(params, "lat0", 0, 90);
    frame->origin[1] = param_angle(params, "lon0", 0, 360);
    frame->origin[2] = param_number(params, "h0", 0);
}

static void read_topocentric(struct command *command, struct step_spec *spec)
{
    struct params *params = &command->params;
    params_exclusive(params, BY_ANGLES, BY_POINT);
    params_check_datum(params);
    if (param_find(params, "proj " BY_POINT))
        params_forbid(
            params, "pm",
            "is for an origin given by lat0= and lon0=; leave it out with x0= or a PROJ string");
    spec->kind = &STEP_TOPOCENTRIC;
    spec->topocentric.figures = params_figures(params);
    spec->typed.has_meridian = param_find(params, "pm");
    read_origin(params, &spec->topocentric);
}

static void show(const struct step *step, bool inverse)
{
    struct topocentric_spec frame = step->spec.topocentric;
    if (inverse && !show_is_for_proj())
        show_refuse_inverse();
    if (show_begin("ecef2enu", "topocentric")) {
        frame.origin[1] += frame.figures.meridian;
        show_numbers(frame.is_geocentric ? "X_0 Y_0 Z_0" : "lat_0 lon_0 h_0", frame.origin);
    } else {
        show_numbers(frame.is_geocentric ? BY_POINT : BY_ANGLES, frame.origin);
        show_meridian(&step->spec, frame.figures.meridian);
    }
    show_ellipsoid(frame.figures.ellipsoid);
    if (inverse)
        show_text("inv", NULL);
}

const struct filter ECEF2ENU_FILTER = {
    .tool =
        {
            .name = "ecef2enu",
            .summary = "Geocentric X Y Z to east, north and up about an origin: X Y Z -> E N U.",
            .example = "echo P1 46.51 11.32 300.5 | geo2ecef | ecef2enu lat0=46.5 lon0=11.3 h0=275",
            .options = FILTER_OPTIONS | OPTION(INVERSE) | OPTION(NE) | OPTION(SHOW_PROJ),
            .tables = {PARAMS, ELLIPSOID_PARAMS, MERIDIAN_PARAMS},
            .proj = "topocentric",
        },
    .read = read_topocentric,
    .show = show,
    .needs_pipeline = true,
};
