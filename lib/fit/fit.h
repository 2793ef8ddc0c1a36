/* One model fitted to the control points. */
#ifndef FIT_FIT_H
#define FIT_FIT_H

#include "fit/state.h"

/* Fits, flags or rejects blunders, and sets every matched point's residual. False, with `reason`,
 * if the points cannot carry the model. */
bool fit_run(struct fit *fit, struct points *points, const struct fit_settings *settings);

#endif
