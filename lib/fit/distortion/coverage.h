/* Where a grid may be used: within reach of a control point. A point reaches far only if its
 * neighbours are far, for a surface that has been fitted to close points runs wild beyond them. */
#ifndef FIT_DISTORTION_COVERAGE_H
#define FIT_DISTORTION_COVERAGE_H

#include "fit/distortion/samples.h"

/* Start from {0}. */
struct coverage {
    const struct samples *samples;
    double least, most; /* of the reaches */
    double *reach;      /* by sample */
    double *box_reach;  /* the longest in each box of their tree */
};

/* With a margin above 0, every sample reaches just so far. */
void coverage_find(struct coverage *coverage, const struct samples *samples, double margin);
void coverage_free(struct coverage *coverage);

/* Whether the place is within `slack` of the area that is covered. */
bool coverage_holds(const struct coverage *coverage, const double place[2], double slack);

#endif
