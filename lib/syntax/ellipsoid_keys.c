#include "syntax/ellipsoid_keys.h"

#include "cli/show.h"
#include "cli/suggest.h"
#include "io/notice.h"

#include <math.h>

const struct param_row ELLIPSOID_PARAMS[] = {
    {"ellps", PARAM_TEXT, "WGS84 (default), GRS80, CGCS2000, krass, intl, ...", NULL},
    {"a", PARAM_METRES, "", NULL},
    {"rf", PARAM_NUMBER, "", NULL},
    {"b", PARAM_METRES, "or its semi-major axis, and 1/flattening or b", NULL},
    {"f", PARAM_NUMBER, NULL, NULL},
    {"R", PARAM_METRES, NULL, NULL},
    {"datum", PARAM_CHOICE, NULL,
     "WGS84|NAD83|NAD27|OSGB36|potsdam|hermannskogel|nzgd49|ire65|GGRS87|carthage"},
    {"towgs84 nadgrids", PARAM_TEXT, NULL, NULL},
    {0},
};

const struct param_row MERIDIAN_PARAMS[] = {
    {"pm", PARAM_TEXT, "prime meridian: paris, ferro, ..., or an angle", NULL},
    {0},
};

static struct ellipsoid from_row(const struct named_ellipsoid *row)
{
    return row->b != 0 ? ellipsoid_from_axes(row->a, row->b) : (struct ellipsoid){row->a, row->rf};
}

/* Ignores case and the punctuation of "WGS-84" and "Clarke_1866". */
static bool same_name(struct span left, struct span right)
{
    for (;; left.start++, right.start++) {
        while (!span_is_empty(left) && is_one_of(*left.start, " -_'"))
            left.start++;
        while (!span_is_empty(right) && *right.start == '_')
            right.start++;
        if (span_is_empty(left) || span_is_empty(right))
            return span_is_empty(left) && span_is_empty(right);
        if (to_lower(*left.start) != to_lower(*right.start))
            return false;
    }
}

static struct ellipsoid by_name(const struct params *params, const struct param *param,
                                const char *name)
{
    struct suggestion suggestion = {.typed = span_of(name)};
    for (const struct named_ellipsoid *row = NAMED_ELLIPSOIDS; row->names; row++) {
        struct span names = span_of(row->names), known;
        while (span_next_item(&names, '|', &known))
            if (same_name(suggestion.typed, known))
                return from_row(row);
    }
    for (const struct named_ellipsoid *row = NAMED_ELLIPSOIDS; row->names; row++)
        suggest_consider(&suggestion, span_of(row->names));
    params_refuse(params, param, "unknown ellipsoid%s; man datumpipe-params lists the names",
                  suggestion.text);
}

struct ellipsoid param_ellipsoid(const struct params *params, const struct param *param)
{
    return by_name(params, param, param->text);
}

/* `named` has what the numbers leave out, or else zeros. */
static struct ellipsoid by_figures(const struct params *params, struct ellipsoid named)
{
    const struct param *axis = param_find(params, "a"), *shape = param_find(params, "rf b f");
    if ((!axis || !shape) && named.a == 0)
        params_refuse(params, axis ? axis : shape, "an ellipsoid needs a= with rf= or b=");
    const double a = param_positive(params, "a", named.a);
    struct ellipsoid ellipsoid = {a, param_number(params, "rf", named.rf)};
    if (!param_find(params, "rf") && param_find(params, "f"))
        ellipsoid = ellipsoid_from_flattening(a, param_number(params, "f", 0));
    else if (!param_find(params, "rf") && shape)
        ellipsoid = ellipsoid_from_axes(a, shape->number);
    if (ellipsoid.rf != 0 && !(ellipsoid.rf >= 2 && isfinite(ellipsoid.rf)))
        params_refuse(params, shape, FLATTENING_RULE);
    return ellipsoid;
}

static bool are_of_one_proj_string(const struct params *params)
{
    static const char *const keys[] = {"ellps", "datum", "R", "a", "rf", "b", "f"};
    const struct param *const first = param_find(params, ELLIPSOID_KEYS);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        const struct param *const param = param_find(params, keys[i]);
        if (param && (*param->word != '+' || (param->line > 0) != (first->line > 0)))
            return false;
    }
    return true;
}

/* Our own keys give an ellipsoid in one way. In PROJ, +R comes before all else, a number before a
 * name, and +rf before +f before +b. */
struct ellipsoid params_ellipsoid(struct params *params)
{
    static const char *const of_datum[] = {"WGS84",  "GRS80", "clrk66",   "airy",  "bessel",
                                           "bessel", "intl",  "mod_airy", "GRS80", "clrk80ign"};
    struct ellipsoid named = {0};
    if (!are_of_one_proj_string(params)) {
        params_exclusive(params, "ellps datum", "R a rf b f");
        params_exclusive(params, "R", "a rf b f");
        params_exclusive(params, "rf", "b f");
        params_exclusive(params, "b", "f");
    }
    if (param_find(params, "R"))
        return (struct ellipsoid){param_positive(params, "R", 0), 0};
    const char *const fallback = of_datum[(int)param_number(params, "datum", 0)];
    if (param_find(params, "ellps datum") || !param_find(params, "a rf b f"))
        named = by_name(params, param_find(params, "ellps"), param_text(params, "ellps", fallback));
    return by_figures(params, named);
}

/* The word that makes cct change the datum, where these tools do not; or null. */
static const struct param *dropped_datum(const struct params *params, struct ellipsoid ellipsoid)
{
    const struct param *datum = param_find(params, "datum"), *shift = param_find(params, "towgs84");
    const bool is_wgs84 = ellipsoid.a == 6378137 && fabs(ellipsoid.rf - 298.257223) < 1e-5;
    if (datum && !param_is(params, "datum", "WGS84|NAD83"))
        return datum;
    if (is_wgs84)
        return NULL;
    return shift ? shift : datum;
}

void params_check_datum(struct params *params)
{
    const struct param *shift = param_find(params, "towgs84"),
                       *grids = param_find(params, "nadgrids");
    const struct ellipsoid ellipsoid = params_ellipsoid(params);
    if (shift && strspn(shift->text, "0.,-") != strlen(shift->text))
        params_refuse(params, shift,
                      "this tool does not change the datum; take this word out, and give it to "
                      "helmert if you need the shift");
    if (grids && !param_is(params, "nadgrids", "@null|null"))
        params_refuse(params, grids,
                      "this tool does not change the datum; take this word out, and give the grid "
                      "to gridshift if you need the shift");
    const struct param *dropped = dropped_datum(params, ellipsoid);
    if (dropped)
        warning("%s names a datum, which is not applied: the angles are taken to be on that datum, "
                "whereas cct takes them to be on WGS 84; if that is right, name only its ellipsoid",
                dropped->word);
}

double param_meridian(const struct params *params, const char *key)
{
    const struct param *param = param_find(params, key);
    if (!param)
        return 0;
    struct suggestion suggestion = {.typed = span_of(param->text)};
    double degrees;
    if (quantity_parse(suggestion.typed, DEGREES, &degrees) && fabs(degrees) <= 360)
        return degrees;
    for (const struct named_meridian *row = NAMED_MERIDIANS; row->name; row++) {
        if (same_name(suggestion.typed, span_of(row->name)))
            return row->degrees;
        suggest_consider(&suggestion, span_of(row->name));
    }
    params_refuse(params, param, "unknown prime meridian%s; " MERIDIAN_RULE, suggestion.text);
}

struct datum_figures params_figures(struct params *params)
{
    const struct ellipsoid ellipsoid = params_ellipsoid(params);
    return (struct datum_figures){ellipsoid, param_meridian(params, "pm")};
}

void show_meridian(const struct step_spec *spec, double meridian)
{
    if (meridian != 0 || spec->typed.has_meridian)
        show_number("pm", meridian);
}

void show_ellipsoid(struct ellipsoid ellipsoid)
{
    show_number("a", ellipsoid.a);
    show_number(ellipsoid.rf == 0 ? "b" : "rf", ellipsoid.rf == 0 ? ellipsoid.a : ellipsoid.rf);
}
