#include "geodesy/tuning.h"

#include <stdlib.h>
#include <string.h>

#if defined(__GNUC__) && defined(__x86_64__)
#include <cpuid.h>

enum { BASIC_LEAF = 1, EXTENDED_LEAF = 7, SAVES_SSE_AND_AVX = 6 };

/* Not __builtin_cpu_supports(), which needs a run-time library that some compilers lack. */
static bool ask_processor(void)
{
    const unsigned wanted = bit_AVX2 | bit_BMI | bit_BMI2;
    unsigned a, b, c, d, saved;
    if (!__get_cpuid(BASIC_LEAF, &a, &b, &c, &d) || !(c & bit_OSXSAVE))
        return false;
    /* The operating system must save the wide registers too. */
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    return (saved & SAVES_SSE_AND_AVX) == SAVES_SSE_AND_AVX &&
           __get_cpuid_count(EXTENDED_LEAF, 0, &a, &b, &c, &d) && (b & wanted) == wanted;
}

bool cpu_has_sha256(void)
{
    unsigned a, b, c, d;
    return __get_cpuid_count(EXTENDED_LEAF, 0, &a, &b, &c, &d) && b & bit_SHA;
}
#else
static bool ask_processor(void)
{
    return false;
}

bool cpu_has_sha256(void)
{
    return false;
}
#endif

bool cpu_runs_tuned(void)
{
    static bool asked, answer;
    if (!asked)
        answer = ask_processor();
    asked = true;
    return answer;
}

enum code_path machine_path(void)
{
    const char *const chosen = getenv("DATUMPIPE_PATH");
    if (chosen && strcmp(chosen, "careful") == 0)
        return PATH_CAREFUL;
    return (chosen && strcmp(chosen, "portable") == 0) || !cpu_runs_tuned() ? PATH_PORTABLE
                                                                            : PATH_TUNED;
}
