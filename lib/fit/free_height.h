/* Free heights, after Zeng, Tan and Huang (2010): fit; move each point of the old datum along its
 * normal to the height that the fit predicts; repeat until no height changes by the tolerance. */
#ifndef FIT_FREE_HEIGHT_H
#define FIT_FREE_HEIGHT_H

#include "fit/state.h"

/* Starts from a solved fit. False, with a reason, if the heights do not settle. */
bool free_height_iterate(struct fit *fit);

#endif
