/* The residuals of one role, in a few figures. */
#ifndef FIT_REPORT_SUMMARY_H
#define FIT_REPORT_SUMMARY_H

#include "fit/points.h"

/* A residual's columns: its three axes, its length on the first two, and its whole length. */
enum { COLUMN_PLAN = 3, COLUMN_POINT, RESIDUAL_COLUMNS };

void residual_columns(const struct point *point, double columns[RESIDUAL_COLUMNS]);

struct summary {
    size_t count;
    double min[RESIDUAL_COLUMNS], max[RESIDUAL_COLUMNS];
    double rms[RESIDUAL_COLUMNS]; /* with divisor n */
};

struct summary summary_of(const struct points *points, enum role role);

#endif
