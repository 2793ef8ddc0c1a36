#include "fit/fit.h"

#include "fit/adjust.h"
#include "fit/blunders.h"

#include <math.h>

#define SMALL_ROTATION 60 /* arc-seconds */
#define CURVE_MARGIN 0.25
#define PLANE_MARGIN 3

static bool solve(struct fit *fit, bool exact)
{
    for (size_t i = 0; i < fit->points->count; i++)
        fit->points->at[i].lift = 0;
    fit->solution = solution_start(&fit->settings.model, &fit->moments, exact);
    if (!adjust_solve(fit))
        return geometry_refuse(fit);
    if (fit->settings.free_height != FREE_NONE && !free_height_iterate(fit))
        return false;
    fit->transformation = transformation_of(&fit->solution);
    return true;
}

static bool solve_with_right_matrix(struct fit *fit)
{
    const bool by_size =
        fit->settings.model.family == SEVEN && fit->settings.rotation == ROTATION_BY_SIZE;
    if (!solve(fit, by_size || fit->settings.rotation == ROTATION_EXACT))
        return false;
    const double *const r = fit->transformation.helmert.value + HELMERT_ROTATION;
    return !by_size || fmax(fabs(r[0]), fmax(fabs(r[1]), fabs(r[2]))) > SMALL_ROTATION ||
           solve(fit, false);
}

static void set_residual(const struct fit *fit, struct point *point, const double moved[3])
{
    struct matrix axes = matrix_identity();
    double difference[3];
    for (int i = 0; i < 3; i++)
        difference[i] = moved[i] - point->target[i];
    if (fit_is_local(&fit->settings))
        geocentric_local_axes(&fit->settings.ellipsoid, point->target, axes.at);
    matrix_apply(&axes, difference, point->residual);
}

/* From the published parameters and the applying tool's kernel, not from the adjustment. */
static bool find_residuals(struct fit *fit)
{
    struct points *points = fit->points;
    struct block block = {.count = 0};
    for (size_t first = 0; first < points->count; first += block.count) {
        struct point *const at = points->at + first;
        block.count = points->count - first < BLOCK_POINTS ? points->count - first : BLOCK_POINTS;
        for (size_t i = 0; i < block.count; i++) {
            block.x[i] = at[i].source[0];
            block.y[i] = at[i].source[1];
            block.z[i] = at[i].source[2];
        }
        transformation_apply(&fit->transformation, &block);
        for (size_t i = 0; i < block.count; i++) {
            set_residual(fit, &at[i], (const double[]){block.x[i], block.y[i], block.z[i]});
            if (is_matched(&at[i]) && !(vector_dot(at[i].residual, at[i].residual) < 1e200))
                return reason_set(
                    &fit->reason,
                    "point %.60s is too far from the control points to transform; remove it",
                    point_name(points, &at[i]));
        }
    }
    return true;
}

/* A sloping plane holds well beyond its points, but not for another place or axis order. */
static struct extent extent_around(const struct spread *spread, int degree)
{
    const double size[] = {spread->max[0] - spread->min[0], spread->max[1] - spread->min[1]};
    struct extent extent = {.limited = true};
    for (int i = 0; i < 2; i++) {
        const double margin =
            degree > 1 ? CURVE_MARGIN * size[i] : PLANE_MARGIN * fmax(size[0], size[1]);
        extent.min[i] = spread->min[i] - margin;
        extent.max[i] = spread->max[i] + margin;
    }
    return extent;
}

bool fit_run(struct fit *fit, struct points *points, const struct fit_settings *settings)
{
    fit->settings = *settings;
    fit->points = points;
    fit->distortion = NULL;
    if (!geometry_check_before(fit))
        return false;
    if (!settings->skips_test)
        blunders_find(fit);
    if ((settings->reject && points_reject_suspects(points) && !geometry_check_before(fit)) ||
        !solve_with_right_matrix(fit))
        return false;
    precision_find(fit);
    if (!find_residuals(fit) || !geometry_check_after(fit))
        return false;
    if (fit->transformation.applier == BY_POLYXFORM ||
        (fit->transformation.applier == BY_VSHIFT && settings->model.family != SHIFTS))
        fit->transformation.polynomial.extent =
            extent_around(&fit->moments.source, settings->model.degree);
    return true;
}
