/* Tuned code: reads a plain decimal number eight digits at a time, inside one 64-bit word. The
 * result is the nearest double, the same bits as number_scan() gives. */
#ifndef TEXT_SWAR_H
#define TEXT_SWAR_H

#include "geodesy/tuning.h"
#include "text/number.h"

#define EACH_BYTE(byte) (0x0101010101010101ULL * (byte))

/* The first byte becomes the lowest on any machine; compilers make this one load. */
INLINE uint64_t load_word(const char *text)
{
    const unsigned char *b = (const unsigned char *)text;
    return (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 |
           (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 |
           (uint64_t)b[7] << 56;
}

/* The place of the lowest byte with its top bit set; `flags` must have one. */
INLINE unsigned first_flag(uint64_t flags)
{
#ifdef __GNUC__
    return (unsigned)__builtin_ctzll(flags) / 8;
#else
    unsigned place = 0;
    for (; !(flags & 0x80); flags >>= 8)
        place++;
    return place;
#endif
}

/* Flags the bytes above 9. A carry can only spoil the flags after the first. */
INLINE uint64_t flag_non_digits(uint64_t values)
{
    return ((values + EACH_BYTE(0x76)) | values) & EACH_BYTE(0x80);
}

/* Eight digit values, the leading one in the lowest byte: pairs, then fours, then all. */
INLINE uint64_t join_digits(uint64_t values)
{
    values = (values * (10 << 8 | 1)) >> 8 & 0x00FF00FF00FF00FFULL;
    values = (values * (100 << 16 | 1)) >> 16 & 0x0000FFFF0000FFFFULL;
    return (values * (10000ULL << 32 | 1)) >> 32;
}

/* Up to 15 digits: returns how many there are, and 16 for more. */
INLINE unsigned scan_digits(const char *p, uint64_t *value)
{
    const uint64_t first = load_word(p) ^ EACH_BYTE('0'), first_stops = flag_non_digits(first);
    if (first_stops) {
        const unsigned count = first_flag(first_stops);
        *value = join_digits(first << 8 << (56 - 8 * count));
        return count;
    }
    const uint64_t second = load_word(p + 8) ^ EACH_BYTE('0'), stops = flag_non_digits(second);
    const unsigned count = stops ? first_flag(stops) : 0;
    *value = join_digits(first) * WHOLE_POWERS_OF_TEN[count] +
             join_digits(second << 8 << (56 - 8 * count));
    return stops ? 8 + count : 16;
}

/* Reads [-] digits [mark digits] and returns its end, or null to leave it to number_scan(). Looks
 * up to 16 bytes past the number. */
INLINE const char *quick_number(const char *p, char mark, double *value, unsigned *decimals)
{
    static const double signs[] = {1, -1};
    const bool negative = *p == '-';
    uint64_t digits, fraction;
    p += negative;
    const unsigned count = scan_digits(p, &digits);
    if (count - 1 >= 15)
        return NULL;
    p += count;
    *decimals = 0;
    if (*p == mark) {
        *decimals = scan_digits(p + 1, &fraction);
        if (*decimals - 1 >= 15 || count + *decimals > 19)
            return NULL;
        digits = digits * WHOLE_POWERS_OF_TEN[*decimals] + fraction;
        p += 1 + *decimals;
    }
    double magnitude = (double)(int64_t)digits / POWERS_OF_TEN[*decimals];
    if (digits >> 53) {
        double careful;
        if (!number_from_digits(digits, (int)*decimals, &careful))
            return NULL;
        magnitude = careful;
    }
    *value = magnitude * signs[negative];
    return p;
}

#endif
