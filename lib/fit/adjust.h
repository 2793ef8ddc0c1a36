/* The weighted equations of a point, and their solution. */
#ifndef FIT_ADJUST_H
#define FIT_ADJUST_H

#include "fit/state.h"

/* `value` is the misfit, transformed minus known. It and the rows are divided by `sigma`, on the
 * local axes where the settings ask for them. */
void adjust_observe(const struct fit *fit, const struct point *point, struct linearised *equations,
                    double sigma[3]);

/* Improves fit->solution until it is the least-squares one, and leaves its QR in fit->lsq. False if
 * the points do not determine it. */
bool adjust_solve(struct fit *fit);

#endif
