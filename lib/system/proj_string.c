/* A system as a PROJ string. */
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/map_keys.h"
#include "system/definition.h"

/* Gives the keys of geo2map those words that have not been taken; all of them if `keys` is null.
 * The keys last until the next call. */
static struct params *pass_words(const char *method, struct proj_words words, const char *keys)
{
    static struct params params;
    params_open(&params, &GEO2MAP_FILTER.tool, NULL, NULL);
    if (method)
        params_add_pair(&params, "+", "proj", method);
    for (struct proj_word *word = words.at; word < words.at + words.count; word++) {
        if (word->is_taken || (keys && span_choice(span_of(word->key), keys) < 0))
            continue;
        params_add_pair(&params, "+", word->key, word->value);
        proj_take(words, word->key);
    }
    return &params;
}

/* To PROJ a system's datum comes before the name of another ellipsoid. */
static void drop_second_ellipsoid(struct params *params)
{
    const struct param *const name = param_find(params, "ellps");
    if (!name || !param_find(params, "datum"))
        return;
    const struct ellipsoid named = param_ellipsoid(params, name);
    params_drop(params, "ellps");
    if (!param_find(params, "R a rf b f") &&
        ellipsoids_apart(named, params_ellipsoid(params)) > ROUNDED_ELLIPSOID)
        warning("%s has no effect beside %s, in PROJ or here; take out the one that is wrong",
                name->word, param_find(params, "datum")->word);
}

/* With no word at all about the ellipsoid, PROJ means WGS 84. */
static void read_figures(struct definition *definition, struct proj_words words)
{
    const char *const datum = proj_find(words, "datum");
    const bool has_shift = proj_find(words, "towgs84|nadgrids");
    struct params *params = pass_words(NULL, words, "ellps|datum|R|a|rf|b|f|pm");
    if (!has_shift)
        drop_second_ellipsoid(params);
    definition->figures = params_figures(params);
    if (datum)
        definition->datum.name = span_of(datum);
    else if (!param_find(params, ELLIPSOID_KEYS) && !has_shift)
        definition->datum.system_code = WGS84_SYSTEM;
}

/* The null grid says that the angles are those of WGS 84, whatever the projection's ellipsoid. */
static void read_shift(struct definition *definition, struct proj_words words)
{
    const struct param list = {.text = proj_take(words, "towgs84")};
    const char *const grids = proj_take(words, "nadgrids");
    if (grids && span_choice(span_of(grids), "@null|null") >= 0) {
        definition->map.given.ellipsoid = definition->figures.ellipsoid;
        definition->figures.ellipsoid = (struct ellipsoid){WGS84_FIGURES};
        definition->datum = definition_blank().datum;
        definition->datum.system_code = WGS84_SYSTEM;
    } else if (grids) {
        definition->shift =
            (struct own_shift){WGS84_SYSTEM, .grids = keep_grid_names(span_of(grids))};
    } else if (list.text) {
        const int count = param_list(&list, PLAIN_NUMBER, definition->shift.values, HELMERT_VALUES);
        if (count != 3 && count != HELMERT_VALUES)
            refuse_command("+towgs84=%.100s: expected 3 or 7 numbers with commas between them",
                           list.text);
        definition->shift.hub = WGS84_SYSTEM;
    }
}

/* A unit with no geoid is all that PROJ writes of a levelled height, and it reads that back as an
 * ellipsoidal one. */
static void read_heights(struct definition *definition, struct proj_words words)
{
    const char *const geoid = proj_take(words, "geoidgrids");
    const char *const datum = proj_take(words, "geoid_crs");
    const int lookup = span_choice(span_of(datum ? datum : "WGS84"), "WGS84|horizontal_crs");
    if (geoid && lookup < 0)
        refuse_command("+geoid_crs=%.60s cannot be run; give WGS84 or horizontal_crs", datum);
    definition->heights.axis.unit = proj_take_unit(words, "vunits|vto_meter", 1);
    if (geoid && !*geoid)
        refuse_command("+geoidgrids has no value; give the geoid's file");
    if (geoid) {
        definition->heights.sort = LEVELLED_HEIGHTS;
        definition->heights.geoid = (struct own_geoid){keep_grid_names(span_of(geoid)),
                                                       .lookup = lookup ? ON_OWN_DATUM : ON_WGS84};
    } else if (proj_find(words, "vunits|vto_meter")) {
        definition->heights.sort = ELLIPSOIDAL_HEIGHTS;
        definition->heights.sort_is_assumed = true;
    }
}

static void read_projection(struct definition *definition, struct proj_words words,
                            const char *method)
{
    const struct ellipsoid own = definition->map.given.ellipsoid;
    const double unit = proj_take_unit(words, "units|to_meter", 1);
    if (span_choice(span_of(method), PROJ_METHOD_NAMES) < 0)
        refuse_command("the projection +proj=%.60s cannot be run; man geo2map lists those that can",
                       method);
    if (proj_find(words, "inv|step|gk3|gk6|prefix|box|tool"))
        refuse_command(
            "+inv, +step and datumpipe's own keys do not belong in a system; take them out");
    definition->kind = SYSTEM_PROJECTED;
    definition->map = params_map(pass_words(method, words, NULL),
                                 own.a != 0 ? &own : &definition->figures.ellipsoid);
    definition->map.given.unit = unit;
    definition->map.given.zone = 0; /* it has served to set the origin */
}

static void read_unprojected(struct definition *definition, struct proj_words words,
                             const char *method)
{
    const char *const axis = proj_take(words, "axis");
    proj_take(words, "over");
    const double unit = proj_take_unit(words, "units|to_meter", 1);
    definition->kind = span_choice(span_of(method), PROJ_GEOGRAPHIC_NAMES) >= 0 ? SYSTEM_GEOGRAPHIC
                                                                                : SYSTEM_GEOCENTRIC;
    if (axis && span_choice(span_of(axis), "enu|neu") < 0)
        refuse_command("+axis=%.20s cannot be run; angles count north and east", axis);
    if (definition->kind == SYSTEM_GEOCENTRIC &&
        (unit != 1 || definition->heights.sort != NO_HEIGHTS))
        refuse_command(
            "X Y Z are in metres, and have no heights; take +units, +vunits and +geoidgrids out");
    proj_refuse_rest(words);
}

struct definition definition_from_proj(struct proj_words words)
{
    struct definition definition = definition_blank();
    if (proj_find(words, "step"))
        refuse_command("this is a pipeline, not a system; give it to geochain -e");
    const char *const method = proj_take(words, "proj"), *const title = proj_take(words, "title");
    if (!method)
        refuse_command("the PROJ string has no +proj=; put the whole string in quotes");
    proj_take(words, "no_defs|wktext");
    proj_take(words, "type");
    definition.name = span_of(title ? title : "a PROJ string");
    read_figures(&definition, words);
    read_shift(&definition, words);
    read_heights(&definition, words);
    if (span_choice(span_of(method), PROJ_GEOGRAPHIC_NAMES "|geocent|cart") >= 0)
        read_unprojected(&definition, words, method);
    else
        read_projection(&definition, words, method);
    return definition;
}
