/* The names of points, each once. They are numbered from 0 as they come. */
#ifndef FIT_NAMES_H
#define FIT_NAMES_H

#include "text/span.h"

#include <stdint.h>

#define NO_SUCH_NAME UINT32_MAX

/* It starts as zeros. */
struct names {
    size_t count, room;
    size_t *starts; /* in the text */
    char *text;
    size_t text_length, text_room;
    struct name_slot *index; /* open addressing */
};

/* Returns its number, whether or not it is new. */
uint32_t names_add(struct names *names, struct span name);

uint32_t names_find(const struct names *names, struct span name);
void names_free(struct names *names);

/* It lasts until the next name is added. */
static inline const char *names_text(const struct names *names, uint32_t number)
{
    return names->text + names->starts[number];
}

#endif
