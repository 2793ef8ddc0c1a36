/* How good a finished fit is. */
#include "fit/adjust.h"
#include "fit/trial.h"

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

void precision_find(struct fit *fit)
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
