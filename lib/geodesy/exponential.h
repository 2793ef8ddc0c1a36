/* The exponential and the logarithm without branches or calls, so that a loop over a block
 * vectorises. tests/properties/trig.c checks each bound against long double. */
#ifndef GEODESY_EXPONENTIAL_H
#define GEODESY_EXPONENTIAL_H

#include "geodesy/trig.h"

#include <stdint.h>

/* The first has so few bits that a whole multiple of it is exact. */
#define LN2_HIGH 0x1.62e42fee00000p-1
#define LN2_LOW 0x1.a39ef35793c76p-33

/* A number above 0, and its difference from 1 with all the digits that the number has no room for.
 */
struct ratio {
    double value, less_one;
};

/* Each within 3 ulp. An argument beyond 700 either way counts as 700. */
INLINE struct ratio exponential(double x)
{
    const double held = x < -700 ? -700 : x > 700 ? 700 : x;
    const double shifted = held * 1.4426950408889634 + 0x1.8p52, doublings = shifted - 0x1.8p52;
    const double r = (held - doublings * LN2_HIGH) - doublings * LN2_LOW;
    const double rest = r + (cosine_tail(r * r) + r * sine_tail(r * r));
    const double power = double_of((bits_of(shifted) + 1023) << 52);
    return (struct ratio){power + power * rest, (power - 1) + power * rest};
}

/* Within 3 ulp, for a normal number. */
INLINE double logarithm(struct ratio x)
{
    /* The sum carries into the exponent from the square root of 2 upwards. */
    const uint64_t biased = (bits_of(x.value) + 0x00095F619980C433) >> 52;
    const double doublings = double_of(biased | 0x4330000000000000) - (0x1p52 + 1023);
    const double scaled = x.value * double_of((2046 - biased) << 52),
                 less_one = doublings == 0 ? x.less_one : scaled - 1;
    const double half = less_one / (2 + less_one);
    return doublings * LN2_HIGH +
           (2 * half + (2 * half * arc_tail(half * half) + doublings * LN2_LOW));
}

#endif
