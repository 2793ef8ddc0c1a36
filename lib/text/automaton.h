/* Glushkov's automaton for an extended regular expression. Each character or anchor of the
 * expression is a position, and a set of positions is one word. A match takes one pass over the
 * text, where regexec() may take one for each byte. */
#ifndef TEXT_AUTOMATON_H
#define TEXT_AUTOMATON_H

#include "text/span.h"

#include <stdint.h>

enum { MOST_POSITIONS = 64 };

typedef uint64_t position_set;

struct automaton {
    position_set takes[256];             /* those that match each byte */
    position_set starts, ends;           /* those of ^ and $ */
    position_set follow[MOST_POSITIONS]; /* what may come after each */
    position_set first, last;
    bool may_be_empty;
    int count;
    int lead; /* the byte that every match starts with, or -1 */
};

/* The expression must be one that regcomp() accepts. False if it has too many positions, or parts
 * whose meaning POSIX leaves to the library, such as \< and \1. */
bool automaton_build(struct automaton *it, const char *expression);

/* The end of the character, escape or bracket expression at the start. */
const char *expression_pass_item(const char *p);

/* Whether the expression matches anywhere in the text, which may hold zero bytes. */
bool automaton_finds(const struct automaton *it, struct span text);

#endif
