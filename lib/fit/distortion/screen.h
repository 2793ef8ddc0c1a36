/* The blunder test where there is a surface: each point against what its neighbours predict. */
#ifndef FIT_DISTORTION_SCREEN_H
#define FIT_DISTORTION_SCREEN_H

#include "fit/distortion/state.h"

/* Tests with the surface's covariance until no point moves, and calls `refit` whenever some have.
 * It sets fit->testing and the `test` of every control and rejected point. False if a refit fails.
 */
bool screen_points(struct distortion *distortion, struct fit *fit,
                   bool (*refit)(struct distortion *distortion, struct fit *fit), bool *any_moved);

#endif
