/* Elementary functions without branches or calls, so that a loop over a block vectorises.
 * The polynomials are Taylor series, cut where the next term is below 2^-56 of the sum.
 * tests/properties/trig.c checks each bound against long double. */
#ifndef GEODESY_TRIG_H
#define GEODESY_TRIG_H

#include "geodesy/tuning.h"

#include <math.h>

#define RADIANS_PER_DEGREE 0.017453292519943295769
#define DEGREES_PER_RADIAN 57.295779513082320877
#define ARCSEC_PER_RADIAN 206264.80624709635516

/* The nearest whole number, ties to even, for |x| < 2^51. */
INLINE double round_even(double x)
{
    const double no_fraction = 0x1.8p52;
    return (x + no_fraction) - no_fraction;
}

/* The same meridian in (-180, 180]; exact. */
INLINE double wrap_longitude(double degrees)
{
    double wrapped = degrees - 360 * round_even(degrees * (1.0 / 360));
    wrapped = wrapped > 180 ? wrapped - 360 : wrapped;
    return wrapped <= -180 ? wrapped + 360 : wrapped;
}

/* lon - origin in [-180, 180]. Turning the origin first avoids a rounding at the size of 360. */
INLINE double longitude_from(double origin, double lon)
{
    return lon - (origin + 360 * round_even((lon - origin) * (1.0 / 360)));
}

/* z/3! + z^2/5! + ...: sinh(x)/x - 1 for z = x^2, sin(x)/x - 1 for z = -x^2. For |x| < 0.8. */
INLINE double sine_tail(double z)
{
    const double z2 = z * z;
    const double even =
        1.0 / 120 + z2 * (1.0 / 362880 + z2 * (1.0 / 6227020800 + z2 * (1.0 / 355687428096000)));
    const double odd = 1.0 / 5040 + z2 * (1.0 / 39916800 + z2 * (1.0 / 1307674368000));
    return z * (1.0 / 6) + z2 * (even + z * odd);
}

/* z/2! + z^2/4! + ...: cosh(x) - 1 or cos(x) - 1, as above. */
INLINE double cosine_tail(double z)
{
    const double z2 = z * z;
    const double even =
        1.0 / 24 + z2 * (1.0 / 40320 + z2 * (1.0 / 479001600 + z2 * (1.0 / 20922789888000)));
    const double odd = 1.0 / 720 + z2 * (1.0 / 3628800 + z2 * (1.0 / 87178291200));
    return z * 0.5 + z2 * (even + z * odd);
}

/* Four terms of the series below, the first of them 1/n. */
INLINE double arc_terms(double z, double z2, double n)
{
    return (1 / n + z * (1 / (n + 2))) + z2 * (1 / (n + 4) + z * (1 / (n + 6)));
}

/* z/3 + z^2/5 + ...: atanh(x)/x - 1 for z = x^2, atan(x)/x - 1 for z = -x^2. For |x| < 0.415. */
INLINE double arc_tail(double z)
{
    const double z2 = z * z, z4 = z2 * z2;
    double sum = arc_terms(z, z2, 35);
    sum = arc_terms(z, z2, 27) + z4 * sum;
    sum = arc_terms(z, z2, 19) + z4 * sum;
    sum = arc_terms(z, z2, 11) + z4 * sum;
    return z * (arc_terms(z, z2, 3) + z4 * sum);
}

struct sincos {
    double sin, cos;
};

/* Each within 2e-16 for |degrees| < 1e15, and exact at multiples of 90. */
INLINE struct sincos sincos_degrees(double degrees)
{
    const double quarters = round_even(degrees * (1.0 / 90));
    const double x = (degrees - 90 * quarters) * RADIANS_PER_DEGREE;
    const double s = x + x * sine_tail(-x * x), c = 1 + cosine_tail(-x * x);
    /* The sine and cosine of the whole quarters are 0 or +-1, so this sum formula is exact. */
    const double turn = quarters - 4 * round_even(quarters * 0.25);
    const double turn_cos = 1 - fabs(turn), turn_sin = turn * (2 - fabs(turn));
    return (struct sincos){s * turn_cos + c * turn_sin, c * turn_cos - s * turn_sin};
}

/* In [-180, 180], within half an ulp plus 1.2e-14 degrees; 0 at the origin. */
INLINE double atan2_degrees(double y, double x)
{
    const double ax = fabs(x), ay = fabs(y);
    const double large = ax > ay ? ax : ay, small = ax > ay ? ay : ax;
    /* Measure from the nearest multiple of 45 degrees, which is added in one last rounding. */
    const double diagonal = small > 0.41421356237309505 * large ? 1 : 0;
    const double run = large + diagonal * small;
    const double t = (small - diagonal * large) / (run > DBL_MIN ? run : DBL_MIN);
    const double leading = t * DEGREES_PER_RADIAN;
    const double rest = leading + leading * arc_tail(-t * t);
    const double steep = ay > ax ? -1 : 1, left = x < 0 ? -1 : 1;
    const double base = 90 - left * (45 + steep * (45 - 45 * diagonal));
    return copysign(base + left * steep * rest, y);
}

/* Within 2 ulp for |x| < 0.8. */
INLINE double sinh_small(double x)
{
    return x + x * sine_tail(x * x);
}

/* Within 3 ulp for |x| < 0.7, by way of the half argument. */
INLINE double atanh_small(double x)
{
    const double half = x / (1 + sqrt(1 - x * x));
    return 2 * (half + half * arc_tail(half * half));
}

#endif
