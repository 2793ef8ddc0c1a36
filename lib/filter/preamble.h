/* Holds back the lines before a first record until it comes. A file of titles alone is an error,
 * and its lines must not go out as if they had been understood; and only the record shows which of
 * a header's names must change. */
#ifndef FILTER_PREAMBLE_H
#define FILTER_PREAMBLE_H

#include "layout/reader.h"

struct held_line {
    enum line_type type;
    bool follows_mark; /* a byte-order mark that is kept */
    unsigned long long number;
    struct span line; /* its LF follows it */
};

enum { PREAMBLE_BYTES = LINE_LIMIT + 2 * sizeof(struct held_line) };

struct preamble {
    size_t length, taken;
    bool ends_in_mark; /* a byte-order mark waits after the lines */
    char text[PREAMBLE_BYTES];
};

/* False if there is no room; when it is empty there always is. */
bool preamble_hold(struct preamble *preamble, struct held_line held);

/* Gives the lines back in order; false, and empty again, after the last. */
bool preamble_take(struct preamble *preamble, struct held_line *held);

#endif
