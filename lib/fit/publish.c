#include "fit/publish.h"

#include "cli/show.h"
#include "geodesy/polynomial.h"
#include "geodesy/trig.h"
#include "syntax/helmert.h"
#include "syntax/polynomial_keys.h"

/* For a model of degree 1: target centre + shift + matrix (source - source centre). */
static void linear_part(const struct solution *solution, double shift[3], struct matrix *matrix)
{
    struct linearised at;
    solution_linearise(solution, solution->source_centre, &at);
    memcpy(shift, at.value, sizeof at.value);
    /* Counting from 0 with no shift, a unit step reads each column off. */
    struct solution turned = *solution;
    memset(turned.source_centre, 0, sizeof turned.source_centre);
    for (int i = 0; i < solution->model.dimensions; i++)
        turned.unknown[solution->model.family == POLYNOMIAL ? 3 * i : i] = 0;
    for (int j = 0; j < 3; j++) {
        solution_linearise(&turned, (const double[]){j == 0, j == 1, j == 2}, &at);
        for (int i = 0; i < 3; i++)
            matrix->at[i][j] = at.value[i];
    }
}

static struct affine as_affine(const struct solution *solution)
{
    double shift[3];
    struct matrix m;
    linear_part(solution, shift, &m);
    return affine_without_origin(
        &(struct affine){{solution->target_centre[0] + shift[0], m.at[0][0], m.at[0][1]},
                         {solution->target_centre[1] + shift[1], m.at[1][0], m.at[1][1]},
                         {solution->source_centre[0], solution->source_centre[1]}});
}

static void as_polynomial(const struct solution *solution, struct transformation *result)
{
    struct polynomial *polynomial = &result->polynomial;
    const size_t terms = (size_t)model_unknowns(&solution->model) / 2;
    polynomial->source_scale = solution->per_metre;
    polynomial->target_scale = 1;
    result->is_complex = solution->model.family == CONFORMAL;
    for (size_t axis = 0; axis < 2; axis++) {
        polynomial->source_origin[axis] = solution->source_centre[axis];
        /* A complex polynomial has no constant term; the target's origin stands for it. */
        polynomial->target_origin[axis] =
            solution->target_centre[axis] + (result->is_complex ? solution->unknown[axis] : 0);
        memcpy(polynomial->coefficient[axis], solution->unknown + axis * terms,
               terms * sizeof(double));
    }
    polynomial_find_degree(polynomial);
    if (result->is_complex) {
        memcpy(result->pairs, solution->unknown + 2, 2 * (terms - 1) * sizeof(double));
        polynomial_set_complex(polynomial, result->pairs);
    }
}

static struct helmert_parameters as_helmert(const struct solution *solution)
{
    const struct model *model = &solution->model;
    struct helmert_parameters helmert = {.coordinate_frame = model->coordinate_frame,
                                         .exact = solution->exact};
    if (model->family == SEVEN) {
        const double growth = solution->unknown[SPACE_GROWTH] * solution->per_metre;
        const double to_arcsec = (model->coordinate_frame ? -1 : 1) * solution->per_metre /
                                 (1 + growth) * ARCSEC_PER_RADIAN;
        helmert.value[HELMERT_SCALE] = growth * 1e6;
        for (int i = 0; i < 3; i++)
            helmert.value[HELMERT_ROTATION + i] = solution->unknown[SPACE_TURN + i] * to_arcsec;
        if (solution->exact)
            helmert_set_rotation(&helmert, solution->rotation);
    }
    /* The shifts are whatever takes the source's centre to its place under the rest. */
    const struct helmert rest = helmert_prepare(&helmert, false);
    for (int i = 0; i < 3; i++) {
        helmert.pivot[i] = model->about_centroid ? solution->source_centre[i] : 0;
        helmert.value[HELMERT_SHIFT + i] =
            solution->target_centre[i] - solution->source_centre[i] + solution->unknown[i] -
            (model->about_centroid ? 0 : vector_dot(rest.change.at[i], solution->source_centre));
    }
    return helmert;
}

struct transformation transformation_of(const struct solution *solution)
{
    struct transformation result = {.applier = BY_AFFINE2D};
    if (solution->model.dimensions == 3) {
        result.applier = BY_HELMERT;
        result.helmert = as_helmert(solution);
    } else if (solution->model.dimensions == 1) {
        struct polynomial *surface = &result.polynomial;
        result.applier = BY_VSHIFT;
        surface->degree = solution->model.family == SHIFTS ? 0 : solution->model.degree;
        surface->source_scale = solution->per_metre;
        memcpy(surface->source_origin, solution->source_centre, sizeof surface->source_origin);
        memcpy(surface->coefficient[0], solution->unknown, SURFACE_TERMS * sizeof(double));
    } else if (solution->model.degree > 1) {
        result.applier = BY_POLYXFORM;
        as_polynomial(solution, &result);
    } else {
        result.affine = as_affine(solution);
    }
    return result;
}

const char *applier_name(enum applier applier)
{
    static const char *const names[] = {"affine2d", "polyxform", "helmert", "vshift"};
    return names[applier];
}

bool transformation_mirrors(const struct transformation *transformation)
{
    const struct polynomial *polynomial = &transformation->polynomial;
    const double *a = transformation->affine.a, *b = transformation->affine.b;
    double unit = 0; /* a polynomial gives the change of a coordinate, not the coordinate */
    if (transformation->applier == BY_POLYXFORM) {
        a = polynomial->coefficient[0];
        b = polynomial->coefficient[1];
        unit = 1 / polynomial->source_scale;
    }
    return (a[1] + unit) * (b[2] + unit) < a[2] * b[1];
}

void transformation_apply(const struct transformation *transformation, struct block *block)
{
    if (transformation->applier == BY_AFFINE2D) {
        AFFINE.portable(&transformation->affine, block);
    } else if (transformation->applier == BY_POLYXFORM) {
        POLYNOMIAL_FORWARD.portable(&transformation->polynomial, block);
    } else if (transformation->applier == BY_VSHIFT) {
        HEIGHT_SURFACE.portable(&transformation->polynomial, block);
    } else {
        const struct helmert helmert = helmert_prepare(&transformation->helmert, false);
        HELMERT.portable(&helmert, block);
    }
}

void transformation_show(const struct transformation *transformation)
{
    show_begin(applier_name(transformation->applier), NULL);
    if (transformation->applier == BY_AFFINE2D) {
        show_numbers("A0 A1 A2", transformation->affine.a);
        show_numbers("B0 B1 B2", transformation->affine.b);
    } else if (transformation->applier == BY_POLYXFORM) {
        show_polynomial(&transformation->polynomial,
                        transformation->is_complex ? transformation->pairs : NULL);
    } else if (transformation->applier == BY_VSHIFT && transformation->polynomial.degree == 0) {
        show_number("offset", transformation->polynomial.coefficient[0][0]);
    } else if (transformation->applier == BY_VSHIFT) {
        show_surface(&transformation->polynomial);
    } else {
        show_helmert(&transformation->helmert);
    }
}
