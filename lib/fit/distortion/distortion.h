/* A model, and a grid of what it leaves over. */
#ifndef FIT_DISTORTION_DISTORTION_H
#define FIT_DISTORTION_DISTORTION_H

#include "fit/distortion/state.h"

/* As fit_run(), but blunders must stand out from the surface, and the residuals are those after the
 * grid. It sets fit->distortion. */
bool distortion_fit(struct distortion *distortion, struct fit *fit, struct points *points,
                    const struct fit_settings *settings);

/* The accuracy alone, for a fit that has been made; its residuals become those after the surface.
 * False if its points are too few. */
bool distortion_estimate(struct distortion *distortion, struct fit *fit);

/* What the grid adds to x, y and the height, by the applying tool's own code. False outside it. */
bool distortion_at(const struct distortion *distortion, const double place[2], double shift[3]);

void distortion_free(struct distortion *distortion);

#endif
