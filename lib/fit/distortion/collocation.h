/* Least-squares collocation among a few neighbours: a smooth random signal plus noise. The signal
 * at a place is c' inverse(C) v, where v holds the values, C their covariances, and c theirs with
 * the place. Statisticians call it simple kriging. */
#ifndef FIT_DISTORTION_COLLOCATION_H
#define FIT_DISTORTION_COLLOCATION_H

#include "fit/nearest.h"

/* Matern's covariances of the orders 1/2, 3/2 and 5/2. */
enum smoothness { ROUGH, SMOOTH, VERY_SMOOTH, SMOOTHNESSES };

/* In units of the signal's variance. */
struct covariance {
    enum smoothness smoothness;
    double range;
    double noise; /* of a usual point */
};

/* Of the signal at `place` with that at each of `count` others. */
void covariances_with(const struct covariance *covariance, const double place[2], const double *x,
                      const double *y, int count, double *result);

/* Large: give it static storage. */
struct collocation {
    int count;
    double x[MOST_NEIGHBOURS], y[MOST_NEIGHBOURS], noise[MOST_NEIGHBOURS];
    double factor[MOST_NEIGHBOURS][MOST_NEIGHBOURS]; /* Cholesky's U, mirrored below its diagonal */
};

/* Its noise is a variance, where a usual point has 1. */
void collocation_add(struct collocation *collocation, const double place[2], double noise);

/* False if rounding has spoilt the covariances. */
bool collocation_factor(struct collocation *collocation, const struct covariance *covariance);

/* Each value becomes its misfit to the signal that those before it predict, in units of that
 * misfit's standard deviation. */
void collocation_whiten(const struct collocation *collocation, double *values);

/* v becomes inverse(C) v. */
void collocation_solve(const struct collocation *collocation, double *values);

#endif
