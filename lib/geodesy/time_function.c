#include "geodesy/time_function.h"

#include <math.h>

static double on_line(struct time_knot near, struct time_knot far, double year)
{
    if (near.year == far.year)
        return near.factor;
    return near.factor + (far.factor - near.factor) * (year - near.year) / (far.year - near.year);
}

static double beyond(enum beyond_knots way, struct time_knot end, struct time_knot next,
                     double year)
{
    if (way == GOES_ON_STRAIGHT)
        return on_line(end, next, year);
    return way == STAYS_CONSTANT ? end.factor : 0;
}

static double relaxed(struct relaxation relaxation, double start, double year)
{
    if (relaxation.gain == 0)
        return 0;
    return -relaxation.gain * expm1((start - fmin(year, relaxation.end)) / relaxation.years);
}

double time_function_at(const struct time_function *function, double year)
{
    const struct time_knot *const knots = function->knots;
    size_t low = 0, high = function->count - 1;
    if (year < knots[low].year)
        return beyond(function->before, knots[low], knots[high > 0], year);
    if (year >= knots[high].year)
        return beyond(function->after, knots[high], knots[high - (high > 0)], year) +
               relaxed(function->relaxation, knots[high].year, year);
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(year < knots[middle].year ? &high : &low) = middle;
    }
    return on_line(knots[low], knots[high], year);
}
