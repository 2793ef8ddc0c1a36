/* Fits the model and the surface, and tells the blunders from the distortion. */
#ifndef FIT_DISTORTION_SETTLE_H
#define FIT_DISTORTION_SETTLE_H

#include "fit/distortion/state.h"

/* Each leaves the samples, their coverage and the surface, solved. False, with the fit's `reason`,
 * if the points are too few or the grid would be too large. */

bool distortion_settle(struct distortion *distortion, struct fit *fit, struct points *points,
                       const struct fit_settings *settings);

/* For a fit that has been made, with no test for blunders. */
bool distortion_take_as_is(struct distortion *distortion, struct fit *fit);

#endif
