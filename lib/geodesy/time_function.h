/* How much of a displacement has happened by a given year, as in OGC's functional model for crustal
 * deformation (22-010r4). */
#ifndef GEODESY_TIME_FUNCTION_H
#define GEODESY_TIME_FUNCTION_H

#include <stddef.h>

struct time_knot {
    double year, factor;
};

enum beyond_knots { FALLS_TO_ZERO, STAYS_CONSTANT, GOES_ON_STRAIGHT };

/* Straight lines between the knots. Two in one year make a step, and that year is after it. */
struct time_function {
    size_t count;
    struct time_knot *knots; /* in order of time */
    enum beyond_knots before, after;
    /* After the last knot, and until the year `end`, `gain` more comes ever more slowly. */
    struct relaxation {
        double gain, years, end;
    } relaxation;
};

double time_function_at(const struct time_function *function, double year);

#endif
