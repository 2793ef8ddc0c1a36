/* Parameter values with unit suffixes. */
#ifndef CLI_UNITS_H
#define CLI_UNITS_H

#include "text/decimal.h"
#include "text/span.h"

#include <math.h>

/* Each quantity is named after the unit of a bare number. */
enum quantity {
    PLAIN_NUMBER,
    METRES,
    METRES_A_YEAR,
    DEGREES,
    ARCSEC,
    PPM,
    FACTOR,    /* with a ppm or ppb suffix, the difference from 1 */
    COORDINATE /* metres or degrees */
};

/* False unless the text is a finite value of the quantity. */
bool quantity_parse(struct span text, enum quantity quantity, double *value);

/* What quantity_parse() takes, for a message. */
const char *quantity_description(enum quantity quantity);

/* Metres in a unit, given by its name or as that number. */
bool length_unit_parse(struct span text, double *metres);

/* Null if it has none. */
const char *length_unit_name(double metres);

/* Its name, or else the number. */
struct exact_text length_unit_text(double metres);

#endif
