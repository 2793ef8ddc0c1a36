#include "fit/report/summary.h"

#include "fit/blunders.h"
#include "fit/chance.h"

bool is_on_earth(const struct fit *fit)
{
    return fit->points->dimensions == 3 && fit->points->side[TARGET].order == ORDER_UNKNOWN &&
           fit_is_geocentric(&fit->settings, &fit->moments.target);
}

void residual_columns(const struct fit *fit, const struct point *point,
                      double columns[RESIDUAL_COLUMNS])
{
    struct matrix axes = matrix_identity();
    const double *const v = point->residual, plan2 = v[0] * v[0] + v[1] * v[1];
    memcpy(columns, v, sizeof point->residual);
    columns[COLUMN_PLAN] = sqrt(plan2);
    columns[COLUMN_POINT] = sqrt(plan2 + v[2] * v[2]);
    if (is_on_earth(fit) && !fit_is_local(&fit->settings))
        geocentric_local_axes(&fit->settings.ellipsoid, point->target, axes.at);
    matrix_apply(&axes, v, columns + COLUMN_EAST);
}

size_t tested_count(const struct fit *fit)
{
    size_t count = 0;
    for (size_t i = 0; i < fit->points->count; i++)
        count += fit->points->at[i].role == CONTROL && !isnan(fit->points->at[i].test);
    return count;
}

double miss_of(const struct fit *fit, const struct point *point)
{
    const struct fit_settings *settings = &fit->settings;
    const double *const v = point->residual, weight = settings->sigma_h > 0
                                                          ? settings->sigma_h / settings->sigma_v
                                                          : settings->free_height == FREE_NONE;
    return hypot(hypot(v[0], v[1]), weight * v[2]);
}

bool is_over_limit(const struct fit *fit, const struct point *point)
{
    return fit->settings.limit > 0 && (point->role == CONTROL || point->role == CHECK) &&
           miss_of(fit, point) > fit->settings.limit;
}

double chi_square(const struct fit *fit)
{
    return fmin(fit->squares / fit->settings.sigma0 / fit->settings.sigma0, 1e200);
}

double chi_square_limit(const struct fit *fit)
{
    const struct scatter unit = scatter_known(1);
    return critical_ratio((double)fit->freedom, unit.freedom, TEST_LEVEL) * unit.squares;
}

struct summary summary_of(const struct fit *fit, enum role role)
{
    const struct points *points = fit->points;
    struct summary summary = {0};
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        double v[RESIDUAL_COLUMNS];
        if (point->role != role)
            continue;
        residual_columns(fit, point, v);
        for (int i = 0; i < RESIDUAL_COLUMNS; i++) {
            summary.min[i] = summary.count && summary.min[i] < v[i] ? summary.min[i] : v[i];
            summary.max[i] = summary.count && summary.max[i] > v[i] ? summary.max[i] : v[i];
            summary.rms[i] += v[i] * v[i];
        }
        summary.count++;
    }
    for (int i = 0; i < RESIDUAL_COLUMNS && summary.count > 0; i++)
        summary.rms[i] = sqrt(summary.rms[i] / (double)summary.count);
    return summary;
}

struct point_rms accuracy_of(const struct fit *fit)
{
    const struct summary check = summary_of(fit, CHECK);
    return (struct point_rms){summary_of(fit, CONTROL).rms[COLUMN_POINT],
                              check.count > 0 ? check.rms[COLUMN_POINT] : -1, fit->leave_one_out};
}

const char *remark_on(const struct fit *fit, const struct point *point)
{
    static const char *const findings[] = {
        [SUSPECT] = "suspect", [IN_DOUBT] = "in doubt", [OFF_MODEL] = "off the model"};
    const struct extent *extent = &fit->transformation.polynomial.extent;
    if (point->finding != SOUND)
        return findings[point->finding];
    if (point->is_off_grid)
        return "outside the grid";
    if (is_over_limit(fit, point))
        return "over the limit";
    for (int i = 0; i < 2 && extent->limited; i++)
        if (point->source[i] < extent->min[i] || point->source[i] > extent->max[i])
            return "outside the extent";
    return NULL;
}

const struct point *worst_of(const struct fit *fit, enum role role)
{
    const struct points *points = fit->points;
    const struct point *worst = NULL;
    for (const struct point *point = points->at; point < points->at + points->count; point++)
        if (point->role == role && (!worst || miss_of(fit, point) > miss_of(fit, worst)))
            worst = point;
    return worst;
}
