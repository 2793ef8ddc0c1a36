#include "projection/tmerc.h"
#include "cli/show.h"
#include "geodesy/trig.h"
#include "io/failure.h"
#include "step/ellipsoid_keys.h"
#include "step/operations.h"

#include <math.h>
#include <stdio.h>

#define TMERC_PROJ "tmerc|etmerc|utm"

static const struct param_row TMERC_PARAMS[] = {
    {"utm", PARAM_TEXT, "a UTM zone and hemisphere: 31n, 54s", NULL},
    {"gk3 gk6", PARAM_TEXT, "or a 3 or 6 degree Gauss-Krueger zone, or auto", NULL},
    {"lon0|lon_0 lat0|lat_0", PARAM_DEGREES, "", NULL},
    {"k0|k_0|k", PARAM_FACTOR, "", NULL},
    {"fe|x_0 fn|y_0", PARAM_METRES, "or origin (deg), scale, false origin (m)", NULL},
    {"prefix", PARAM_CHOICE, "yes or no: zone number before the easting", "no|yes"},
    {"units|to_meter", PARAM_UNIT, "of easting and northing: m, ft, us-ft", NULL},
    {"zone", PARAM_NUMBER, NULL, NULL},
    {"south", PARAM_SWITCH, NULL, NULL},
    {"axis", PARAM_CHOICE, NULL, "enu|neu"},
    {"towgs84", PARAM_TEXT, NULL, NULL},
    {0},
};

static int zone_number(const struct params *params, const struct param *param, struct span text,
                       int most)
{
    struct number zone;
    if (!number_parse(text, &zone) || !zone.bare || zone.value < 1 || zone.value > most)
        params_refuse(params, param, "the zone must be a whole number from 1 to %d", most);
    return (int)zone.value;
}

static void read_utm(const struct params *params, struct tmerc_parameters *tm)
{
    const struct param *param = param_find(params, "utm zone");
    struct span text = span_of(param->text);
    bool south = param_find(params, "south");
    if (param->key[0] == 'u') {
        const char hemisphere = to_lower(*--text.end);
        if (hemisphere != 'n' && hemisphere != 's')
            params_refuse(params, param,
                          "end the zone with its hemisphere, n or s (not a band letter)");
        south = hemisphere == 's';
    } else if (!param_is(params, "proj", "utm")) {
        params_refuse(params, param, "say which kind of zone: utm=, gk3= or gk6=");
    }
    tm->zone = zone_number(params, param, text, 60);
    tm->lon0 = 6 * tm->zone - 183;
    tm->k0 = 0.9996;
    tm->false_northing = south ? 1e7 : 0;
}

static void read_gauss_kruger(const struct params *params, struct tmerc_parameters *tm)
{
    const struct param *param = param_find(params, "gk3 gk6");
    tm->zone_width = param->key[2] - '0';
    tm->prefix = true;
    if (span_choice(span_of(param->text), "auto") == 0)
        return;
    tm->zone = zone_number(params, param, span_of(param->text), 360 / tm->zone_width);
    tm->lon0 = tmerc_zone_meridian(tm->zone_width, tm->zone);
    tm->lon0 -= tm->lon0 > 180 ? 360 : 0;
}

static double bounded_angle(const struct params *params, const char *key, double limit)
{
    const double degrees = param_number(params, key, 0);
    if (fabs(degrees) > limit)
        params_refuse(params, param_find(params, key), "must be within %.0f degrees of 0", limit);
    return degrees;
}

/* A zone sets the defaults; only its central meridian cannot be changed. */
static void read_origin(struct params *params, struct tmerc_parameters *tm)
{
    params_exclusive(params, "lon0", "utm zone gk3 gk6");
    params_exclusive(params, "utm", "zone south gk3 gk6");
    params_exclusive(params, "gk3", "gk6 zone");
    params_exclusive(params, "gk6", "zone");
    if (!param_find(params, "zone"))
        params_forbid(params, "south", "goes with +proj=utm +zone=; otherwise set fn=");
    if (param_find(params, "utm zone"))
        read_utm(params, tm);
    else if (param_find(params, "gk3 gk6"))
        read_gauss_kruger(params, tm);
    else if (param_find(params, "lon0") || param_is(params, "proj", "tmerc|etmerc"))
        tm->lon0 = bounded_angle(params, "lon0", 360);
    else
        params_refuse(params, NULL, "no central meridian; give lon0=, utm=, gk3= or gk6=");
    tm->lat0 = bounded_angle(params, "lat0", 90);
    tm->k0 = param_positive(params, "k0", tm->k0);
    tm->false_easting = param_number(params, "fe", tm->zone || tm->zone_width ? 5e5 : 0);
    tm->false_northing = param_number(params, "fn", tm->false_northing);
}

/* Longitudes and lon0 both count from the prime meridian, so it cancels; but a PROJ string takes
 * longitudes from Greenwich. */
static void read_meridian(const struct params *params, struct tmerc_parameters *tm)
{
    const double meridian = param_meridian(params, "pm");
    if (meridian == 0 || !param_find(params, "proj"))
        return;
    if (tm->zone || tm->zone_width)
        params_forbid(params, "pm", "a zone counts from Greenwich; give +lon_0=");
    notice("as in PROJ, +pm= moves the central meridian and longitudes count from Greenwich");
    tm->lon0 += meridian;
}

static void read_prefix(const struct params *params, struct tmerc_parameters *tm, bool inverse)
{
    tm->prefix = param_number(params, "prefix", tm->prefix) != 0;
    if (tm->prefix && !tm->zone && !tm->zone_width)
        params_forbid(params, "prefix", "needs a zone; use gk3=, gk6= or utm=, or put it into fe=");
    if (!tm->prefix && !tm->zone && tm->zone_width && inverse)
        params_forbid(params, "prefix", "without a prefix the zone is unknown; give its number");
    if (tm->prefix && tm->unit != 1)
        params_forbid(params, "units", "a zone prefix needs metres; add prefix=no");
}

static void check_extras(const struct params *params, const struct tmerc_parameters *tm)
{
    const struct param *shift = param_find(params, "towgs84");
    if (shift && strspn(shift->text, "0.,") != strlen(shift->text))
        params_refuse(params, shift,
                      "a projection does not change the datum; take this word out, "
                      "and give it to helmert if you need the shift");
    if (tm->ellipsoid.rf != 0 && tm->ellipsoid.rf < TMERC_LEAST_RF)
        params_refuse(params, param_find(params, ELLIPSOID_KEYS),
                      "too flat for this projection; "
                      "rf must be %d or more",
                      TMERC_LEAST_RF);
    for (int i = 0; i < 2 && tm->unit != 1; i++) {
        const struct param *origin = param_find(params, i ? "fn" : "fe");
        if (origin && origin->number != 0 && to_lower(*origin->word) == 'f' &&
            is_digit(span_of(origin->text).end[-1]))
            notice(
                "%s is in metres, whatever units= says; a suffix (m, ft, us-ft) makes that plain",
                origin->word);
    }
}

/* In or near the zone. Standard deviations and heights would be too, as angles near 0 and as grid
 * values near a corner. */
static bool believes(const struct step *step, const double source[3], const double target[3])
{
    const struct tmerc_parameters *tm = &((const struct tmerc *)step->prepared)->given;
    const bool inverse = step->operation->tool.is_inverse, own_zones = tm->zone_width && !tm->zone;
    const double *const angles = inverse ? target : source,
                        off = own_zones ? 0 : fabs(longitude_from(tm->lon0, angles[1]));
    if (inverse
            ? tm->false_easting >= 1e5 && fmin(fabs(source[0]), fabs(source[1])) * tm->unit < 1e4
            : fmax(fabs(source[0]), fabs(source[1])) < 1)
        return false;
    return off <= 45 && off * sincos_degrees(angles[0]).cos <= 7;
}

static void prepare(struct step *step)
{
    step->believes = believes;
    struct command *command = &step->command;
    const bool inverse = step->operation->tool.is_inverse;
    struct params *params = &command->params;
    struct tmerc_parameters tm = {.ellipsoid = params_ellipsoid(params), .k0 = 1};

    tm.unit = param_number(params, "units", 1);
    read_origin(params, &tm);
    read_meridian(params, &tm);
    read_prefix(params, &tm, inverse);
    check_extras(params, &tm);
    if (param_is(params, "axis", "neu"))
        command->options.value[OPT_NE] = "";
    const struct tmerc prepared = tmerc_prepare(&tm);
    step->source = step->target =
        (struct earth){tm.ellipsoid, param_find(params, "proj") ? 0 : param_meridian(params, "pm")};
    step_set(step,
             inverse ? (struct signature){EAST_NORTH, KIND_GEO, WRITES_XY}
                     : (struct signature){LAT_LON, KIND_GRID, WRITES_XY},
             inverse ? &TMERC_INVERSE : &TMERC_FORWARD, &prepared, sizeof prepared);
}

static void show_as_proj(const struct command *command, const struct tmerc_parameters *tm,
                         bool inverse)
{
    const double false_easting = tm->false_easting + (tm->prefix ? 1e6 * tm->zone : 0);
    show_numbers("lon_0 lat_0 k_0 x_0 y_0",
                 (const double[]){tm->lon0, tm->lat0, tm->k0, false_easting, tm->false_northing});
    show_unit(length_unit_name(tm->unit) ? "units" : "to_meter", tm->unit);
    if (option_given(&command->options, OPT_NE))
        show_text("axis", "neu");
    if (inverse)
        show_text("inv", NULL);
}

static void show_as_file(const struct command *command, const struct tmerc_parameters *tm)
{
    const struct param *zone = param_find(&command->params, "utm zone gk3 gk6");
    char text[16];
    if (tm->zone_width) {
        show_text(zone->key, zone->text);
    } else if (zone) {
        snprintf(text, sizeof text, "%d%c", tm->zone, tm->false_northing == 1e7 ? 's' : 'n');
        show_text("utm", text);
    } else {
        show_number("lon0", tm->lon0);
    }
    show_numbers("lat0 k0", (const double[]){tm->lat0, tm->k0});
    show_metres("fe", tm->false_easting, tm->unit != 1);
    show_metres("fn", tm->false_northing, tm->unit != 1);
    if (param_find(&command->params, "pm") && !param_find(&command->params, "proj"))
        show_number("pm", param_meridian(&command->params, "pm"));
    show_text("prefix", tm->prefix ? "yes" : "no");
    show_unit("units", tm->unit);
    if (param_is(&command->params, "axis", "neu"))
        show_text("axis", "neu");
}

static void show(struct step *step, bool inverse)
{
    const struct command *command = &step->command;
    const struct tmerc_parameters *tm = &((const struct tmerc *)step->prepared)->given;
    if (option_given(&command->options, OPT_SHOW_PROJ) && tm->zone_width && !tm->zone)
        refuse_command("a PROJ string has one zone; give its number in place of auto");
    if (show_begin(command->tool->name, "tmerc"))
        show_as_proj(command, tm, inverse != command->tool->is_inverse);
    else
        show_as_file(command, tm);
    show_ellipsoid(tm->ellipsoid);
}

const struct operation GEO2TM_OPERATION = {
    .tool =
        {
            .name = "geo2tm",
            .twin = "tm2geo",
            .summary = "Projects to transverse Mercator, UTM or Gauss-Krueger: lat lon -> E N.",
            .example = "echo P1 39.74693046 116.6429889 48.2 | geo2tm ellps=CGCS2000 gk3=39 -p 3",
            .options = FILTER_OPTIONS | ANGLES_IN_OPTIONS | OPTION(NE) | OPTION(SHOW_PROJ),
            .tables = {TMERC_PARAMS, ELLIPSOID_PARAMS, MERIDIAN_PARAMS},
            .proj = TMERC_PROJ,
        },
    .prepare = prepare,
    .show = show,
};

const struct operation TM2GEO_OPERATION = {
    .tool =
        {
            .name = "tm2geo",
            .twin = "geo2tm",
            .is_inverse = true,
            .summary = "Transverse Mercator, UTM or Gauss-Krueger to angles: E N -> lat lon.",
            .example = "echo P1 4401491.117 39469401.163 | tm2geo ellps=CGCS2000 gk3=auto --ne -d",
            .options = FILTER_OPTIONS | ANGLES_OUT_OPTIONS | OPTION(NE) | OPTION(SHOW_PROJ),
            .tables = {TMERC_PARAMS, ELLIPSOID_PARAMS, MERIDIAN_PARAMS},
            .proj = TMERC_PROJ,
        },
    .prepare = prepare,
    .show = show,
};
