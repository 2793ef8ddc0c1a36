/* Room for the texts of a system that is not the catalogue's. */
#ifndef SYSTEM_STORE_H
#define SYSTEM_STORE_H

#include "text/reason.h"

enum { STORE_BYTES = 1 << 15 };

/* Large: give it static storage. */
struct store {
    size_t length;
    char text[STORE_BYTES];
};

/* The text lasts as long as the store, and a zero byte follows it. */
PRINTF_LIKE(2, 3) struct span store_text(struct store *store, const char *format, ...);

/* Makes the last text longer. */
PRINTF_LIKE(3, 4)
void store_extend(struct store *store, struct span *last, const char *format, ...);

/* A name that a user wrote, made fit for one line of a message or a comment. */
struct span store_name(struct store *store, struct span name);

#endif
