/* Compiler support for the tuned path. Both paths come from one source and do the same IEEE
 * operations in the same order (no fused multiply-add), so they give the same bits. */
#ifndef GEODESY_TUNING_H
#define GEODESY_TUNING_H

#include <float.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#if defined(__FAST_MATH__) || FLT_EVAL_METHOD == 2
#error "datumpipe needs IEEE doubles: drop -ffast-math; on 32-bit x86 add -msse2 -mfpmath=sse"
#endif

/* Without optimisation, forced inlining only makes the build slow. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define INLINE static inline __attribute__((always_inline))
#define NOINLINE __attribute__((noinline))
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define INLINE static inline
#define NOINLINE
#define PREFETCH(address) ((void)(address))
#endif

/* The place of the lowest bit that is set; there must be one. */
INLINE unsigned lowest_bit(uint64_t bits)
{
#ifdef __GNUC__
    return (unsigned)__builtin_ctzll(bits);
#else
    unsigned place = 0;
    for (; !(bits & 1); bits >>= 1)
        place++;
    return place;
#endif
}

/* A loop that gathers these may vectorise where one that gathers truth values does not. */
INLINE uint64_t bits_of(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

INLINE double double_of(uint64_t bits)
{
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* Compilers work this out as they compile. */
INLINE int is_little_endian(void)
{
    const union {
        unsigned word;
        char first;
    } one = {1};
    return one.first;
}

#if defined(__GNUC__) && defined(__x86_64__)
#define TUNED __attribute__((target("avx2,bmi,bmi2")))
#else
#define TUNED
#endif

/* Whether the TUNED functions may be called. */
bool cpu_runs_tuned(void);

bool cpu_has_sha256(void);

enum code_path {
    PATH_TUNED,
    PATH_PORTABLE,
    PATH_CAREFUL /* portable, and with every line through the full reader */
};

/* The fastest that the processor runs, unless DATUMPIPE_PATH is "portable" or "careful". */
enum code_path machine_path(void);

#endif
