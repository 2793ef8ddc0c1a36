/* The F distribution, which is the chi-square one where the variance is known. */
#ifndef FIT_CHANCE_H
#define FIT_CHANCE_H

/* A sum of squares, and its degrees of freedom. */
struct scatter {
    double squares, freedom;
};

/* A standard deviation that is known, as a scatter of endless freedom. */
struct scatter scatter_known(double sigma);

/* The logarithm of the chance that errors like those of `usual` give `tested` or more. */
double log_chance(struct scatter tested, struct scatter usual);

/* The ratio of a sum of squares with `freedom` to one with `usual_freedom`, that errors of one kind
 * exceed with the given chance. */
double critical_ratio(double freedom, double usual_freedom, double chance);

/* The logarithm of the number of ways to choose `some` of `all`. */
double log_choices(double all, double some);

#endif
