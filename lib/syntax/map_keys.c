#include "syntax/map_keys.h"

#include "io/failure.h"
#include "io/notice.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/map_methods.h"
#include "text/decimal.h"

const struct param_row MAP_PARAMS[] = {
    {"lon0|lon_0|lonc lat0|lat_0", PARAM_DEGREES, "", NULL},
    {"k0|k_0|k", PARAM_FACTOR, "", NULL},
    {"fe|x_0 fn|y_0", PARAM_METRES, "origin (deg), scale, false origin (m)", NULL},
    {"units|to_meter", PARAM_UNIT, "of easting and northing: m, ft, us-ft", NULL},
    {"axis", PARAM_CHOICE, NULL, "enu|neu|wnu|nwu|esu|seu|wsu|swu"},
    {"box", PARAM_TEXT, NULL, NULL},
    {"vunits|vto_meter", PARAM_CHOICE, NULL, "m|1"},
    {"over approx", PARAM_SWITCH, NULL, NULL},
    {0},
};

const struct param_row METHOD_PARAMS[] = {
    {"method", PARAM_CHOICE,
     "tmerc (default) lcc sterea stere omerc somerc krovak\n"
     "mod_krovak nzmg cass poly col_urban aea laea merc ...",
     METHOD_NAMES},
    {"lat1|lat_1 lat2|lat_2 lat_ts", PARAM_DEGREES, "standard parallels (deg)", NULL},
    {"azimuth|alpha|azi gamma", PARAM_DEGREES, "", NULL},
    {"h0|h_0", PARAM_METRES, "an oblique axis (deg); a plane's height (m)", NULL},
    {"variant", PARAM_CHOICE, NULL, "a|b|belgium"},
    {"no_uoff|no_off", PARAM_SWITCH, NULL, "variant=a"},
    {"guam", PARAM_SWITCH, NULL, "method=guam"},
    {"hyperbolic", PARAM_SWITCH, NULL, "method=hyp_cass"},
    {"czech", PARAM_SWITCH, NULL, NULL},
    {0},
};

/* That of a cone's axis is its distance from the pole. */
static double azimuth_limit(const struct projection *projection)
{
    return projection_takes(projection, "lat1") ? 90 : 360;
}

int map_method_keys(const struct map_spec *map, struct method_key keys[MOST_METHOD_KEYS])
{
    const struct map_parameters *given = &map->given;
    const struct method_key all[MOST_METHOD_KEYS] = {
        {"lat0", "lat_0", given->lat0, 90},
        {"lat1", "lat_1", given->lat1, 90},
        {"lat2", "lat_2", given->lat2, 90},
        {"lat_ts", "lat_ts", given->lat_ts, 90},
        {"azimuth", azimuth_in_proj(method_of(map->projection)), given->azimuth,
         azimuth_limit(map->projection)},
        {"gamma", "gamma", given->gamma, 360},
        {"h0", "h_0", given->height, 0},
        {"k0", "k_0", fabs(given->lat_ts) < 90 ? NAN : given->k0, 0}};
    int count = 0;
    for (int i = 0; i < MOST_METHOD_KEYS; i++)
        if (projection_takes(map->projection, all[i].key) && !isnan(all[i].value))
            keys[count++] = all[i];
    return count;
}

static const struct projection *read_projection(const struct params *params)
{
    const char *const by_proj =
        param_is(params, "proj", "utm|etmerc") ? "tmerc" : param_text(params, "proj", "tmerc");
    const struct span name = span_of(param_text(params, "method", by_proj));
    const struct projection *const *projection = PROJECTIONS;
    while (projection[1] && span_choice(name, (*projection)->name) < 0)
        projection++;
    if (param_find(params, "proj") &&
        span_choice(span_of(by_proj), projection_name_in_proj(*projection)) < 0)
        params_forbid(params, "method", "is not the method of +proj=; give one or the other");
    return *projection;
}

static bool is_own_key(const struct params *params, const struct map_method *method,
                       const char *key)
{
    if (strcmp(key, "czech") == 0)
        return method->traits & ORIGIN_COUNTS_BACK;
    if (strcmp(key, "variant") == 0)
        return method->variants && param_is(params, key, method->variants);
    return projection_takes(method->projection, key);
}

/* A key of another method is refused; but PROJ ignores it, so in its strings it is dropped. */
static void drop_foreign_keys(struct params *params, const struct map_method *method)
{
    static const char *const keys[] = {"lat0",    "k0",    "lat1", "lat2",    "lat_ts",
                                       "azimuth", "gamma", "h0",   "variant", "czech"};
    const struct projection *const projection = method->projection;
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        const struct param *param = param_find(params, keys[i]);
        if (!param || is_own_key(params, method, keys[i]))
            continue;
        const double neutral_value = strcmp(keys[i], "k0") == 0 ? 1 : 0;
        const bool neutral = param->number == neutral_value && strcmp(keys[i], "czech") != 0;
        if (!neutral && !param_is_of_proj(params, param))
            params_refuse(params, param, "is not a key of method=%s, the %s", projection->name,
                          projection->title);
        if (!neutral)
            warning("%s has no effect on this projection, in PROJ or here; leave it out",
                    param->word);
        params_drop(params, keys[i]);
    }
    if (!(method->traits & HAS_ZONES))
        params_forbid(params, ZONE_KEYS " south prefix", "zones belong to method=tmerc");
}

/* PROJ takes the equator for a missing second parallel, unless the first is the origin's. */
static void read_parallels(const struct params *params, const struct map_method *method,
                           struct map_parameters *map)
{
    const bool of_proj = param_find(params, "proj"), is_tied = method->traits & ORIGIN_ON_PARALLEL;
    if (method->usual.lat1 == 0)
        params_require(params, is_tied && !of_proj ? "lat1 lat0" : "lat1",
                       of_proj ? "no standard parallel; give +lat_1=, and +lat_2= if there are two"
                               : "no standard parallel; give lat1=, and lat2= if there are two");
    map->lat1 = param_angle(params, "lat1", is_tied ? map->lat0 : method->usual.lat1, 90);
    map->lat2 = param_angle(params, "lat2", of_proj && !is_tied ? 0 : map->lat1, 90);
    if (is_tied && !param_find(params, "lat2"))
        map->lat0 = param_number(params, "lat0", map->lat1);
    if (param_is(params, "variant", "belgium"))
        map->lon0 += lambert_turn_of_belgium(map);
}

/* PROJ has two words for an azimuth, and each projection ignores one of them. */
static void read_azimuth(const struct params *params, const struct map_method *method,
                         struct map_parameters *map)
{
    const struct param *azimuth = param_find(params, "azimuth");
    const char *const word = azimuth_in_proj(method);
    if (method->traits & NEEDS_AZIMUTH && !param_find(params, "proj"))
        params_require(params, "azimuth", "no azimuth; give that of the central line");
    if (azimuth && !param_is_spelt(azimuth, "azimuth") && !param_is_spelt(azimuth, word))
        params_refuse(params, azimuth,
                      "PROJ ignores this in %s; give +%s= or azimuth=", method->projection->name,
                      word);
    map->azimuth =
        param_angle(params, "azimuth", method->usual.azimuth, azimuth_limit(method->projection));
}

static void read_grid_angle(const struct params *params, struct map_parameters *map)
{
    params_require(params, "azimuth", "no azimuth; give that of the central line with +alpha=");
    const struct param *azimuth = param_find(params, "azimuth");
    map->azimuth = hotine_azimuth_by_sine(azimuth->number);
    map->gamma = param_angle(params, "gamma", azimuth->number, 360);
    if (map->azimuth != azimuth->number && !param_is_of_proj(params, azimuth))
        params_refuse(
            params, azimuth,
            "must be within 90 degrees of north; for the grid that PROJ makes of it, give "
            "azimuth=%s gamma=%s",
            decimal_exact(map->azimuth).text, decimal_exact(map->gamma).text);
    map->from_equator = param_is(params, "variant", "a");
}

static void read_central_meridian(struct params *params, const struct map_method *method,
                                  struct map_parameters *map)
{
    const struct param *lon0 = param_find(params, "lon0");
    const char *const own_word = method->proj.meridian;
    if (lon0 && !own_word && param_is_spelt(lon0, "lonc"))
        params_refuse(params, lon0, "belongs to method=omerc; give lon0= or +lon_0=");
    if (own_word && param_is_of_proj(params, lon0) && !param_is_spelt(lon0, own_word))
        params_refuse(params, lon0, "PROJ ignores this in %s; the centre's longitude is +%s=",
                      method->projection->name, own_word);
    if (params_zone(params, map))
        return;
    if (!(method->traits & HAS_USUAL_MERIDIAN) && !param_find(params, "proj"))
        params_require(params, "lon0",
                       method->traits & HAS_ZONES
                           ? "no central meridian; give lon0=, utm=, gk3= or gk6="
                           : "no central meridian; give lon0=");
    map->lon0 = param_angle(params, "lon0", method->usual.lon0, 360);
}

static void read_numbers(const struct params *params, const struct map_method *method,
                         struct map_parameters *map)
{
    const struct projection *const projection = method->projection;
    map->lat_ts = param_angle(params, "lat_ts", NAN, 90);
    if (projection_takes(projection, "lat0") && !isnan(map->lat_ts) && !param_find(params, "proj"))
        map->lat0 = copysign(90, map->lat_ts);
    map->lat0 = param_angle(params, "lat0", map->lat0, 90);
    map->k0 = param_positive(params, "k0", map->k0 != 0 ? map->k0 : 1);
    if (fabs(map->lat_ts) < 90 && map->k0 != 1)
        params_forbid(params, "k0", "does not go with lat_ts, which sets the scale too");
    map->height = param_number(params, "h0", 0);
    if (projection_takes(projection, "lat1"))
        read_parallels(params, method, map);
    if (projection_takes(projection, "azimuth"))
        read_azimuth(params, method, map);
    if (projection_takes(projection, "gamma"))
        read_grid_angle(params, map);
}

/* As in fe=1640416.667, but not +x_0, which PROJ's users know to be in metres. */
static bool is_own_key_without_unit(const struct param *origin)
{
    return span_choice((struct span){origin->word, origin->text}, "fe=|fn=") >= 0 &&
           is_digit(span_of(origin->text).end[-1]);
}

/* As in PROJ, the axes turn after the false origin is added; but +czech turns them before. */
static void read_frame(const struct params *params, const struct map_method *method,
                       struct map_parameters *map)
{
    const char *const axis = param_text(params, "axis", "enu");
    const bool czech = param_find(params, "czech");
    map->unit = param_number(params, "units", 1);
    map->westing = czech != (strpbrk(axis, "wW") != NULL);
    map->southing = czech != (strpbrk(axis, "sS") != NULL);
    const double sign = czech || param_find(params, "proj") ? origin_sign(method) : 1;
    if (sign < 0) /* to PROJ it is then 0 unless it is given */
        map->false_easting = map->false_northing = 0;
    map->false_easting = sign * param_number(params, "fe", map->false_easting);
    map->false_northing = sign * param_number(params, "fn", map->false_northing);
    for (int i = 0; i < 2 && map->unit != 1; i++) {
        const struct param *origin = param_find(params, i ? "fn" : "fe");
        if (origin && origin->number != 0 && is_own_key_without_unit(origin))
            warning(
                "%s is in metres, whatever units= says; give the number a suffix: m, ft or us-ft",
                origin->word);
    }
    if (map->unit != 1 && param_is_of_proj(params, param_find(params, "units")) &&
        !param_find(params, "vunits"))
        warning("heights keep their unit, whereas PROJ would convert them too; add +vunits=m if "
                "that is right, or convert them with vshift");
}

/* Longitudes and lon0 both count from the prime meridian, so it cancels; but a PROJ string takes
 * longitudes from Greenwich. */
static void read_meridian(const struct params *params, struct map_spec *map)
{
    const double meridian = param_meridian(params, "pm");
    if (meridian == 0 || !param_find(params, "proj")) {
        map->meridian = meridian;
        return;
    }
    if (map->given.zone || map->given.zone_width)
        params_forbid(params, "pm", "a zone counts from Greenwich; give +lon_0=");
    note("as in PROJ, +pm= moves the central meridian and longitudes count from Greenwich");
    map->given.lon0 += meridian;
}

static void note_idle_words(const struct params *params)
{
    if (param_find(params, "over"))
        note("+over has no effect here, because a longitude always lies within 180 degrees of the "
             "central meridian");
    if (param_find(params, "approx"))
        note("+approx has no effect here, because the exact projection is computed");
}

static void check_against_proj(const struct params *params, const struct map_method *method,
                               struct map_parameters *map)
{
    const char *const name = method->projection->name;
    if (!proj_can_run(method, map))
        params_refuse(params, NULL,
                      "PROJ's %s has only %s, and ignores any other; for that use method=%s", name,
                      method->proj.built_in, name);
    if (method->traits & FIXED_CONE)
        map->azimuth = method->usual.azimuth;
    if (method->traits & SIGN_HAS_CHANGED && !param_find(params, "czech") &&
        (map->false_easting != 0 || map->false_northing != 0))
        warning("the false origin of %s is subtracted, as in PROJ since 9.4, but older versions "
                "add it; give method=%s, with fe= and fn= as they are to be added",
                name, name);
}

/* With no key for it, a national projection has its own. So has a PROJ string, but not in geo2tm.
 */
static struct ellipsoid read_ellipsoid(struct params *params, const struct map_method *method)
{
    if (param_find(params, ELLIPSOID_KEYS))
        return params_ellipsoid(params);
    if (method->usual.ellipsoid.a != 0)
        return method->usual.ellipsoid;
    return param_find(params, "proj") && params_row_of(params, "method")
               ? (struct ellipsoid){GRS80_FIGURES}
               : params_ellipsoid(params);
}

struct map_spec params_map(struct params *params, const struct ellipsoid *known)
{
    const struct map_method *const method = method_of(read_projection(params));
    struct map_spec map = {method->projection, .given = method->usual};
    map.given.ellipsoid = known ? *known : read_ellipsoid(params, method);
    drop_foreign_keys(params, method);
    read_central_meridian(params, method, &map.given);
    read_numbers(params, method, &map.given);
    read_frame(params, method, &map.given);
    if (param_find(params, "proj"))
        check_against_proj(params, method, &map.given);
    note_idle_words(params);
    read_meridian(params, &map);
    params_prefix(params, &map.given);
    params_check_datum(params);
    return map;
}

void map_check_for_proj(const struct map_spec *map)
{
    const struct map_parameters *given = &map->given;
    const struct map_method *const method = method_of(map->projection);
    const double turn = fabs(given->azimuth - method->usual.azimuth);
    if (given->zone_width && !given->zone)
        refuse_command("PROJ takes only one zone; give its number in place of auto");
    if (!proj_can_run(method, given))
        refuse_command("PROJ's %s has only %s", map->projection->name, method->proj.built_in);
    if (method->proj.difference)
        note("%s", method->proj.difference);
    if (method->traits & FIXED_CONE && turn > 1e-9)
        note("PROJ has the azimuth of Krovak's cone built in, and so its points differ by %.0f mm",
             turn * 1.11e8);
}
