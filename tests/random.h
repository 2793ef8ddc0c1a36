/* A seeded generator that gives the same numbers on every machine (Vigna's SplitMix64). */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <math.h>
#include <stdint.h>

static uint64_t random_state = 1;

static inline uint64_t random_bits(void)
{
    uint64_t z = random_state += 0x9E3779B97F4A7C15ULL;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9ULL;
    z = (z ^ z >> 27) * 0x94D049BB133111EBULL;
    return z ^ z >> 31;
}

static inline int random_below(int limit)
{
    return (int)(random_bits() % (uint64_t)limit);
}

static inline double random_between(double least, double most)
{
    return least + (most - least) * ((double)(random_bits() >> 11) * 0x1p-53);
}

/* Box and Muller's method. */
static inline double random_normal(void)
{
    const double radius = sqrt(-2 * log(1 - random_between(0, 1)));
    return radius * cos(random_between(0, 4 * asin(1)));
}

#endif
