/* The known word nearest to a mistyped one. */
#ifndef CLI_SUGGEST_H
#define CLI_SUGGEST_H

#include "text/span.h"

/* Start from {typed}. */
struct suggestion {
    struct span typed;
    size_t merit;
    char text[64]; /* " (did you mean X?)", or empty if nothing is close */
};

/* `spellings` has | between its items. */
void suggest_consider(struct suggestion *suggestion, struct span spellings);

#endif
