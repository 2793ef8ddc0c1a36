/* Tuned code: reads angles that are spelt like one which angle_parse() has taken. It knows no
 * notation: only the digits, the sign and the hemisphere may differ from the example. */
#ifndef TEXT_SPELLING_H
#define TEXT_SPELLING_H

#include "text/angle.h"
#include "text/swar.h"

/* Up to eight bytes that must stand as they are, but for the one bit pattern that turns a
 * hemisphere letter into its opposite. */
struct literal {
    uint64_t bytes, mask, opposite;
    size_t length;
    bool padded; /* more spaces may follow */
};

struct spelling {
    enum angle_format format; /* of a plain number; ANGLES_DMS where it has parts */
    int parts;
    char mark; /* of the last part; 0 if it has no fraction */
    bool takes_sign;
    int fewest_digits;         /* in the last run of them; the caller may raise it from 0 */
    struct literal literal[4]; /* before each part, and after the last */
};

/* False if other angles like it could not be told from their text alone. */
bool spelling_learn(struct spelling *spelling, struct span text, const struct angle *angle,
                    enum angle_format format);

INLINE const char *pass_literal(const struct literal *literal, const char *p, bool *negative)
{
    const uint64_t difference = (load_word(p) & literal->mask) ^ literal->bytes;
    if ((difference != 0) & (difference != literal->opposite))
        return NULL;
    *negative |= difference != 0;
    for (p += literal->length; literal->padded && *p == ' ';)
        p++;
    return p;
}

/* The last part: its digits as a whole number, and how many stand before and after the mark. */
struct last_part {
    uint64_t whole, fraction;
    size_t whole_digits, decimals;
};

INLINE double with_fraction(uint64_t whole, uint64_t fraction, size_t decimals)
{
    return (double)(int64_t)(whole * WHOLE_POWERS_OF_TEN[decimals] + fraction) /
           POWERS_OF_TEN[decimals];
}

/* `p` is at the fraction. */
INLINE double spelt_value(const struct spelling *spelling, const double part[2],
                          struct last_part last, const char *p)
{
    if (spelling->format == ANGLES_PACKED && last.decimals < 4)
        return NAN;
    if (spelling->format == ANGLES_PACKED) {
        const uint64_t minutes = eight_digits(p, 2);
        return sexagesimal_degrees(
            (double)(int64_t)last.whole, (double)(int64_t)minutes,
            with_fraction(0, last.fraction - minutes * WHOLE_POWERS_OF_TEN[last.decimals - 2],
                          last.decimals - 4));
    }
    if (spelling->format == ANGLES_NMEA) {
        const int64_t degrees = (int64_t)last.whole / 100;
        return last.whole_digits < 3
                   ? NAN
                   : sexagesimal_degrees(
                         (double)degrees,
                         with_fraction(last.whole % 100, last.fraction, last.decimals), 0);
    }
    const double value = with_fraction(last.whole, last.fraction, last.decimals);
    if (spelling->format != ANGLES_DMS)
        return last.whole_digits > 3
                   ? NAN
                   : angle_in_degrees(value, (int)last.decimals, spelling->format);
    return spelling->parts == 3   ? sexagesimal_degrees(part[0], part[1], value)
           : spelling->parts == 2 ? sexagesimal_degrees(part[0], value, 0)
                                  : value;
}

/* Returns the end of the angle, or null to leave it to the reader, as a value of NaN does too.
 * Looks up to 8 bytes past the end. */
INLINE const char *spelling_scan(const struct spelling *spelling, const char *p, double *degrees)
{
    bool negative = false;
    double part[2] = {0, 0};
    struct last_part last = {0};
    const int parts = spelling->parts;
    for (int i = 0; i < parts; i++) {
        if (!(p = pass_literal(&spelling->literal[i], p, &negative)))
            return NULL;
        const bool minus = i == 0 && spelling->takes_sign && *p == '-';
        negative |= minus;
        p += minus;
        last.whole_digits =
            first_flag(flag_non_digits(load_word(p) ^ EACH_BYTE('0')) | (uint64_t)1 << 63);
        if (last.whole_digits - 1 >= 6)
            return NULL;
        last.whole = eight_digits(p, last.whole_digits);
        if (i < 2)
            part[i] = (double)(int64_t)last.whole;
        p += last.whole_digits;
    }
    if (spelling->mark) {
        if (*p++ != spelling->mark)
            return NULL;
        last.decimals = (size_t)(pass_digits(p) - p);
        if (last.decimals == 0 || last.whole_digits + last.decimals >= LINED_UP)
            return NULL;
        last.fraction = add_digits(0, p, p + last.decimals);
    }
    if ((int)(spelling->mark ? last.decimals : last.whole_digits) < spelling->fewest_digits)
        return NULL;
    const double value = spelt_value(spelling, part, last, p);
    p = pass_literal(&spelling->literal[spelling->parts], p + last.decimals, &negative);
    *degrees = copysign(value, 0.5 - negative);
    return p;
}

#endif
