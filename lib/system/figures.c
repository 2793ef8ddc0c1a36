#include "system/figures.h"

#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"
#include "syntax/map_keys.h"
#include "text/decimal.h"

struct params *figures_params(void)
{
    static struct params params;
    params_open(&params, &GEO2MAP_FILTER.tool, NULL, NULL);
    return &params;
}

void figures_add(struct params *params, struct span words)
{
    for (struct span word; span_next_item(&words, ' ', &word);)
        if (!span_is_empty(word))
            params_add(params, word, 0);
}

struct datum_figures earth_of_words(struct span words)
{
    struct params *params = figures_params();
    figures_add(params, words);
    return (struct datum_figures){params_ellipsoid(params), param_meridian(params, "pm")};
}

struct span earth_words(struct datum_figures earth, struct store *store)
{
    const struct ellipsoid ellipsoid = earth.ellipsoid;
    struct span words = store_text(
        store, "a=%s %s=%s", decimal_exact(ellipsoid.a).text, ellipsoid.rf == 0 ? "b" : "rf",
        decimal_exact(ellipsoid.rf == 0 ? ellipsoid.a : ellipsoid.rf).text);
    if (earth.meridian != 0)
        store_extend(store, &words, " pm=%s", decimal_exact(earth.meridian).text);
    return words;
}

struct map_spec map_of_words(struct span earth, struct span projection)
{
    struct params *params = figures_params();
    figures_add(params, earth);
    figures_add(params, projection);
    return params_map(params, NULL);
}

struct span map_words(const struct map_spec *map, struct store *store)
{
    const struct map_parameters *given = &map->given;
    const char *const metres = given->unit == 1 ? "" : "m";
    struct method_key keys[MOST_METHOD_KEYS];
    struct span words = store_text(store, "%s", "");
    if (map->projection != &TRANSVERSE_MERCATOR)
        store_extend(store, &words, "method=%s %s", map->projection->name,
                     given->from_equator ? "variant=a " : "");
    store_extend(store, &words, "lon0=%s", decimal_exact(given->lon0).text);
    for (int i = 0, count = map_method_keys(map, keys); i < count; i++)
        store_extend(store, &words, " %s=%s", keys[i].key, decimal_exact(keys[i].value).text);
    store_extend(store, &words, " fe=%s%s fn=%s%s", decimal_exact(given->false_easting).text,
                 metres, decimal_exact(given->false_northing).text, metres);
    if (given->westing || given->southing)
        store_extend(store, &words, " axis=%c%cu", given->westing ? 'w' : 'e',
                     given->southing ? 's' : 'n');
    if (given->unit != 1)
        store_extend(store, &words, " units=%s", length_unit_text(given->unit).text);
    return words;
}

double ellipsoids_apart(struct ellipsoid one, struct ellipsoid other)
{
    return fmax(fabs(one.a - other.a), fabs(one.a * (1 - ellipsoid_flattening(one)) -
                                            other.a * (1 - ellipsoid_flattening(other))));
}

bool meridians_agree(double one, double other)
{
    return fabs(one - other) < 1e-7;
}
