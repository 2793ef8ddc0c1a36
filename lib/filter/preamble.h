/* Holds back a file's titles until its first record comes. A file of titles alone is an error, and
 * its lines must not go out as if they had been understood. */
#ifndef FILTER_PREAMBLE_H
#define FILTER_PREAMBLE_H

#include "layout/reader.h"

enum { PREAMBLE_BYTES = 1 << 16 };

/* Each line is kept as a byte for its type, its text and its line end. */
struct preamble {
    size_t length, taken;
    char text[PREAMBLE_BYTES];
};

/* False if there is no room. */
bool preamble_hold(struct preamble *preamble, enum line_type type, struct span line);

/* Gives the lines back in order; false, and empty again, after the last. */
bool preamble_take(struct preamble *preamble, enum line_type *type, struct span *line);

#endif
