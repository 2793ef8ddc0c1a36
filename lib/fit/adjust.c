#include "fit/adjust.h"

#include <math.h>

enum { MOST_STEPS = 100 };

static void lifted(const struct fit *fit, const double at[3], double lift, double result[3])
{
    double axes[3][3] = {{0}};
    if (lift != 0)
        geocentric_local_axes(&fit->settings.ellipsoid, at, axes);
    for (int i = 0; i < 3; i++)
        result[i] = at[i] + lift * axes[2][i];
}

static void turn_to_local(const struct fit *fit, const double target[3],
                          struct linearised *equations)
{
    struct matrix axes;
    double turned[3];
    geocentric_local_axes(&fit->settings.ellipsoid, target, axes.at);
    matrix_apply(&axes, equations->value, turned);
    memcpy(equations->value, turned, sizeof turned);
    for (int j = 0; j < model_unknowns(&fit->settings.model); j++) {
        matrix_apply(
            &axes,
            (const double[]){equations->row[0][j], equations->row[1][j], equations->row[2][j]},
            turned);
        for (int i = 0; i < 3; i++)
            equations->row[i][j] = turned[i];
    }
}

void adjust_observe(const struct fit *fit, const struct point *point, struct linearised *equations)
{
    const int unknowns = model_unknowns(&fit->settings.model);
    const struct fit_settings *settings = &fit->settings;
    double source[3];
    lifted(fit, point->source, settings->free_height == FREE_SOURCE ? point->lift : 0, source);
    solution_linearise(&fit->solution, source, equations);
    for (int i = 0; i < 3; i++)
        equations->value[i] -= point->target[i] - fit->solution.target_centre[i];
    if (fit_is_local(settings))
        turn_to_local(fit, point->target, equations);
    if (settings->free_height == FREE_TARGET)
        equations->value[2] -= point->lift;
    for (int i = 0; i < 3; i++) {
        const double sigma = adjust_sigma(settings, point, i);
        if (sigma == 1)
            continue;
        equations->value[i] /= sigma;
        for (int j = 0; j < unknowns; j++)
            equations->row[i][j] /= sigma;
    }
}

static bool take_step(struct fit *fit, double *length)
{
    struct lsq *lsq = &fit->lsq;
    struct linearised equations;
    double change[MOST_UNKNOWNS];
    const int first = model_first_axis(&fit->settings.model);
    lsq_start(lsq, model_unknowns(&fit->settings.model));
    for (const struct point *point = fit->points->at; point < fit->points->at + fit->points->count;
         point++) {
        if (point->role != CONTROL)
            continue;
        adjust_observe(fit, point, &equations);
        for (int i = first; i < first + fit->settings.model.dimensions; i++)
            lsq_add(lsq, equations.row[i], -equations.value[i]);
    }
    if (!lsq_has_full_rank(lsq))
        return false;
    memcpy(change, lsq->rhs, sizeof change);
    lsq_back_substitute(lsq, change);
    solution_step(&fit->solution, change);
    *length = sqrt(lsq_dot(lsq, change, change));
    return isfinite(*length);
}

bool adjust_solve(struct fit *fit)
{
    /* One step solves a linear model. The others start close, and what a step leaves is of the
     * order of its square. */
    const double enough =
        fit->solution.exact ? 1e-10 * (1 + fit->moments.scale) / fit->solution.per_metre : INFINITY;
    double length = 0;
    for (int step = 0; step < MOST_STEPS && take_step(fit, &length); step++)
        if (length < enough)
            return true;
    return false;
}
