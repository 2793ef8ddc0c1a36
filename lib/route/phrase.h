/* The pieces of a message about a route. */
#ifndef ROUTE_PHRASE_H
#define ROUTE_PHRASE_H

#include "epsg/catalogue.h"
#include "io/message.h"

struct phrase {
    char text[MESSAGE_BYTES * 3 / 4];
};

/* What does not fit is left out. */
PRINTF_LIKE(2, 3) void phrase_add(struct phrase *phrase, const char *format, ...);

/* An operation's code, with its authority. */
struct phrase label_of(const struct entry *entry);

#endif
