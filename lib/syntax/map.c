/* geo2map and map2geo; geo2tm and tm2geo, which are the same with one method; and mapscale. */
#include "cli/show.h"
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/map_keys.h"
#include "syntax/map_methods.h"

static void read_keys(struct params *params, const struct step_kind *kind, struct step_spec *spec)
{
    spec->kind = kind;
    spec->map = params_map(params, NULL);
    spec->map.area = param_boxes(params, "box");
    spec->typed.boxes = param_kept(params, "box");
    spec->typed.zone = param_kept(params, "gk3 gk6");
    spec->typed.has_meridian = param_find(params, "pm") && !param_find(params, "proj");
    spec->typed.has_northing_first = is_one_of(*param_text(params, "axis", "enu"), "nsNS");
    if (spec->typed.has_northing_first && kind != &STEP_MAP_SCALE)
        spec->orders.grid = NORTH_FIRST;
}

static void read_mercator(struct command *command, struct step_spec *spec)
{
    read_keys(&command->params, &STEP_TRANSVERSE_MERCATOR, spec);
}

static void read_map(struct command *command, struct step_spec *spec)
{
    read_keys(&command->params, &STEP_MAP, spec);
}

static void read_scale(struct command *command, struct step_spec *spec)
{
    read_keys(&command->params, &STEP_MAP_SCALE, spec);
}

static void check_scale(const struct command *command, const struct step *step)
{
    (void)command;
    if (step->spec.map.projection == &MODIFIED_KROVAK)
        note("this grid's scale differs with the direction by up to 1 ppm, so the mean is given");
}

static void show_axis(bool westing, bool southing, bool north_first)
{
    const char east = westing ? 'w' : 'e', north = southing ? 's' : 'n';
    if (north_first || westing || southing)
        show_text("axis", (const char[]){(char)(north_first ? north : east),
                                         (char)(north_first ? east : north), 'u', '\0'});
}

static void show_method_keys(const struct map_spec *map, bool as_proj)
{
    struct method_key keys[MOST_METHOD_KEYS];
    for (int i = 0, count = map_method_keys(map, keys); i < count; i++)
        show_number(as_proj ? keys[i].word : keys[i].key, keys[i].value);
    if (map->given.from_equator)
        show_text(as_proj ? "no_uoff" : "variant", as_proj ? NULL : "a");
}

/* PROJ's versions agree on the sign of a Krovak's false origin only under +czech, which turns that
 * origin and both axes. */
static bool needs_czech(const struct map_spec *map)
{
    return method_of(map->projection)->traits & SIGN_HAS_CHANGED &&
           (map->given.false_easting != 0 || map->given.false_northing != 0);
}

static void show_as_proj(const struct step_spec *spec, bool inverse)
{
    const struct map_spec *map = &spec->map;
    const struct map_parameters *given = &map->given;
    const struct map_method *const method = method_of(map->projection);
    const bool czech = needs_czech(map);
    if (czech)
        show_text("czech", NULL);
    if (map->projection->in_proj.switch_word)
        show_text(map->projection->in_proj.switch_word, NULL);
    show_number(meridian_in_proj(method), given->lon0);
    show_method_keys(map, true);
    show_number("x_0", false_easting_for_others(method, given));
    show_number("y_0", origin_sign(method) * given->false_northing);
    show_unit(length_unit_name(given->unit) ? "units" : "to_meter", given->unit);
    if (given->unit != 1)
        show_text("vunits", "m");
    show_axis(given->westing != czech, given->southing != czech,
              show_form() == AS_PROJ && spec->orders.grid == NORTH_FIRST);
    if (inverse)
        show_text("inv", NULL);
}

static void show_as_file(const struct step_spec *spec)
{
    const struct map_spec *map = &spec->map;
    const struct map_parameters *given = &map->given;
    if (spec->kind != &STEP_TRANSVERSE_MERCATOR)
        show_text("method", map->projection->name);
    if (!show_zone(given, spec->typed.zone))
        show_number("lon0", given->lon0);
    show_method_keys(map, false);
    show_metres("fe", given->false_easting, given->unit != 1);
    show_metres("fn", given->false_northing, given->unit != 1);
    show_meridian(spec, map->meridian);
    if (map->projection == &TRANSVERSE_MERCATOR)
        show_text("prefix", given->prefix ? "yes" : "no");
    show_unit("units", given->unit);
    show_axis(given->westing, given->southing, spec->typed.has_northing_first);
    show_boxes("box", &map->area, spec->typed.boxes);
}

static void show(const struct step *step, bool inverse)
{
    const struct step_spec *spec = &step->spec;
    if (show_is_for_proj() && spec->kind == &STEP_MAP_SCALE)
        refuse_command("a PROJ pipeline cannot give scale factors; take mapscale out of the job");
    if (show_is_for_proj())
        map_check_for_proj(&spec->map);
    if (show_begin(step_name(spec), projection_name_in_proj(spec->map.projection)))
        show_as_proj(spec, inverse);
    else
        show_as_file(spec);
    show_ellipsoid(spec->map.given.ellipsoid);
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
    .read = read_mercator,
    .show = show,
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
    .read = read_mercator,
    .show = show,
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
    .read = read_map,
    .show = show,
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
    .read = read_map,
    .show = show,
};

const struct filter MAPSCALE_FILTER = {
    .tool =
        {
            .name = "mapscale",
            .summary = "A map grid's scale factor, convergence and combined factor at lat lon [h].",
            .example = "echo P1 55.5 12.25 100 | mapscale utm=33n --append",
            .options = FILTER_OPTIONS | ANGLES_OPTIONS,
            .tables = {METHOD_PARAMS, MAP_PARAMS, ELLIPSOID_PARAMS, ZONE_PARAMS, MERIDIAN_PARAMS},
            .tables_in_help = 3,
            .proj = PROJ_METHOD_NAMES,
        },
    .read = read_scale,
    .check = check_scale,
    .show = show,
};
