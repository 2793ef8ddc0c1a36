/* A fit's residuals in a few figures, and the verdicts on them. */
#ifndef FIT_REPORT_SUMMARY_H
#define FIT_REPORT_SUMMARY_H

#include "fit/state.h"

/* A residual's columns: its three axes, its length on the first two, its whole length, and for
 * geocentric points east, north and up. */
enum { COLUMN_PLAN = 3, COLUMN_POINT, COLUMN_EAST, RESIDUAL_COLUMNS = COLUMN_EAST + 3 };

/* Whether the targets are geocentric. */
bool is_on_earth(const struct fit *fit);

void residual_columns(const struct fit *fit, const struct point *point,
                      double columns[RESIDUAL_COLUMNS]);

struct summary {
    size_t count;
    double min[RESIDUAL_COLUMNS], max[RESIDUAL_COLUMNS];
    double rms[RESIDUAL_COLUMNS]; /* with divisor n */
};

struct summary summary_of(const struct fit *fit, enum role role);

/* Of the residuals as they stand, and with the model's own leave-one-out figure. */
struct point_rms accuracy_of(const struct fit *fit);

/* The control points that the blunder test has passed or failed. */
size_t tested_count(const struct fit *fit);

/* The length of a residual, in which a height counts by its weight. */
double miss_of(const struct fit *fit, const struct point *point);
bool is_over_limit(const struct fit *fit, const struct point *point);

/* The point of this role that misses most; null if there is none. */
const struct point *worst_of(const struct fit *fit, enum role role);

/* What is amiss with a point, in a few words; or null. */
const char *remark_on(const struct fit *fit, const struct point *point);

/* Baarda's test of the sum of squares against the expected sigma0. It needs redundancy. */
double chi_square(const struct fit *fit);
double chi_square_limit(const struct fit *fit);

static inline bool passes_global_test(const struct fit *fit)
{
    return chi_square(fit) <= chi_square_limit(fit);
}

#endif
