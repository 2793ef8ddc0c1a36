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
    size_t decimals;
    size_t fraction_bytes;        /* the mark and the decimals */
    uint32_t whole[BLOCK_POINTS]; /* the digits before the mark, or 0 to use decimal_write() */
    uint32_t negative[BLOCK_POINTS];
    uint16_t text[(BLOCK_POINTS + 1) * DIGITS / 2];
};

/* Groups of four digits to characters. The arithmetic fits in 16 bits, sixteen to a vector. */
INLINE void spell(uint16_t *restrict text, const uint16_t *restrict fours, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const uint16_t hundreds = fours[i] / 100;
        text[2 * i] = hundreds;
        text[2 * i + 1] = (uint16_t)(fours[i] - 100 * hundreds);
    }
    for (size_t i = 0; i < 2 * count; i++) {
        const uint16_t tens = text[i] / 10, units = (uint16_t)(text[i] - 10 * tens);
        text[i] = (uint16_t)((is_little_endian() ? tens | units << 8 : units | tens << 8) | 0x3030);
    }
}

/* Two groups of four digits as they lie in memory. */
INLINE uint32_t split_eight(int32_t value)
{
    const uint32_t first = (uint32_t)value / 10000, second = (uint32_t)value - 10000 * first;
    return is_little_endian() ? first | second << 16 : second | first << 16;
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
    union {
        uint32_t eights[2 * BLOCK_POINTS];
        uint16_t fours[4 * BLOCK_POINTS];
    } groups;
    digits->values = values;
    digits->decimals = (size_t)decimals;
    digits->fraction_bytes = digits->decimals + (decimals > 0);
    for (size_t i = 0; i < count; i++) {
        const double product = fabs(values[i]) * scale, scaled = product < limit ? product : 0.5;
        const double whole = round_even(scaled), upper = round_even((whole - 49999999.5) * 1e-8);
        const double signum = copysign(1, values[i] * whole + 0.0), off = fabs(scaled - whole);
        high[i] = (int32_t)upper;
        low[i] = (int32_t)(whole - 1e8 * upper);
        sign[i] = (int32_t)(signum * (off == 0.5 ? 0 : 1));
    }
    for (size_t i = 0; i < count; i++) {
        const int32_t length = (high[i] ? 8 : 0) + count_digits(high[i] ? high[i] : low[i]);

        digits->whole[i] = sign[i] ? (uint32_t)(length > decimals ? length - decimals : 1) : 0;
        digits->negative[i] = sign[i] < 0;
        groups.eights[2 * i] = split_eight(high[i]);
        groups.eights[2 * i + 1] = split_eight(low[i]);
    }
    spell(digits->text, groups.fours, 4 * count);
}

/* Degrees as the whole numbers DDDMMSSsss, or NaN where angle_write_sexagesimal() must decide. The
 * same holds for the rounding as above. */
INLINE void pack_sexagesimal(double *restrict packed, const double *restrict degrees, size_t count,
                             int decimals)
{
    const double second = POWERS_OF_TEN[decimals], minute = 60 * second, degree = 3600 * second;
    for (size_t i = 0; i < count; i++) {
        const double product = fabs(degrees[i]) * degree, all = round_even(product);
        const double minutes = round_even((all - (minute - 1) / 2) / minute),
                     whole = round_even((minutes - 29.5) / 60);
        const double value = all + (minutes + 100 * whole) * 40 * second;
        packed[i] =
            product < 1e15 && fabs(product - all) != 0.5 ? copysign(value, degrees[i]) : NAN;
    }
}

/* From digits of those numbers, as angle_write_sexagesimal() does; null if they have none. */
INLINE char *sexagesimal_write(char *out, const struct digits *digits, size_t i, size_t decimals,
                               bool packed, char mark, const char *letters)
{
    const size_t length = digits->whole[i],
                 whole = length > decimals + 4 ? length - decimals - 4 : 1;
    const char *const minutes = (const char *)digits->text + DIGITS * (i + 1) - decimals - 4;
    if (length == 0)
        return NULL;
    *out = '-';
    out += letters ? 0 : digits->negative[i];
    memcpy(out, minutes - whole, 4);
    out += whole;
    *out = (char)(packed ? mark : ':');
    memcpy(out + 1, minutes, DIGITS);
    if (!packed) {
        out[3] = ':';
        memcpy(out + 4, minutes + 2, 2);
        out[6] = mark;
        memcpy(out + 7, minutes + 4, DIGITS);
    }
    out += (packed ? 5 : 7) + decimals;
    *out = (char)(letters ? letters[digits->negative[i]] : '\0');
    return out + (letters != NULL);
}

/* Returns the end of the number. `out` needs DECIMAL_ROOM, and is spoilt past the end. */
INLINE char *digits_write(char *out, const struct digits *digits, size_t i, char mark)
{
    const size_t whole = digits->whole[i], fraction_bytes = digits->fraction_bytes;
    if (whole == 0)
        return decimal_write(out, digits->values[i], (int)digits->decimals, mark);
    const char *const fraction = (const char *)digits->text + DIGITS * (i + 1) - digits->decimals;
    *out = '-';
    out += digits->negative[i];
    memcpy(out, fraction - whole, DIGITS);
    out += whole;
    *out = mark;
    memcpy(out + 1, fraction, DIGITS);
    return out + fraction_bytes;
}

#endif
