/* Tuned code: rounds a block of values and spells their digits in loops that vectorise.
 *
 * value * 10^decimals is rounded once to a double, then to a whole number. Rounding is monotonic
 * and halves are doubles below 10^15, so the result can be wrong only if the product lands exactly
 * on a half. Those values, and larger ones, go to decimal_write(); the text is always the same. */
#ifndef TEXT_DIGITS_H
#define TEXT_DIGITS_H

#include "geodesy/kernel.h"
#include "geodesy/trig.h"
#include "text/decimal.h"
#include "text/number.h"

enum { DIGITS = 16 };

struct digits {
    const double *values;
    int decimals;
    /* The digits to write, negative for a negative value, or 0 to use decimal_write(). */
    int32_t length[BLOCK_POINTS];
    uint32_t text[BLOCK_POINTS + 1][DIGITS / 4];
};

/* A number below 10,000 as four characters, in memory order. */
INLINE uint32_t four_digits(uint32_t value)
{
    const union {
        uint32_t word;
        char bytes[4];
    } one = {1};
    const uint32_t hundreds = value * 5243 >> 19, rest = value - 100 * hundreds;
    const uint32_t pairs = one.bytes[0] ? hundreds | rest << 16 : rest | hundreds << 16;
    const uint32_t tens = pairs * 103 >> 10 & 0x000F000F, units = pairs - 10 * tens;
    return (one.bytes[0] ? tens | units << 8 : units | tens << 8) | 0x30303030;
}

INLINE int32_t count_digits(int32_t value)
{
    return 1 + (value >= 10) + (value >= 100) + (value >= 1000) + (value >= 10000) +
           (value >= 100000) + (value >= 1000000) + (value >= 10000000);
}

INLINE void digits_prepare(struct digits *restrict digits, const double *restrict values,
                           size_t count, int decimals)
{
    const double scale = POWERS_OF_TEN[decimals], limit = decimals < DIGITS ? 1e15 : 0;
    int32_t high[BLOCK_POINTS], low[BLOCK_POINTS], sign[BLOCK_POINTS];
    digits->values = values;
    digits->decimals = decimals;
    for (size_t i = 0; i < count; i++) {
        const double product = fabs(values[i]) * scale, scaled = product < limit ? product : 0.5;
        const double whole = round_even(scaled), signum = values[i] * whole < 0 ? -1 : 1;
        high[i] = (int32_t)((whole + 0.5) * 1e-8);
        low[i] = (int32_t)(whole - 1e8 * high[i]);
        sign[i] = (int32_t)(fabs(scaled - whole) == 0.5 ? 0 : signum);
    }
    for (size_t i = 0; i < count; i++) {
        const int32_t length = (high[i] ? 8 : 0) + count_digits(high[i] ? high[i] : low[i]);
        const uint32_t upper = (uint32_t)high[i] / 10000, lower = (uint32_t)low[i] / 10000;
        digits->length[i] = sign[i] * (length > decimals ? length : decimals + 1);
        digits->text[i][0] = four_digits(upper);
        digits->text[i][1] = four_digits((uint32_t)high[i] - 10000 * upper);
        digits->text[i][2] = four_digits(lower);
        digits->text[i][3] = four_digits((uint32_t)low[i] - 10000 * lower);
    }
}

/* Returns the end of the number. `out` needs DECIMAL_ROOM, and is spoilt past the end. */
INLINE char *digits_write(char *out, const struct digits *digits, size_t i, char mark)
{
    const int32_t signed_length = digits->length[i], decimals = digits->decimals;
    if (signed_length == 0)
        return decimal_write(out, digits->values[i], decimals, mark);
    const char *const end = (const char *)digits->text + DIGITS * (i + 1);
    const int32_t length = signed_length < 0 ? -signed_length : signed_length;
    *out = '-';
    out += signed_length < 0;
    memcpy(out, end - length, DIGITS);
    out += length - decimals;
    *out = mark;
    memcpy(out + 1, end - decimals, DIGITS);
    return out + decimals + (decimals > 0);
}

#endif
