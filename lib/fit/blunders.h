/* Tests each control point against the fit made without it, by way of the hat matrix. */
#ifndef FIT_BLUNDERS_H
#define FIT_BLUNDERS_H

#include "fit/state.h"

/* Sets `squares`, `tested` and `leave_one_out`, and marks the suspects at a level of 1% for the
 * whole set. */
void blunders_find(struct fit *fit);

/* Rejects the worst suspect; in a large set, also all those that have no pull on the others.
 * False if there is none. */
bool blunders_reject(struct fit *fit);

/* The share of the sum of squares that one sound point, with `observed` coordinates, exceeds with
 * the given probability. */
double blunders_critical_share(int observed, long freedom, double probability);

#endif
