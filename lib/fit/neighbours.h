/* Tells a model that does not fit from a heap of blunders, by whether the misfits agree with their
 * neighbours'. */
#ifndef FIT_NEIGHBOURS_H
#define FIT_NEIGHBOURS_H

#include "fit/trial.h"

/* `sound` is the fit without the rejected points. Those of them that a smooth distortion explains
 * become control points that are OFF_MODEL. Returns their count. */
size_t neighbours_explain(const struct trial *sound);

#endif
