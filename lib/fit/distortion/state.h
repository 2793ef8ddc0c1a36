/* All that is found of a distortion. */
#ifndef FIT_DISTORTION_STATE_H
#define FIT_DISTORTION_STATE_H

#include "fit/distortion/nodes.h"

/* Start from {0}, and give it static storage. */
struct distortion {
    double given_spacing, given_margin; /* 0 to choose */
    struct samples samples;
    struct surface surface;
    struct coverage coverage;
    struct lattice lattice;
    double lattice_error, tolerance; /* the RMS by which it misses the surface, and may */
    struct point_rms without, with;
    double (*left_out)[3]; /* by point: a control point's residual when it is left out */
};

/* Tests with the surface's covariance until no point moves, and calls `refit` whenever some have.
 * It sets fit->testing and the `test` of every control and rejected point. False if a refit fails.
 */
bool screen_points(struct distortion *distortion, struct fit *fit,
                   bool (*refit)(struct distortion *distortion, struct fit *fit), bool *any_moved);

/* Each leaves the samples, their coverage and the surface, solved. False, with the fit's `reason`,
 * if the points are too few or the grid would be too large. */

bool distortion_settle(struct distortion *distortion, struct fit *fit, struct points *points,
                       const struct fit_settings *settings);

/* For a fit that has been made, with no test for blunders. */
bool distortion_take_as_is(struct distortion *distortion, struct fit *fit);

#endif
