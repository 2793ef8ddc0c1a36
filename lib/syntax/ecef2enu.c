#include "cli/show.h"
#include "geodesy/topocentric.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"

#define BY_ANGLES "lat0 lon0 h0"
#define BY_POINT "x0 y0 z0"

/* No place on the ground or above it is nearer to the centre, in semi-minor axes. */
#define LEAST_RADIUS 0.99

static const struct param_row PARAMS[] = {
    {"lat0|lat_0 lon0|lon_0", PARAM_DEGREES, "", NULL},
    {"h0|h_0", PARAM_METRES, "the origin (deg), and its ellipsoidal height (m)", NULL},
    {"x0|X_0 y0|Y_0 z0|Z_0", PARAM_METRES, "or the origin's geocentric X Y Z (m)", NULL},
    {0},
};

static struct topocentric frame_at_point(const struct params *params,
                                         const struct geocentric *earth)
{
    double origin[3];
    if (!param_find(params, "x0") || !param_find(params, "y0") || !param_find(params, "z0"))
        params_refuse(params, NULL, "the origin lacks a coordinate; give all of x0= y0= z0=");
    param_numbers(params, BY_POINT, origin);
    if (!(hypot(hypot(origin[0], origin[1]), origin[2]) > LEAST_RADIUS * earth->b))
        params_refuse(params, NULL,
                      "the origin is deep inside the Earth; x0= y0= z0= are geocentric, in "
                      "metres, and for angles give lat0= lon0= h0=");
    return topocentric_at_point(earth, origin);
}

static struct topocentric frame_at_angles(const struct params *params,
                                          const struct geocentric *earth)
{
    if (!param_find(params, "lat0") || !param_find(params, "lon0"))
        params_refuse(params, NULL, "no origin; give lat0= lon0= h0=, or x0= y0= z0=");
    const double lat = param_angle(params, "lat0", 0, 90),
                 lon = param_angle(params, "lon0", 0, 360),
                 origin[] = {lat, lon, param_number(params, "h0", 0)};
    return topocentric_at_angles(earth, origin);
}

static void prepare(struct step *step)
{
    static const struct shape local = {.kind = KIND_LOCAL, .count = 3};
    struct params *params = &step->command.params;
    params_exclusive(params, BY_ANGLES, BY_POINT);
    params_check_datum(params);
    if (param_find(params, "proj " BY_POINT))
        params_forbid(
            params, "pm",
            "is for an origin given by lat0= and lon0=; leave it out with x0= or a PROJ string");
    const struct datum_figures given = {params_ellipsoid(params), param_meridian(params, "pm")};
    const struct geocentric earth = geocentric_prepare(given.ellipsoid, given.meridian);
    const bool by_point = param_find(params, BY_POINT);
    const struct topocentric forward =
                                 (by_point ? frame_at_point : frame_at_angles)(params, &earth),
                             back = topocentric_inverse(&forward);
    if (step->command.inverse) {
        step->judges.after = &JUDGE_SURFACE;
        step_set(step, (struct signature){local, KIND_ECEF, WRITES_XYZ, .turned = 0}, &TOPOCENTRIC,
                 &back, sizeof back);
    } else {
        step->judges.before = &JUDGE_ON_EARTH;
        step_set(step, (struct signature){GEOCENTRIC_XYZ, KIND_LOCAL, WRITES_XYZ, .turned = 0},
                 &TOPOCENTRIC, &forward, sizeof forward);
    }
    /* On another ellipsoid the same angles are another origin. */
    if (!by_point)
        step->source = step->target = given;
}

static void show(struct step *step, bool inverse)
{
    struct params *params = &step->command.params;
    const bool by_point = param_find(params, BY_POINT);
    double origin[3];
    if (inverse && !show_is_for_proj())
        show_refuse_inverse();
    param_numbers(params, by_point ? BY_POINT : BY_ANGLES, origin);
    if (show_begin("ecef2enu", "topocentric")) {
        origin[1] += param_meridian(params, "pm");
        show_numbers(by_point ? "X_0 Y_0 Z_0" : "lat_0 lon_0 h_0", origin);
    } else {
        show_numbers(by_point ? BY_POINT : BY_ANGLES, origin);
        if (param_find(params, "pm"))
            show_number("pm", param_meridian(params, "pm"));
    }
    show_ellipsoid(params_ellipsoid(params));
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
    .prepare = prepare,
    .show = show,
    .needs_pipeline = true,
};
