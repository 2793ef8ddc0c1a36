/* Tests each control point against the fit to the sound points without it. */
#ifndef FIT_BLUNDERS_H
#define FIT_BLUNDERS_H

#include "fit/state.h"

/* The chance of a false alarm, for the whole set. */
#define TEST_LEVEL 0.01

/* Sets fit->testing and each control point's `test`, and marks the suspects. Spoils the solution.
 */
void blunders_find(struct fit *fit);

/* A way to test the control points and the rejected ones. Each function is given `state`. */
struct blunder_test {
    void (*judge)(void *state); /* sets the `test` of each */
    /* Of a control point that fails: a blunder makes others fail too, and they must wait. */
    bool (*is_culprit)(const void *state, const struct point *point);
    bool (*refit)(void *state);
    int rounds_of_return, most_rounds; /* after the first, no point comes back */
};

/* Rejects points that fail and takes back those that pass, until none moves. False if a refit
 * fails. */
bool blunders_reject(struct points *points, const struct blunder_test *test, void *state);

#endif
