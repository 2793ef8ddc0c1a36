/* Refuses points that cannot carry a model. Each returns false with a reason that says what to do.
 */
#ifndef FIT_GEOMETRY_H
#define FIT_GEOMETRY_H

#include "fit/state.h"

/* Too few, coincident, collinear or mirrored points. Sets fit->moments and fit->freedom. */
bool geometry_check_before(struct fit *fit);

/* Points that are collinear to within their errors, or that leave a polynomial loose. */
bool geometry_check_after(struct fit *fit);

/* For a solution that has failed. */
bool geometry_refuse(struct fit *fit);

#endif
