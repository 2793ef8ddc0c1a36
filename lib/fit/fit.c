#include "fit/fit.h"

#include "fit/adjust.h"
#include "fit/blunders.h"
#include "fit/free_height.h"
#include "fit/geometry.h"
#include "fit/state.h"
#include "fit/trial.h"

#include <math.h>

static struct trial trial;

/* The columns of inverse(R) are independent errors of unit weight. */
static void errors_of_one_scatter(struct fit *fit)
{
    const double sigma0 = fit->freedom > 0 ? fit_sigma0(fit) : fit->settings.sigma0;
    for (int k = 0; k < trial.unknowns; k++) {
        for (int j = 0; j < trial.unknowns; j++)
            fit->errors[k][j] = j == k ? sigma0 : 0;
        lsq_back_substitute(&trial.lsq, fit->errors[k]);
    }
}

/* Negative if they have no redundancy. */
static double scatter_on(const struct fit *fit, enum axes axes)
{
    trial_open(&trial, fit, axes);
    return trial_fit_controls(&trial) && trial_scatter(&trial).freedom > 0
               ? sqrt(trial.lsq.squares / trial_scatter(&trial).freedom)
               : -1;
}

/* Where positions and heights scatter otherwise than their weights say, the covariance is
 * inverse(N) M inverse(N), with M the normal matrix of the rows times their true scatter. */
static void errors_of_two_scatters(struct fit *fit)
{
    const double level = scatter_on(fit, LEVEL_AXES), up = scatter_on(fit, UP_AXIS);
    const struct points *points = fit->points;
    struct lsq *middle = &trial.lsq;
    if (level < 0 || up < 0)
        return;
    lsq_start(middle, fit->lsq.unknowns);
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        struct linearised equations;
        adjust_observe(fit, point, &equations);
        for (int i = 0; i < 3 && point->role == CONTROL; i++) {
            for (int j = 0; j < middle->unknowns; j++)
                equations.row[i][j] *= i < 2 ? level : up;
            lsq_add(middle, equations.row[i], 0);
        }
    }
    for (int k = 0; k < middle->unknowns; k++) {
        memcpy(fit->errors[k], middle->r[k], sizeof fit->errors[k]);
        lsq_forward_substitute(&fit->lsq, fit->errors[k]);
        lsq_back_substitute(&fit->lsq, fit->errors[k]);
    }
}

/* Sets `squares`,  `leave_one_out`, `errors` and each point's `redundancy`. With free heights they
 * are those of the fit to the positions alone. */
static void precision_find(struct fit *fit)
{
    struct point *const first = fit->points->at, *const end = first + fit->points->count;
    const bool is_free = fit->settings.free_height != FREE_NONE;
    double left_out2 = 0;
    trial_open(&trial, fit, is_free ? LEVEL_AXES : ALL_AXES);
    if (is_free)
        trial_fit_controls(&trial);
    else
        trial.lsq = fit->lsq;
    fit->squares = 0;
    for (struct point *point = first; point < end; point++) {
        if (point->role != CONTROL)
            continue;
        fit->squares += trial_misfit2(&trial, point);
        const struct influence influence = trial_influence(&trial, point, true);
        left_out2 += influence.testable ? influence.left_out2 : INFINITY;
        point->redundancy = (float)fmax(0, 1 - influence.leverage / trial.observed);
    }
    fit->leave_one_out = isfinite(left_out2) ? sqrt(left_out2 / (double)fit->moments.count) : -1;
    errors_of_one_scatter(fit);
    if (fit->settings.sigma_h > 0)
        errors_of_two_scatters(fit);
}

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
