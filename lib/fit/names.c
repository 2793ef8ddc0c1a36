#include "fit/names.h"

#include "io/failure.h"

#include <stdlib.h>

/* The index has twice as many slots as there is room for names, a power of two. */
static uint32_t *find_slot(const struct names *names, struct span name)
{
    const size_t mask = 2 * names->room - 1;
    for (size_t slot = (size_t)span_hash(name) & mask;; slot = (slot + 1) & mask) {
        if (!names->index[slot])
            return &names->index[slot];
        const char *const other = names_text(names, names->index[slot] - 1);
        if (strncmp(other, name.start, span_length(name)) == 0 && !other[span_length(name)])
            return &names->index[slot];
    }
}

static void grow(struct names *names)
{
    if (names->room > NO_SUCH_NAME / 4)
        fail(STATUS_TROUBLE, "more than 1,000 million names; use fewer points");
    names->room = names->room ? 2 * names->room : 64;
    names->starts = resize_array(names->starts, names->room, sizeof *names->starts);
    free(names->index);
    names->index = zeroed_array(2 * names->room, sizeof *names->index);
    for (uint32_t i = 0; i < names->count; i++)
        *find_slot(names, span_of(names_text(names, i))) = i + 1;
}

uint32_t names_add(struct names *names, struct span name)
{
    const size_t length = span_length(name);
    if (names->count == names->room)
        grow(names);
    uint32_t *const slot = find_slot(names, name);
    if (*slot)
        return *slot - 1;
    if (length >= names->text_room - names->text_length) {
        names->text_room = 2 * (names->text_length + length + 1);
        names->text = resize_array(names->text, names->text_room, 1);
    }
    char *const copy = memcpy(names->text + names->text_length, name.start, length);
    copy[length] = '\0';
    names->starts[names->count++] = names->text_length;
    names->text_length += length + 1;
    *slot = (uint32_t)names->count;
    return *slot - 1;
}

uint32_t names_find(const struct names *names, struct span name)
{
    const uint32_t held = names->count > 0 ? *find_slot(names, name) : 0;
    return held ? held - 1 : NO_SUCH_NAME;
}

void names_free(struct names *names)
{
    free(names->starts);
    free(names->text);
    free(names->index);
    *names = (struct names){0};
}
