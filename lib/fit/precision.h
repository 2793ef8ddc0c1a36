/* How good a finished fit is. */
#ifndef FIT_PRECISION_H
#define FIT_PRECISION_H

#include "fit/state.h"

/* Sets `squares`,  `leave_one_out`, `errors` and each point's `redundancy`. With free heights they
 * are those of the fit to the positions alone. */
void precision_find(struct fit *fit);

#endif
