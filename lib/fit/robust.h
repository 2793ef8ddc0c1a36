/* Fits that blunders cannot pull, made on a seeded sample of the control points. */
#ifndef FIT_ROBUST_H
#define FIT_ROBUST_H

#include "fit/trial.h"

/* The moments of the half of the points that a similarity fits best. */
struct moments robust_moments(const struct fit *fit);

/* The fewest of `count` points that may outvote the others. */
size_t robust_majority(const struct trial *trial, size_t count);

/* If some points are blunders at the given level, singly or as a group, rejects all but those that
 * were found sound. Returns the size of the largest group that it looked for. */
size_t robust_search(struct trial *trial, double level);

#endif
