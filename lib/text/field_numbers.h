/* The numbers in the fields of a line, and runs of adjacent ones. */
#ifndef TEXT_FIELD_NUMBERS_H
#define TEXT_FIELD_NUMBERS_H

#include "text/fields.h"

/* A damaged number counts too: it must not make a point number look like a coordinate. */
int run_length(const struct fields *fields, int start);

bool run_starts_whole(const struct fields *fields, int start);

/* The size and the decimals of the number that a field starts with; -1 for none, or for no mark. */
double field_size(const struct fields *fields, int index);
int field_decimals(const struct fields *fields, int index);

/* The decimals that the two numbers from `start` on both have; -1 if either has no mark. */
int run_decimals(const struct fields *fields, int start);

#endif
