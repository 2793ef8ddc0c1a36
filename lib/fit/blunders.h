/* Tests each control point against the fit to the sound points without it. */
#ifndef FIT_BLUNDERS_H
#define FIT_BLUNDERS_H

#include "fit/state.h"

/* The chance of a false alarm, for the whole set. */
#define TEST_LEVEL 0.01

/* Sets fit->testing and each control point's `test`, and marks the suspects. Spoils the solution.
 */
void blunders_find(struct fit *fit);

#endif
