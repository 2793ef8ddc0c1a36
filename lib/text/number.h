/* Decimal text to the nearest double, whatever the locale. */
#ifndef TEXT_NUMBER_H
#define TEXT_NUMBER_H

#include "text/span.h"

#include <stdint.h>

/* 10^22 is the last power of ten that a double holds exactly. */
enum { EXACT_POWERS = 23 };
extern const double POWERS_OF_TEN[EXACT_POWERS];
extern const uint64_t WHOLE_POWERS_OF_TEN[17];

struct number {
    double value; /* infinite if too large */
    char mark;    /* '.', ',', or 0 if it has neither */
    int decimals; /* digits after the mark */
    bool bare;    /* no mark and no sign: it could be a point number */
    bool grouped; /* like 12,345 or 1.234, where the mark could also group thousands */
};

/* Reads [sign] digits [mark digits] [exponent] from the start of `text`. Returns where it ends, or
 * null if there is none. */
const char *number_scan(struct span text, struct number *number);

/* The double nearest to digits times ten to the exponent, for digits < 10^19. False where that
 * takes more than a few operations to tell. */
bool number_from_digits(uint64_t digits, long exponent, double *value);

/* number_scan(), when the number must be all of the text. */
bool number_parse(struct span text, struct number *number);

#endif
