#include "fit/report/summary.h"

#include <math.h>

void residual_columns(const struct point *point, double columns[RESIDUAL_COLUMNS])
{
    const double *const v = point->residual, plan2 = v[0] * v[0] + v[1] * v[1];
    memcpy(columns, v, sizeof point->residual);
    columns[COLUMN_PLAN] = sqrt(plan2);
    columns[COLUMN_POINT] = sqrt(plan2 + v[2] * v[2]);
}

struct summary summary_of(const struct points *points, enum role role)
{
    struct summary summary = {0};
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        double v[RESIDUAL_COLUMNS];
        if (point->role != role)
            continue;
        residual_columns(point, v);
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
