#include "cli/show.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/filters.h"

static const struct param_row PARAMS[] = {
    {"tx|dx ty|dy tz|dz", PARAM_METRES, "shifts (m)", NULL},
    {"method", PARAM_CHOICE, "standard (default) or abridged", "standard|abridged"},
    {"from to", PARAM_TEXT, "the source and the target ellipsoid, by name", NULL},
    {"da", PARAM_METRES, "", NULL},
    {"df", PARAM_NUMBER, "or target minus source; the source is then:", NULL},
    {"abridged", PARAM_SWITCH, NULL, "method=abridged"},
    {0},
};

static void read_molodensky(struct command *command, struct step_spec *spec)
{
    struct params *params = &command->params;
    params_require(params, "tx ty tz",
                   "no shifts; give tx= ty= tz= with from= and to=, or -f FILE");
    params_require(params, "to da df", "no target ellipsoid; give to=, or da= and df=");
    params_exclusive(params, "from", ELLIPSOID_KEYS);
    params_exclusive(params, "to", "da df");
    const struct param *from = param_find(params, "from"), *to = param_find(params, "to");
    struct molodensky molodensky = {
        .source = from ? param_ellipsoid(params, from) : params_ellipsoid(params),
        .da = param_number(params, "da", 0),
        .df = param_number(params, "df", 0),
        .abridged = param_is(params, "method", "abridged"),
    };
    param_numbers(params, "tx ty tz", molodensky.shift);
    if (fabs(molodensky.df) > 0.004)
        params_forbid(params, "df", "too large; tables often print the difference times 10,000");
    if (to) {
        const struct ellipsoid target = param_ellipsoid(params, to);
        molodensky.da = target.a - molodensky.source.a;
        molodensky.df = ellipsoid_flattening(target) - ellipsoid_flattening(molodensky.source);
    }
    if (command->negate)
        molodensky_negate(&molodensky);
    params_check_datum(params);
    spec->kind = &STEP_MOLODENSKY;
    spec->molodensky = molodensky;
}

static void show(const struct step *step, bool inverse)
{
    const struct molodensky molodensky = step->spec.molodensky;
    if (inverse)
        show_refuse_inverse();
    const bool as_proj = show_begin("molodensky", "molodensky");
    show_numbers(as_proj ? "dx dy dz" : "tx ty tz", molodensky.shift);
    show_ellipsoid(molodensky.source);
    show_numbers("da df", (const double[]){molodensky.da, molodensky.df});
    if (!as_proj)
        show_text("method", molodensky.abridged ? "abridged" : "standard");
    else if (molodensky.abridged)
        show_text("abridged", NULL);
}

const struct filter MOLODENSKY_FILTER = {
    .tool =
        {
            .name = "molodensky",
            .summary = "Shifts a datum by Molodensky's formulas: lat lon [h] -> lat lon [h].",
            .example =
                "echo 53.8 2.1 73 | molodensky tx=84.87 ty=96.49 tz=116.95 from=WGS84 to=intl",
            .options = FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(INVERSE) | OPTION(NEGATE) |
                       OPTION(SHOW_PROJ),
            .tables = {PARAMS, ELLIPSOID_PARAMS},
            .proj = "molodensky",
        },
    .read = read_molodensky,
    .show = show,
};
