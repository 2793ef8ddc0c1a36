/* The worst of many errors, held against a bound. NaN is worse than anything. */
#ifndef TESTS_BOUND_H
#define TESTS_BOUND_H

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define LONG_DEGREE 0.01745329251994329576923690768488613L

static bool any_bound_failed;

/* With THINNED=10 in the environment, a tenth of the cases. */
static inline int thinned(int cases)
{
    const char *const text = getenv("THINNED");
    const long divisor = text ? strtol(text, NULL, 10) : 1;
    return divisor > 1 ? (int)((cases - 1) / divisor + 1) : cases;
}

static inline void keep_worst(double *worst, long double error)
{
    if (!isnan(*worst) && !(fabsl(error) <= *worst))
        *worst = (double)fabsl(error);
}

static inline void expect_between(const char *what, double value, double least, double most)
{
    const bool holds = value >= least && value <= most;
    printf("%s %s: %.3g (from %g to %g)\n", holds ? "ok  " : "FAIL", what, value, least, most);
    any_bound_failed |= !holds;
}

#endif
