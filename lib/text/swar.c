#include "text/swar.h"

static const char *pass_digits(const char *p)
{
    uint64_t flags;
    while (!(flags = flag_non_digits(load_word(p) ^ EACH_BYTE('0'))))
        p += 8;
    return p + first_flag(flags);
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
    numerals->whole_room = decimals > 0 && count < LINED_UP ? LINED_UP - 1 - decimals : 0;
    if (count < LINED_UP) {
        line_up(numerals->digits[at].bytes, end, count, decimals, decimals > 0);
        numerals->divisors[0] = POWERS_OF_TEN[decimals];
        numerals->divisors[1] = -POWERS_OF_TEN[decimals];
        numerals->divisor[at] = numerals->divisors[negative];
        return end;
    }
    struct number number;
    number_scan((struct span){start, end}, &number);
    numerals->known[at] = number.value;
    numerals->divisor[at] = 0;
    return end;
}
