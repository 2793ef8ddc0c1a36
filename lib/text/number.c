#include "text/number.h"

#include "text/characters.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* No double needs more than 767 digits to be told from its neighbour. */
enum { DECISIVE_DIGITS = 780, WORD_DIGITS = 19, EXPONENT_LIMIT = 100000000 };

const double POWERS_OF_TEN[EXACT_POWERS] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                            1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                            1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

const uint64_t WHOLE_POWERS_OF_TEN[17] = {1,
                                          10,
                                          100,
                                          1000,
                                          10000,
                                          100000,
                                          1000000,
                                          10000000,
                                          100000000,
                                          1000000000,
                                          10000000000,
                                          100000000000,
                                          1000000000000,
                                          10000000000000,
                                          100000000000000,
                                          1000000000000000,
                                          10000000000000000};

bool number_from_digits(uint64_t digits, long exponent, double *value)
{
    if (labs(exponent) >= EXACT_POWERS)
        return false;
    const double power = POWERS_OF_TEN[labs(exponent)];
    if (digits <= (uint64_t)1 << 53) {
        /* Both operands are exact, so the one rounding is the right one (Clinger 1990). */
        *value = exponent > 0 ? (double)digits * power : (double)digits / power;
        return true;
    }
    if (exponent > 0)
        return false;
    const uint64_t low = digits & 0x7FF;
    const double high = (double)(digits - low), quotient = high / power;
    const double rest = (fma(-quotient, power, high) + (double)low) / power;
    /* `rest` is good to 2^-52 of itself; the sum is right if a wider error would not change it. */
    *value = quotient + rest * (1 + 0x1p-48);
    return *value == quotient + rest * (1 - 0x1p-48);
}

/* The rare path. The text for strtod has no decimal mark, so no locale can misread it. */
static double by_library(struct span mantissa, long exponent)
{
    char text[DECISIVE_DIGITS + 32] = "0";
    size_t length = 1;
    bool dropped = false;
    for (const char *p = mantissa.start; p < mantissa.end; p++) {
        if (!is_digit(*p) || (length == 1 && *p == '0'))
            continue;
        if (length < DECISIVE_DIGITS) {
            text[length++] = *p;
        } else {
            dropped |= *p != '0';
            exponent++;
        }
    }
    snprintf(text + length, sizeof text - length, "%ce%ld", dropped ? '1' : '0', exponent - 1);
    return strtod(text, NULL);
}

static double magnitude(struct span mantissa, long exponent)
{
    uint64_t digits = 0;
    int count = 0;
    for (const char *p = mantissa.start; p < mantissa.end; p++) {
        if (!is_digit(*p))
            continue;
        count += count > 0 || *p != '0';
        if (count > WORD_DIGITS)
            return by_library(mantissa, exponent);
        digits = digits * 10 + (uint64_t)(*p - '0');
    }
    double value;
    return number_from_digits(digits, exponent, &value) ? value : by_library(mantissa, exponent);
}

static const char *skip_sign(struct span text, bool *negative)
{
    const size_t minus = minus_length(text);
    *negative = minus > 0;
    return text.start + (minus ? minus : !span_is_empty(text) && *text.start == '+');
}

/* An E with no digits after it is left alone: it may be a hemisphere. */
static const char *scan_exponent(struct span text, long *exponent)
{
    *exponent = 0;
    if (span_is_empty(text) || to_lower(*text.start) != 'e')
        return text.start;
    bool negative;
    const char *p = skip_sign((struct span){text.start + 1, text.end}, &negative);
    if (p == text.end || !is_digit(*p))
        return text.start;
    for (; p < text.end && is_digit(*p); p++)
        if (*exponent < EXPONENT_LIMIT)
            *exponent = *exponent * 10 + (*p - '0');
    *exponent = negative ? -*exponent : *exponent;
    return p;
}

const char *number_scan(struct span text, struct number *number)
{
    bool negative;
    const char *const start = skip_sign(text, &negative);
    const char *p = skip_digits(start, text.end);
    const ptrdiff_t whole_digits = p - start;
    *number = (struct number){0};
    if (p < text.end && (*p == '.' || *p == ',')) {
        const char *const stop = skip_digits(p + 1, text.end);
        if (*p == '.' || (whole_digits > 0 && stop > p + 1)) {
            number->mark = *p;
            number->decimals = (int)(stop - p - 1);
            p = stop;
        }
    }
    if (whole_digits + number->decimals == 0)
        return NULL;
    long exponent;
    const char *const end = scan_exponent((struct span){p, text.end}, &exponent);
    const double value = magnitude((struct span){start, p}, exponent - number->decimals);
    number->value = negative ? -value : value;
    number->bare = !number->mark && start == text.start && (end == p || is_digit(p[1]));
    number->grouped =
        number->decimals == 3 && whole_digits > 0 && whole_digits <= 3 && *start != '0' && end == p;
    return end;
}

bool number_parse(struct span text, struct number *number)
{
    const char *const end = number_scan(text, number);
    return end && end == text.end;
}
