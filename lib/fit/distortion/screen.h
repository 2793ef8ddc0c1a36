/* The blunder test where there is a surface: each point against what its neighbours predict. */
#ifndef FIT_DISTORTION_SCREEN_H
#define FIT_DISTORTION_SCREEN_H

#include "fit/distortion/collocation.h"
#include "fit/distortion/samples.h"

/* Rounds of the test with one covariance. Start from that alone. */
struct screening {
    struct covariance covariance;
    int rounds;
    struct misfit *misfits; /* by point; the caller frees them */
};

/* One round. It sets fit->testing and the `test` of every control and rejected point, rejects the
 * worst of those that fail, and takes back those that pass. Returns whether another is due, after
 * the model has been fitted again. */
bool screen_points(struct screening *screening, struct fit *fit, const struct samples *samples);

#endif
