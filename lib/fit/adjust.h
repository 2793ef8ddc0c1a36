/* The stages of a fit: its weighted equations, their solution, and the checks before and after. */
#ifndef FIT_ADJUST_H
#define FIT_ADJUST_H

#include "fit/state.h"

/* The standard deviation that the weights give one coordinate of a point. */
static inline double adjust_sigma(const struct fit_settings *settings, const struct point *point,
                                  int axis)
{
    if (settings->sigma_h == 0)
        return point->sigma;
    return point->sigma * (axis < 2 ? settings->sigma_h : settings->sigma_v);
}

/* `value` is the misfit, transformed minus known. It and the rows are divided by that, on the
 * local axes where the settings ask for them. */
void adjust_observe(const struct fit *fit, const struct point *point, struct linearised *equations);

/* Improves fit->solution until it is the least-squares one, and leaves its QR in fit->lsq. False if
 * the points do not determine it. */
bool adjust_solve(struct fit *fit);

/* Starts from a solved fit. False, with a reason, if the heights do not settle. */
bool free_height_iterate(struct fit *fit);

/* These three return false with a reason that says what to do. */

/* Too few, coincident, collinear or mirrored points. Sets fit->moments and fit->freedom. */
bool geometry_check_before(struct fit *fit);

/* Points that are collinear to within their errors, or that leave a polynomial loose. */
bool geometry_check_after(struct fit *fit);

/* For a solution that has failed. */
bool geometry_refuse(struct fit *fit);

/* Sets `squares`,  `leave_one_out`, `errors` and each point's `redundancy`. With free heights they
 * are those of the fit to the positions alone. */
void precision_find(struct fit *fit);

#endif
