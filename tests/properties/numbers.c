/* The readers agree with strtod bit for bit, and the writers with printf byte for byte. */
#include "../random.h"
#include "bound.h"
#include "text/digits.h"
#include "text/swar.h"

#include <stdio.h>
#include <stdlib.h>

enum { CASES = 300000, MARGIN = 32, TEXT_BYTES = 1200 };

static int failures;

static void expect_same(const char *who, const char *text, double got, double wanted)
{
    if ((got != wanted || !signbit(got) != !signbit(wanted)) && failures++ < 10)
        printf("%s read %s as %a, not %a\n", who, text, got, wanted);
}

static void check_reading(const char *text)
{
    static struct numerals numerals;
    char padded[TEXT_BYTES + 2 * MARGIN] = {0}, *const start = padded + MARGIN;
    const double wanted = strtod(text, NULL);
    struct number number;
    double value = NAN;
    expect_same("number_parse", text, number_parse(span_of(text), &number) ? number.value : NAN,
                wanted);
    const char *const end = stpcpy(start, text);
    if (numeral_scan(start, '.', &numerals, 0) != end)
        return;
    numerals_convert(&numerals, &value, 0, 1, INFINITY);
    expect_same("numeral_scan", text, value, wanted);
    if (numeral_scan_alike(start, '.', &numerals, 0) != end)
        return;
    numerals_convert(&numerals, &value, 0, 1, INFINITY);
    expect_same("numeral_scan_alike", text, value, wanted);
}

static void check_writing(double value, int decimals)
{
    static struct digits digits;
    char printed[DECIMAL_ROOM], exact[DECIMAL_ROOM], quick[DECIMAL_ROOM];
    snprintf(printed, sizeof printed, "%.*f", decimals, value);
    const char *const wanted = printed + (*printed == '-' && !strpbrk(printed, "123456789"));
    *decimal_write(exact, value, decimals, '.') = '\0';
    digits_prepare(&digits, &value, 1, decimals);
    *digits_write(quick, &digits, 0, '.') = '\0';
    if ((strcmp(exact, wanted) != 0 || strcmp(quick, wanted) != 0) && failures++ < 10)
        printf("%a was written as %s and %s, not %s\n", value, exact, quick, wanted);
}

static double random_magnitude(void)
{
    return ldexp(random_between(-1, 1), random_below(80) - 30);
}

static void check_random_reading(void)
{
    char text[TEXT_BYTES];
    const double value = random_magnitude();
    /* Half way between two doubles, if long double can hold it; in full, and cut short. */
    const long double tie = ((long double)value + nextafter(value, INFINITY)) / 2;
    snprintf(text, sizeof text, "%.*f", random_below(18), value);
    check_reading(text);
    snprintf(text, sizeof text, "%.17g",
             ldexp(value, random_below(8) ? 0 : random_below(1900) - 950));
    check_reading(text);
    snprintf(text, sizeof text, "%.*Lg", random_below(2) ? 120 : 16 + random_below(5), tie);
    check_reading(text);
}

static void check_random_writing(void)
{
    const int decimals = random_below(17);
    const double tie = ldexp(2 * random_below(1 << 24) + 1, -1 - decimals);
    const double near_tie = (random_below(2000000000) - 999999999.5) / POWERS_OF_TEN[decimals];
    check_writing(random_magnitude(), decimals);
    check_writing(tie, decimals);
    check_writing(near_tie, decimals);
    check_writing(nextafter(near_tie, random_below(2) ? 0 : 2 * near_tie), decimals);
    check_writing(nextafter(POWERS_OF_TEN[random_below(17)], 0), decimals);
    expect_same("strtod", "decimal_exact", strtod(decimal_exact(near_tie).text, NULL), near_tie);
}

int main(void)
{
    static const char *const edges[] = {"0",
                                        "-0.0",
                                        "9007199254740993",
                                        "9007199254740992.5",
                                        "4.9e-324",
                                        "1e-400",
                                        "1e999",
                                        "1.7976931348623157e308",
                                        "2.2250738585072011e-308",
                                        "000000000000000000000001.5",
                                        "1e23",
                                        ".5",
                                        "5."};
    for (size_t i = 0; i < sizeof edges / sizeof *edges; i++)
        check_reading(edges[i]);
    for (int decimals = 0; decimals <= 16; decimals++) {
        check_writing(-DBL_MAX, decimals);
        check_writing(-DBL_MIN, decimals);
        check_writing(0x1p63, decimals);
    }
    for (int i = 0; i < thinned(CASES); i++) {
        check_random_reading();
        check_random_writing();
    }
    printf("%d failures\n", failures);
    return failures > 0;
}
