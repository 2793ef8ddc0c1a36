/* The brackets of well-known text, whatever its keywords mean. A list has commas between its items,
 * and an item is a quoted text, a bare word or number, or a keyword with a list in brackets. The
 * text is checked once, and then read where it stands. */
#ifndef SYSTEM_BRACKETS_H
#define SYSTEM_BRACKETS_H

#include "text/span.h"

enum { MOST_LEVELS = 32 };

/* As a word processor writes them. */
#define OPENING_QUOTE "\xE2\x80\x9C"
#define CLOSING_QUOTE "\xE2\x80\x9D"

enum item_sort { NO_ITEM, QUOTED_ITEM, BARE_ITEM, NODE_ITEM };

struct item {
    enum item_sort sort;
    struct span text; /* without its quotes; or a node's keyword */
    struct span list; /* within a node's brackets; else empty */
};

/* Refuses the command unless the text is a list. */
void brackets_check(struct span text);

/* Takes the next item off a list of a text that has been checked. */
bool brackets_next(struct span *list, struct item *item);

#endif
