/* Doubles to fixed-point text, correctly rounded (ties to even), whatever the locale. */
#ifndef TEXT_DECIMAL_H
#define TEXT_DECIMAL_H

#include <stdbool.h>
#include <stdint.h>

/* Room for any finite double with 16 decimals. */
enum { DECIMAL_ROOM = 340 };

/* A magnitude as `whole` and `parts` of a unit. */
struct rounded {
    uint64_t whole, parts;
};

/* The exact rounding of a magnitude below 2^63 to a multiple of 1 / per_unit. `per_unit` is at most
 * 10^16, and a number that a double holds exactly. */
struct rounded decimal_round(double magnitude, uint64_t per_unit);

/* The decimals that a number needs, from `least` up to 9. */
int decimals_needed(double value, int least);

/* The writers return the end of their text, which has no terminator. */

/* Pads with zeros to `width` digits. */
char *decimal_write_whole(char *out, uint64_t value, int width);

/* A finite value with 0 to 16 decimals. What rounds to zero has no minus sign. */
char *decimal_write(char *out, double value, int decimals, char mark);

/* A string that reads back as the same double, for parameters. */
struct exact_text {
    char text[32];
};
struct exact_text decimal_exact(double value);

#endif
