/* geo2map and map2geo; and geo2tm and tm2geo, which are the same with one method. */
#include "syntax/map.h"

#include "cli/show.h"
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/map_keys.h"
#include "syntax/zone_keys.h"

static bool is_of_any_method(const struct step *step)
{
    return step->filter != &GEO2TM_FILTER && step->filter != &TM2GEO_FILTER;
}

static struct judges judges_of(const struct map_system *map, const struct params *params,
                               bool inverse)
{
    /* Where the false easting is this large, no point lies so near the corner of the grid. */
    const double large_easting = 1e5, corner = 1e4;
    const struct map_parameters *given = &map->given;
    const struct projection *method = map->projection;
    return (struct judges){
        .before = inverse ? &JUDGE_GRID_VALUES : &JUDGE_ANGLES,
        .after = inverse ? &JUDGE_PLACES : NULL,
        .reach = {.lat0 = projection_takes(method, "lat2") ? (given->lat1 + given->lat2) / 2
                                                           : given->lat0,
                  .lon0 = given->lon0,
                  .degrees = method->reach,
                  .along_meridian =
                      method == &TRANSVERSE_MERCATOR || method == &POLYCONIC || method == &CASSINI,
                  .in_any_zone = given->zone_width && !given->zone,
                  .boxes = param_boxes(params, "box"),
                  .corner = given->false_easting >= large_easting ? corner / given->unit : 0}};
}

/* Each of these grids is known by its false origin. */
static enum squares squares_of(const struct map_parameters *given)
{
    if (given->unit != 1)
        return NO_SQUARES;
    if (given->false_easting == 400e3 && given->false_northing == -100e3)
        return BRITISH_SQUARES;
    if (given->false_easting == 200e3 && given->false_northing == 250e3)
        return IRISH_SQUARES;
    return given->false_easting == 500e3 && given->k0 == 0.9996 ? MILITARY_SQUARES : NO_SQUARES;
}

static struct zone zone_of(const struct map_system *map, const struct map_reach *reach)
{
    const struct map_parameters *given = &map->given;
    if (map->projection != &TRANSVERSE_MERCATOR)
        return (struct zone){.sort = NO_ZONE};
    return (struct zone){reach->in_any_zone ? EVERY_ZONE : ONE_ZONE, given->lon0,
                         given->false_northing >= 1e7, squares_of(given)};
}

struct map_system map_step_open(struct step *step)
{
    struct params *params = &step->command.params;
    const bool inverse = step->filter->tool.is_inverse;
    const struct map_system map = params_map(params, is_of_any_method(step), inverse);
    step->judges = judges_of(&map, params, inverse);
    step->source = step->target = (struct datum_figures){
        map.given.ellipsoid, param_find(params, "proj") ? 0 : param_meridian(params, "pm")};
    return map;
}

static void prepare_forward(struct step *step, const struct map_system *map)
{
    const unsigned turned = map->given.westing | (unsigned)map->given.southing << 1;
    step_set(step, (struct signature){LAT_LON, KIND_GRID, WRITES_XY, .turned = turned},
             &MAP_FORWARD, map, sizeof *map);
    step->signature.grid_unit = map->given.unit;
}

static void prepare_inverse(struct step *step, const struct map_system *map)
{
    struct shape reads = EAST_NORTH;
    reads.grid_unit = map->given.unit;
    reads.has_area = step->judges.reach.boxes.count > 0;
    step_set(step, (struct signature){reads, KIND_GEO, WRITES_XY, .turned = 0}, &MAP_INVERSE, map,
             sizeof *map);
    step->signature.zone = zone_of(map, &step->judges.reach);
}

static void prepare(struct step *step)
{
    const bool inverse = step->filter->tool.is_inverse;
    const struct map_system map = map_step_open(step);
    if (params_north_first(&step->command.params))
        step->command.options.value[OPT_NE] = "";
    if (inverse)
        prepare_inverse(step, &map);
    else
        prepare_forward(step, &map);
}

static void show_axis(const struct map_parameters *map, bool north_first)
{
    const char east = map->westing ? 'w' : 'e', north = map->southing ? 's' : 'n';
    if (north_first || map->westing || map->southing)
        show_text("axis", (const char[]){(char)(north_first ? north : east),
                                         (char)(north_first ? east : north), 'u', '\0'});
}

static void show_method_keys(const struct map_system *map, bool as_proj)
{
    struct method_key keys[MOST_METHOD_KEYS];
    for (int i = 0, count = map_method_keys(map, keys); i < count; i++)
        show_number(as_proj ? keys[i].word : keys[i].key, keys[i].value);
    if (map->given.from_equator)
        show_text(as_proj ? "no_uoff" : "variant", as_proj ? NULL : "a");
}

static void show_as_proj(const struct command *command, const struct map_system *map, bool inverse)
{
    const struct map_parameters *given = &map->given;
    show_number(map->projection == &HOTINE ? "lonc" : "lon_0", given->lon0);
    show_method_keys(map, true);
    const double sign = origin_sign_in_proj(map->projection);
    show_number("x_0", sign * given->false_easting + (given->prefix ? 1e6 * given->zone : 0));
    show_number("y_0", sign * given->false_northing);
    show_unit(length_unit_name(given->unit) ? "units" : "to_meter", given->unit);
    if (given->unit != 1)
        show_text("vunits", "m");
    show_axis(given, show_form() == AS_PROJ && option_given(&command->options, OPT_NE));
    if (inverse)
        show_text("inv", NULL);
}

static void show_as_file(const struct params *params, const struct map_system *map)
{
    const struct map_parameters *given = &map->given;
    if (!show_zone(params, given))
        show_number("lon0", given->lon0);
    show_method_keys(map, false);
    show_metres("fe", given->false_easting, given->unit != 1);
    show_metres("fn", given->false_northing, given->unit != 1);
    if (param_find(params, "pm") && !param_find(params, "proj"))
        show_number("pm", param_meridian(params, "pm"));
    if (map->projection == &TRANSVERSE_MERCATOR)
        show_text("prefix", given->prefix ? "yes" : "no");
    show_unit("units", given->unit);
    show_axis(given, params_north_first(params));
    if (param_find(params, "box"))
        show_text("box", param_text(params, "box", ""));
}

static void check_for_proj(const struct map_system *map)
{
    const struct map_parameters *given = &map->given;
    if (given->zone_width && !given->zone)
        refuse_command("a PROJ string has one zone; give its number in place of auto");
    if (map->projection == &NEW_ZEALAND && !is_new_zealand_of_proj(given))
        refuse_command("PROJ's nzmg has only the origin of the New Zealand Map Grid");
    if (!is_krovak(map->projection))
        return;
    if (!is_krovak_of_proj(given))
        refuse_command("PROJ's krovak has only the ellipsoid and the cone of S-JTSK");
    if (fabs(given->azimuth - KROVAK_AZIMUTH) > 1e-9)
        note("PROJ has the azimuth of Krovak's cone built in, and so its points differ by %.0f mm",
             fabs(given->azimuth - KROVAK_AZIMUTH) * 1.11e8);
}

void map_step_show(struct step *step, bool inverse)
{
    const struct command *command = &step->command;
    const struct map_system *map = step->prepared;
    const struct map_parameters *given = &map->given;
    if (show_is_for_proj())
        check_for_proj(map);
    if (show_begin(command->tool->name, map->projection->name)) {
        show_as_proj(command, map, inverse != command->tool->is_inverse);
    } else {
        if (is_of_any_method(step))
            show_text("method", map->projection->name);
        show_as_file(&command->params, map);
    }
    show_ellipsoid(given->ellipsoid);
}

#define FORWARD_OPTIONS (FILTER_OPTIONS | ANGLES_IN_OPTIONS | OPTION(NE) | OPTION(SHOW_PROJ))
#define INVERSE_OPTIONS (FILTER_OPTIONS | ANGLES_OUT_OPTIONS | OPTION(NE) | OPTION(SHOW_PROJ))

const struct filter GEO2TM_FILTER = {
    .tool =
        {
            .name = "geo2tm",
            .twin = "tm2geo",
            .summary = "Projects to transverse Mercator, UTM or Gauss-Krueger: lat lon -> E N.",
            .example = "echo P1 39.74693046 116.6429889 48.2 | geo2tm ellps=CGCS2000 gk3=39 -p 3",
            .options = FORWARD_OPTIONS,
            .tables = {ZONE_PARAMS, MAP_PARAMS, ELLIPSOID_PARAMS, MERIDIAN_PARAMS},
            .proj = "tmerc|etmerc|utm",
        },
    .prepare = prepare,
    .show = map_step_show,
};

const struct filter TM2GEO_FILTER = {
    .tool =
        {
            .name = "tm2geo",
            .twin = "geo2tm",
            .is_inverse = true,
            .summary = "Transverse Mercator, UTM or Gauss-Krueger to angles: E N -> lat lon.",
            .example = "echo P1 4401491.117 39469401.163 | tm2geo ellps=CGCS2000 gk3=auto --ne -d",
            .options = INVERSE_OPTIONS,
            .tables = {ZONE_PARAMS, MAP_PARAMS, ELLIPSOID_PARAMS, MERIDIAN_PARAMS},
            .proj = "tmerc|etmerc|utm",
        },
    .prepare = prepare,
    .show = map_step_show,
};

const struct filter GEO2MAP_FILTER = {
    .tool =
        {
            .name = "geo2map",
            .twin = "map2geo",
            .summary = "Projects to a national map grid: lat lon -> E N.",
            .example = "echo 48.85 2.35 | geo2map method=lcc lat1=49 lat2=44 lat0=46.5 lon0=3",
            .options = FORWARD_OPTIONS,
            .tables = {METHOD_PARAMS, MAP_PARAMS, ELLIPSOID_PARAMS, ZONE_PARAMS, MERIDIAN_PARAMS},
            .tables_in_help = 3,
            .proj = PROJ_METHOD_NAMES,
        },
    .prepare = prepare,
    .show = map_step_show,
};

const struct filter MAP2GEO_FILTER = {
    .tool =
        {
            .name = "map2geo",
            .twin = "geo2map",
            .is_inverse = true,
            .summary = "A national map grid to latitude and longitude: E N -> lat lon.",
            .example = "echo P1 261600.0 6250000.0 | map2geo method=webmerc -d",
            .options = INVERSE_OPTIONS,
            .tables = {METHOD_PARAMS, MAP_PARAMS, ELLIPSOID_PARAMS, ZONE_PARAMS, MERIDIAN_PARAMS},
            .tables_in_help = 3,
            .proj = PROJ_METHOD_NAMES,
        },
    .prepare = prepare,
    .show = map_step_show,
};
