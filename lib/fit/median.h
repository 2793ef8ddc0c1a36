/* The middle of a list of numbers. */
#ifndef FIT_MEDIAN_H
#define FIT_MEDIAN_H

#include <stddef.h>

/* Sorts the values upwards, and returns the middle one; of two, the upper. There must be one. */
double sort_to_median(double *values, size_t count);

#endif
