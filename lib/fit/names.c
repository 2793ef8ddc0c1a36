#include "fit/names.h"

#include "io/failure.h"

#include <stdlib.h>

/* With its hash, a slot spares most looks at the text, each of which would miss the cache. */
struct name_slot {
    uint32_t hash, held; /* a number plus 1, or 0 */
};

static uint32_t hash_of(struct span name)
{
    const unsigned long long hash = span_hash(name);
    return (uint32_t)(hash ^ hash >> 32);
}

static bool is_named(const struct names *names, uint32_t number, struct span name)
{
    const char *const own = names_text(names, number);
    return strncmp(own, name.start, span_length(name)) == 0 && !own[span_length(name)];
}

/* The index has twice as many slots as there is room for names, a power of two. With a null name,
 * finds the first free slot for the hash. */
static struct name_slot *find_slot(const struct names *names, uint32_t hash,
                                   const struct span *name)
{
    const size_t mask = 2 * names->room - 1;
    for (size_t at = hash & mask;; at = (at + 1) & mask) {
        struct name_slot *const slot = &names->index[at];
        if (!slot->held || (name && slot->hash == hash && is_named(names, slot->held - 1, *name)))
            return slot;
    }
}

static void grow(struct names *names)
{
    struct name_slot *const old = names->index;
    const size_t old_slots = 2 * names->room;
    if (names->room > NO_SUCH_NAME / 4)
        fail(STATUS_TROUBLE, "more than 1,000 million names; use fewer points");
    names->room = names->room ? 2 * names->room : 64;
    names->starts = resize_array(names->starts, names->room, sizeof *names->starts);
    names->index = zeroed_array(2 * names->room, sizeof *names->index);
    for (size_t i = 0; i < old_slots; i++)
        if (old[i].held)
            *find_slot(names, old[i].hash, NULL) = old[i];
    free(old);
}

uint32_t names_add(struct names *names, struct span name)
{
    const size_t length = span_length(name);
    if (names->count == names->room)
        grow(names);
    const uint32_t hash = hash_of(name);
    struct name_slot *const slot = find_slot(names, hash, &name);
    if (slot->held)
        return slot->held - 1;
    if (length >= names->text_room - names->text_length) {
        names->text_room = 2 * (names->text_length + length + 1);
        names->text = resize_array(names->text, names->text_room, 1);
    }
    char *const copy = memcpy(names->text + names->text_length, name.start, length);
    copy[length] = '\0';
    names->starts[names->count++] = names->text_length;
    names->text_length += length + 1;
    *slot = (struct name_slot){hash, (uint32_t)names->count};
    return slot->held - 1;
}

uint32_t names_find(const struct names *names, struct span name)
{
    const uint32_t held = names->count > 0 ? find_slot(names, hash_of(name), &name)->held : 0;
    return held ? held - 1 : NO_SUCH_NAME;
}

void names_free(struct names *names)
{
    free(names->starts);
    free(names->text);
    free(names->index);
    *names = (struct names){0};
}
