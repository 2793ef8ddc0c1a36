/* Chooses the covariance and the noise that predict best the samples that are left out. */
#ifndef FIT_DISTORTION_CHOICE_H
#define FIT_DISTORTION_CHOICE_H

#include "fit/distortion/surface.h"

/* Leaves the surface solved; or flat, unless the best gains more than chance would. */
void covariance_choose(struct surface *surface);

/* Solves it with this covariance or, where rounding forbids that, with more noise. */
void covariance_apply(struct surface *surface, struct covariance covariance);

#endif
