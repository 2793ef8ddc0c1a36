#include "text/swar.h"

enum { WORD_DIGITS = 19 };

/* Only the forms that programs write: e+01, E-5, e007. */
static const char *take_exponent(const char *p, long *exponent)
{
    const char *const first = p + 1 + (p[1] == '-' || p[1] == '+'), *const end = pass_digits(first);
    if (end == first || end - first > 3)
        return NULL;
    const long size = (long)eight_digits(first, (size_t)(end - first));
    *exponent = p[1] == '-' ? -size : size;
    return end;
}

const char *numeral_scan(const char *start, char mark, struct numerals *numerals, size_t at)
{
    const bool negative = *start == '-';
    const char *const first = start + negative, *const point = pass_digits(first);
    const char *const end = *point == mark ? pass_digits(point + 1) : point;
    const size_t decimals = end > point ? (size_t)(end - point - 1) : 0;
    const size_t count = (size_t)(point - first) + decimals;
    if (point == first || end == point + 1)
        return NULL;
    numerals->decimals = decimals;
    const bool has_exponent = decimals > 0 && to_lower(*end) == 'e';
    numerals->whole_room = 0;
    if (count < LINED_UP && !has_exponent) {
        numerals->whole_room = decimals > 0 ? LINED_UP - 1 - decimals : 0;
        line_up(numerals->digits[at].bytes, end, count, decimals, decimals > 0);
        numerals->divisors[0] = POWERS_OF_TEN[decimals];
        numerals->divisors[1] = -POWERS_OF_TEN[decimals];
        numerals->divisor[at] = numerals->divisors[negative];
        return end;
    }
    long exponent = 0;
    const char *const stop = has_exponent ? take_exponent(end, &exponent) : end;
    struct number number;
    if (!stop)
        return NULL;
    if (count <= WORD_DIGITS &&
        number_from_digits(add_digits(add_digits(0, first, point), end - decimals, end),
                           exponent - (long)decimals, &number.value))
        number.value = copysign(number.value, 0.5 - negative);
    else
        number_scan((struct span){start, stop}, &number);
    numerals->known[at] = number.value;
    numerals->divisor[at] = 0;
    return stop;
}
