#include "cli/show.h"
#include "io/failure.h"
#include "io/keep.h"
#include "syntax/filters.h"
#include "syntax/pipeline/show.h"
#include "syntax/polynomial_keys.h"

static const struct param_row PARAMS[] = {
    {"method", PARAM_CHOICE, "general (default), complex or madrid", "general|complex|madrid"},
    {"A0 A17 Au3v2 B0 B104 B00", PARAM_NUMBER, "coefficients, by index or by power of U and V",
     NULL},
    {"xs0 ys0 xt0 yt0", PARAM_COORDINATE, "", NULL},
    {"ms mt", PARAM_NUMBER, "origin and scale of the source and the target", NULL},
    {"x0 y0", PARAM_COORDINATE, "", NULL},
    {"m", PARAM_NUMBER, "or the same for both", NULL},
    {"coords", PARAM_CHOICE, "plane (default), or geo for lat lon", "plane|geo"},
    {"extent", PARAM_TEXT, "xmin,ymin,xmax,ymax of valid sources, or none", NULL},
    {0},
};

static struct madrid read_madrid(const struct command *command)
{
    static const char only[] = "method=madrid takes A0 to A3, B00 and B0 to B3";
    const struct params *params = &command->params;
    struct madrid madrid = {.b00 = param_number(params, "B00", 0), .extent = param_extent(params)};
    params_forbid(params, "xs0 ys0 xt0 yt0 ms mt x0 y0 m", only);
    if (param_is(params, "coords", "plane"))
        params_forbid(params, "coords", "method=madrid reads latitude and longitude");
    options_forbid(&command->options, OPTION(NEGATE),
                   "does not reverse the Madrid formula; use -I");
    param_coefficients(params, 'A', 0, 3, madrid.a, only);
    param_coefficients(params, 'B', 0, 3, madrid.b, only);
    return madrid;
}

static void show_madrid(const struct madrid *madrid)
{
    show_text("method", "madrid");
    show_coefficients('A', 0, 3, madrid->a);
    show_number("B00", madrid->b00);
    show_coefficients('B', 0, 3, madrid->b);
    show_extent(&madrid->extent);
}

static void read_frame(struct params *params, struct polynomial *polynomial)
{
    params_forbid(params, "B00", "belongs to method=madrid");
    params_exclusive(params, "x0", "xs0 xt0");
    params_exclusive(params, "y0", "ys0 yt0");
    params_exclusive(params, "m", "ms mt");
    const double x0 = param_number(params, "x0", 0), y0 = param_number(params, "y0", 0);
    const double m = param_positive(params, "m", 1);
    *polynomial = (struct polynomial){
        .source_origin = {param_number(params, "xs0", x0), param_number(params, "ys0", y0)},
        .target_origin = {param_number(params, "xt0", x0), param_number(params, "yt0", y0)},
        .source_scale = param_positive(params, "ms", m),
        .target_scale = param_positive(params, "mt", m),
        .geographic = param_is(params, "coords", "geo"),
        .extent = param_extent(params),
    };
}

static void negate(struct polynomial *p, bool is_complex)
{
    if (is_complex || p->source_scale != p->target_scale ||
        p->source_origin[0] != p->target_origin[0] || p->source_origin[1] != p->target_origin[1])
        refuse_command("--negate reverses only a general polynomial with one origin and scale for "
                       "both sides (x0 y0 m); use -I");
    for (int axis = 0; axis < 2; axis++)
        for (int i = 0; i < POLYNOMIAL_TERMS; i++)
            p->coefficient[axis][i] = -p->coefficient[axis][i];
}

static struct polynomial_spec read_polynomial(struct command *command)
{
    static const char only[] = "method=complex takes A1 to A8";
    struct params *params = &command->params;
    const bool is_complex = param_is(params, "method", "complex");
    struct polynomial polynomial;
    double pairs[2 * COMPLEX_DEGREE];
    read_frame(params, &polynomial);
    if (is_complex) {
        param_coefficients(params, 'A', 1, 2 * COMPLEX_DEGREE, pairs, only);
        param_coefficients(params, 'B', 1, 0, pairs, only);
        polynomial_set_complex(&polynomial, pairs);
    } else {
        param_coefficients(params, 'A', 0, POLYNOMIAL_TERMS - 1, polynomial.coefficient[0], "");
        param_coefficients(params, 'B', 0, POLYNOMIAL_TERMS - 1, polynomial.coefficient[1], "");
        polynomial_find_degree(&polynomial);
    }
    if (command->negate)
        negate(&polynomial, is_complex);
    if (!polynomial.geographic && !command->show)
        options_forbid(&command->options, ANGLES_OPTIONS, "needs coords=geo");
    return (struct polynomial_spec){keep_copy(&polynomial, sizeof polynomial),
                                    is_complex ? keep_copy(pairs, sizeof pairs) : NULL};
}

static void read_keys(struct command *command, struct step_spec *spec)
{
    if (!params_have_coefficients(&command->params))
        params_refuse(&command->params, NULL,
                      "no coefficients; give A0=, B0= and so on, or -f FILE");
    spec->kind = param_is(&command->params, "method", "madrid") ? &STEP_MADRID : &STEP_POLYNOMIAL;
    if (spec->kind == &STEP_MADRID)
        spec->madrid = read_madrid(command);
    else
        spec->polynomial = read_polynomial(command);
}

static void show(const struct step *step, bool inverse)
{
    const struct step_spec *spec = &step->spec;
    if (inverse)
        show_refuse_inverse();
    if (show_is_for_proj()) {
        if (step->signature.reads.kind == KIND_GEO)
            refuse_command("PROJ has polynomials only for plane coordinates; use --show");
        pipeline_show_polynomial(spec->polynomial.terms);
        return;
    }
    show_begin("polyxform", NULL);
    if (spec->kind == &STEP_MADRID)
        show_madrid(&spec->madrid);
    else
        show_polynomial(spec->polynomial.terms, spec->polynomial.pairs);
}

const struct filter POLYXFORM_FILTER = {
    .tool =
        {
            .name = "polyxform",
            .summary =
                "Applies a polynomial of degree up to 13: x y -> x y, or lat lon -> lat lon.",
            .example = "echo P1 2000.0 3000.0 | polyxform m=0.001 A0=0.0001 Bu2v0=0.00002",
            .options = FILTER_OPTIONS | ANGLES_OPTIONS | OPTION(INVERSE) | OPTION(NEGATE) |
                       OPTION(SHOW_PROJ),
            .tables = {PARAMS, ORDER_PARAMS},
            .numbered_key = coefficient_key,
        },
    .read = read_keys,
    .show = show,
    .needs_pipeline = true,
};
