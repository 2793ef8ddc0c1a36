#include "cli/show.h"
#include "syntax/filters.h"

#define PARAMETRIC "A0 A1 A2 B0 B1 B2"
#define GEOMETRIC "x0 y0 theta thetax thetay scale sx sy k convention"

static const struct param_row PARAMS[] = {
    {"A0|xoff", PARAM_METRES, "", NULL},
    {"A1|s11 A2|s12", PARAM_NUMBER, "X = A0 + A1 x + A2 y", NULL},
    {"B0|yoff", PARAM_METRES, "", NULL},
    {"B1|s21 B2|s22", PARAM_NUMBER, "Y = B0 + B1 x + B2 y", NULL},
    {"x0 y0", PARAM_METRES, "or where the source's origin lies in the target", NULL},
    {"theta thetax thetay", PARAM_DEGREES, "rotation from y towards x (deg); or for each axis",
     NULL},
    {"convention", PARAM_CHOICE, "position_vector makes the rotation go from x to y",
     "position_vector|coordinate_frame"},
    {"scale sx sy k", PARAM_FACTOR, "scale (1.0002 or 12ppm); for each axis; extra factor", NULL},
    {"xs0 ys0", PARAM_METRES, "the source's origin (default 0, 0)", NULL},
    {"axes", PARAM_CHOICE, NULL, "swap"},
    {0},
};

static void read_parametric(const struct params *params, struct affine *affine)
{
    /* A lone A2 could mean a shear, with A1=1, or an exchange of axes, with A1=0. */
    if (param_find(params, "A1 A2 B1 B2") && !param_find(params, "proj")) {
        params_require(params, "A1", "A1 is missing; give all of A1 A2 B1 B2");
        params_require(params, "B2", "B2 is missing; give all of A1 A2 B1 B2");
    }
    param_numbers(params, "A0 A1 A2", affine->a);
    param_numbers(params, "B0 B1 B2", affine->b);
    affine->a[1] = param_number(params, "A1", 1);
    affine->b[2] = param_number(params, "B2", 1);
}

static void read_geometric(struct params *params, struct affine *affine)
{
    params_exclusive(params, "theta", "thetax thetay");
    params_exclusive(params, "scale", "sx sy");
    if (!param_find(params, "thetax") || !param_find(params, "thetay"))
        params_forbid(params, "thetax thetay", "give both thetax and thetay, or theta for both");
    const double theta = param_number(params, "theta", 0), scale = param_number(params, "scale", 1);
    const double k = param_positive(params, "k", 1);
    const double turn = param_is(params, "convention", "position_vector") ? -1 : 1;
    const double scales[] = {k * param_number(params, "sx", scale),
                             k * param_number(params, "sy", scale)};
    const double angles[] = {turn * param_number(params, "thetax", theta),
                             turn * param_number(params, "thetay", theta)};
    if (scales[0] == 0 || scales[1] == 0)
        params_forbid(params, "scale sx sy",
                      "a scale is a factor and cannot be 0; no change is 1, or 0ppm");
    affine_set_axes(affine, scales, angles);
    affine->a[0] = param_number(params, "x0", 0);
    affine->b[0] = param_number(params, "y0", 0);
}

static void read_affine(struct command *command, struct step_spec *spec)
{
    struct params *params = &command->params;
    struct affine affine = {0};
    params_require(params, NULL, "no parameters; give A0= to B2=, or x0= y0= theta=, or -f FILE");
    if (param_find(params, PARAMETRIC)) {
        params_forbid(params, GEOMETRIC, "does not go with A0 to B2; give one form or the other");
        read_parametric(params, &affine);
    } else {
        read_geometric(params, &affine);
    }
    param_numbers(params, "xs0 ys0", affine.origin);
    spec->kind = &STEP_AFFINE;
    spec->affine = affine;
}

static void show(const struct step *step, bool inverse)
{
    const struct affine shown =
        affine_without_origin(inverse ? step->prepared : &step->spec.affine);
    const bool as_proj = show_begin("affine2d", "affine");
    show_numbers(as_proj ? "xoff s11 s12" : "A0 A1 A2", shown.a);
    show_numbers(as_proj ? "yoff s21 s22" : "B0 B1 B2", shown.b);
}

const struct filter AFFINE2D_FILTER = {
    .tool =
        {
            .name = "affine2d",
            .summary = "Shifts, turns, scales and shears plane coordinates: x y -> x y.",
            .example = "echo P1 50000 10000 | affine2d x0=2610200.48 y0=4905282.73 theta=271:05:30",
            .options = FILTER_OPTIONS | OPTION(INVERSE) | OPTION(SHOW_PROJ),
            .tables = {PARAMS, ORDER_PARAMS},
            .proj = "affine",
        },
    .read = read_affine,
    .show = show,
};
