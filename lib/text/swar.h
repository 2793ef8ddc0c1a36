/* Tuned code: reads a column of plain decimal numbers in two passes. The first finds where each
 * ends, eight bytes at a time in a 64-bit word, and lines its digits up. The second turns all the
 * digits into doubles in a loop that vectorises, so no line waits for a division.
 *
 * Up to 15 digits are exact in a double, as is the power of ten, so the one division rounds
 * correctly: the bits are those of number_scan(), which takes the longer numbers. */
#ifndef TEXT_SWAR_H
#define TEXT_SWAR_H

#include "geodesy/kernel.h"
#include "text/number.h"

#include <math.h>

#define EACH_BYTE(byte) (0x0101010101010101ULL * (byte))

enum { LINED_UP = 16 };

struct numerals {
    union {
        unsigned char bytes[LINED_UP]; /* digit values, flush right, without the mark */
        uint32_t fours[LINED_UP / 4];
    } digits[BLOCK_POINTS];
    double divisor[BLOCK_POINTS]; /* with the sign; 0 for a long number */
    double known[BLOCK_POINTS];   /* the value of a long number */
    /* What the last number had, and the digits that would fit before them; 0 if there were none. */
    size_t decimals, whole_room;
    double divisors[2]; /* for a positive and a negative number */
};

/* The first byte becomes the lowest on any machine; compilers make this one load. */
INLINE uint64_t load_word(const char *text)
{
    const unsigned char *b = (const unsigned char *)text;
    return (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 |
           (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 |
           (uint64_t)b[7] << 56;
}

/* The place of the lowest byte with its top bit set; `flags` must have one. */
INLINE size_t first_flag(uint64_t flags)
{
    return lowest_bit(flags) / 8;
}

/* Flags the bytes above 9. A carry can only add flags beside a true one. */
INLINE uint64_t flag_non_digits(uint64_t values)
{
    return ((values + EACH_BYTE(0x76)) | values) & EACH_BYTE(0x80);
}

INLINE const char *pass_digits(const char *p)
{
    uint64_t flags;
    while (!(flags = flag_non_digits(load_word(p) ^ EACH_BYTE('0'))))
        p += 8;
    return p + first_flag(flags);
}

/* The value of the 1 to 8 digits at `p`: pairs, then fours, then the two fours. */
INLINE uint64_t eight_digits(const char *p, size_t count)
{
    uint64_t word = (load_word(p) ^ EACH_BYTE('0')) << (64 - 8 * count);
    word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
    word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
    return (word * 10000 + (word >> 32)) & 0xFFFFFFFF;
}

/* `value` with the digits from `p` to `end` put after it. It must fit. */
INLINE uint64_t add_digits(uint64_t value, const char *p, const char *end)
{
    for (; end - p > 8; p += 8)
        value = value * 100000000 + eight_digits(p, 8);
    const size_t count = (size_t)(end - p);
    return count ? value * WHOLE_POWERS_OF_TEN[count] + eight_digits(p, count) : value;
}

/* Copies the `count` digits before `end`; those before the decimals move up by `mark_bytes`. */
INLINE void line_up(unsigned char *restrict out, const char *end, size_t count, size_t decimals,
                    size_t mark_bytes)
{
    static const uint64_t last[] = {0, 0, UINT64_MAX, UINT64_MAX};
    uint64_t text[2], moved[2], all[2], after[2];
    memcpy(text, end - LINED_UP, LINED_UP);
    memcpy(moved, end - LINED_UP - mark_bytes, LINED_UP);
    memcpy(all, (const char *)last + count, LINED_UP);
    memcpy(after, (const char *)last + decimals, LINED_UP);
    const uint64_t digits[] = {
        (((text[0] ^ moved[0]) & after[0]) ^ moved[0] ^ EACH_BYTE('0')) & all[0],
        (((text[1] ^ moved[1]) & after[1]) ^ moved[1] ^ EACH_BYTE('0')) & all[1]};
    memcpy(out, digits, LINED_UP);
}

/* Takes [-] digits [mark digits [exponent]] and returns its end, or null to leave it to the reader.
 * Looks up to 17 bytes before the end and 8 past it. */
const char *numeral_scan(const char *start, char mark, struct numerals *numerals, size_t at);

/* The same, guessing that the number has as many decimals as the last, so that the processor need
 * not wait to learn where the next field starts. The caller must check that the field ends there;
 * any other wrong guess converts to NaN. Looks up to 24 bytes past `start`. */
INLINE const char *numeral_scan_alike(const char *start, char mark, struct numerals *numerals,
                                      size_t at)
{
    const size_t decimals = numerals->decimals, negative = *start == '-';
    const uint64_t flags = flag_non_digits(load_word(start + 1) ^ EACH_BYTE('0'));
    const size_t length = 1 + first_flag(flags | (uint64_t)1 << 63), whole = length - negative;
    const char *const end = start + length + 1 + decimals;
    if (whole - 1 >= numerals->whole_room || start[length] != mark)
        return NULL;
    line_up(numerals->digits[at].bytes, end, whole + decimals, decimals, 1);
    numerals->divisor[at] = numerals->divisors[negative];
    return end;
}

/* Four digit values in memory order: pairs first, then the two pairs. */
INLINE int32_t join_four(uint32_t four)
{
    if (is_little_endian()) {
        const uint32_t pairs = (four * 10 + (four >> 8)) & 0x00FF00FF;
        return (int32_t)((pairs & 0xFF) * 100 + (pairs >> 16));
    }
    const uint32_t pairs = ((four >> 8 & 0x00FF00FF) * 10 + (four & 0x00FF00FF));
    return (int32_t)((pairs >> 16) * 100 + (pairs & 0xFF));
}

/* Returns the place of the first value that is NaN or beyond `limit`, or `to`. */
INLINE size_t numerals_convert(const struct numerals *restrict numerals, double *restrict values,
                               size_t from, size_t to, double limit)
{
    int32_t high[BLOCK_POINTS], low[BLOCK_POINTS];
    int64_t refused = 0;
    for (size_t i = from; i < to; i++) {
        const uint32_t *const f = numerals->digits[i].fours, over = 0x76767676;
        const uint32_t flags = f[0] | f[1] | f[2] | f[3] | (f[0] + over) | (f[1] + over) |
                               (f[2] + over) | (f[3] + over);
        high[i] = join_four(f[0]) * 10000 + join_four(f[1]);
        low[i] = (join_four(f[2]) * 10000 + join_four(f[3])) | (flags & 0x80808080 ? -1 : 0);
    }
    for (size_t i = from; i < to; i++) {
        const double divisor = numerals->divisor[i], known = numerals->known[i], last = low[i];
        const double value = (high[i] * 1e8 + (last < 0 ? NAN : last)) / divisor;
        values[i] = divisor == 0 ? known : value;
        refused += !(fabs(values[i]) <= limit);
    }
    while (refused && fabs(values[from]) <= limit)
        from++;
    return refused ? from : to;
}

#endif
