/* The parameters as the report lists them, with their standard deviations. */
#include "fit/publish.h"

#include <math.h>
#include <stdio.h>

enum { LENGTH_DECIMALS = 4, FACTOR_DECIMALS = 12 };

/* `style` gives all but the key and the value. */
static void add(struct estimates *list, const char *keys, int count, const double *values,
                struct estimate style)
{
    struct span rest = span_of(keys), key;
    for (int i = 0; i < count && span_next_item(&rest, ' ', &key); i++) {
        snprintf(style.key, sizeof style.key, "%.*s", (int)span_length(key), key.start);
        style.value = values[i];
        list->at[list->count++] = style;
        style.heading = NULL;
    }
}

static void add_metres(struct estimates *list, const char *keys, int count, const double *values,
                       const char *heading)
{
    add(list, keys, count, values,
        (struct estimate){.unit = "m", .decimals = LENGTH_DECIMALS, .heading = heading});
}

static void list_affine(const struct solution *solution, const struct affine *affine,
                        struct estimates *list)
{
    const struct estimate factor = {.unit = "", .decimals = FACTOR_DECIMALS};
    const enum family family = solution->model.family;
    const double *const centre = solution->source_centre;
    const int axes = family == POLYNOMIAL ? 2 : 1;
    double scale[2], theta[2];
    add_metres(list, "A0", 1, affine->a, "X = A0 + A1 x + A2 y,  Y = B0 + B1 x + B2 y");
    if (family != SHIFTS)
        add(list, "A1 A2", 2, affine->a + 1, factor);
    add_metres(list, "B0", 1, affine->b, NULL);
    if (family == SHIFTS)
        return;
    add(list, "B1 B2", 2, affine->b + 1, factor);
    affine_get_axes(affine, scale, theta);
    add_metres(list, "x0 y0", 2, (const double[]){affine->a[0], affine->b[0]},
               "The same as shifts, rotation (from y towards x) and scale difference");
    add(list, axes == 2 ? "thetax thetay" : "theta", axes,
        (const double[]){theta[0] * 3600, theta[1] * 3600},
        (struct estimate){.unit = "arcsec", .decimals = 4, .turn = 360 * 3600});
    if (family != RIGID)
        add(list, axes == 2 ? "sx sy" : "scale", axes,
            (const double[]){(scale[0] - 1) * 1e6, (scale[1] - 1) * 1e6},
            (struct estimate){.unit = "ppm", .decimals = 4});
    add_metres(
        list, "dx dy", 2,
        (const double[]){affine->a[0] + (affine->a[1] - 1) * centre[0] + affine->a[2] * centre[1],
                         affine->b[0] + affine->b[1] * centre[0] + (affine->b[2] - 1) * centre[1]},
        "The shift at the centroid of the control points");
}

static void list_polynomial(const struct model *model, const struct transformation *transformation,
                            struct estimates *list)
{
    const int terms = model_unknowns(model) / 2;
    char key[16];
    if (transformation->is_complex)
        add_metres(list, "xt0 yt0", 2, transformation->polynomial.target_origin,
                   "X + iY = xt0 + i yt0 + w + (A1 + i A2) ms w + ...,  w = x - xs0 + i (y - ys0)");
    for (int i = 0; i < 2 * (terms - transformation->is_complex); i++) {
        if (transformation->is_complex) {
            snprintf(key, sizeof key, "A%d", i + 1);
            add_metres(list, key, 1, &transformation->pairs[i], NULL);
            continue;
        }
        snprintf(key, sizeof key, "%c%d", "AB"[i / terms], i % terms);
        add_metres(list, key, 1, &transformation->polynomial.coefficient[i / terms][i % terms],
                   i == 0 ? "X = xt0 + x - xs0 + A0 + A1 U + A2 V + A3 U^2 + ...,  U = ms (x - xs0)"
                   : i == terms
                       ? "Y = yt0 + y - ys0 + B0 + B1 U + B2 V + B3 U^2 + ...,  V = ms (y - ys0)"
                       : NULL);
    }
}

static void list_helmert(const struct model *model, const struct helmert_parameters *helmert,
                         struct estimates *list)
{
    add_metres(list, "tx ty tz", 3, helmert->value, NULL);
    if (model->family == SHIFTS)
        return;
    add(list, "rx ry rz", 3, helmert->value + HELMERT_ROTATION,
        (struct estimate){.unit = "arcsec", .decimals = 6, .turn = 360 * 3600});
    add(list, "s", 1, helmert->value + HELMERT_SCALE,
        (struct estimate){.unit = "ppm", .decimals = 6});
}

static void list_values(const struct solution *solution, struct estimates *list)
{
    const struct transformation transformation = transformation_of(solution);
    list->count = 0;
    if (transformation.applier == BY_AFFINE2D)
        list_affine(solution, &transformation.affine, list);
    else if (transformation.applier == BY_POLYXFORM)
        list_polynomial(&solution->model, &transformation, list);
    else
        list_helmert(&solution->model, &transformation.helmert, list);
}

static void list_nudged(const struct solution *solution, const double *direction, double factor,
                        struct estimates *list)
{
    struct solution nudged = *solution;
    double change[MOST_UNKNOWNS];
    for (int i = 0; i < model_unknowns(&solution->model); i++)
        change[i] = factor * direction[i];
    solution_step(&nudged, change);
    list_values(&nudged, list);
}

/* The columns of inverse(R) are independent errors of unit weight. A central difference along each
 * carries it into whatever form the parameters are published in. */
void estimates_of(const struct solution *solution, const struct lsq *lsq, double sigma0,
                  struct estimates *estimates)
{
    struct estimates ahead, behind;
    list_values(solution, estimates);
    for (int k = 0; k < lsq->unknowns; k++) {
        double direction[MOST_UNKNOWNS] = {0};
        direction[k] = 1;
        lsq_back_substitute(lsq, direction);
        const double step = 1e-5 / solution->per_metre / sqrt(lsq_dot(lsq, direction, direction));
        list_nudged(solution, direction, step, &ahead);
        list_nudged(solution, direction, -step, &behind);
        for (int i = 0; i < estimates->count; i++) {
            struct estimate *estimate = &estimates->at[i];
            double difference = ahead.at[i].value - behind.at[i].value;
            if (estimate->turn != 0)
                difference = remainder(difference, estimate->turn);
            estimate->deviation = hypot(estimate->deviation, sigma0 * difference / (2 * step));
        }
    }
}
