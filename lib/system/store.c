#include "system/store.h"

#include "io/failure.h"
#include "text/characters.h"

#include <stdio.h>

enum { NAME_BYTES = 120 };

PRINTF_LIKE(3, 0)
static void write_text(struct store *store, struct span *text, const char *format,
                       va_list arguments)
{
    const size_t room = STORE_BYTES - store->length;
    const size_t length = (size_t)vsnprintf(store->text + store->length, room, format, arguments);
    if (length >= room)
        refuse_command(
            "the names of its grids are over 30 KiB long; is this the right definition?");
    text->end += length;
    store->length += length + 1;
}

struct span store_text(struct store *store, const char *format, ...)
{
    struct span text = {store->text + store->length, store->text + store->length};
    va_list arguments;
    va_start(arguments, format);
    write_text(store, &text, format, arguments);
    va_end(arguments);
    return text;
}

void store_extend(struct store *store, struct span *last, const char *format, ...)
{
    va_list arguments;
    store->length--;
    va_start(arguments, format);
    write_text(store, last, format, arguments);
    va_end(arguments);
}

/* C1's controls, and the two separators of Unicode, end a line in some programs. */
static bool is_control(struct span text)
{
    uint32_t code = (unsigned char)*text.start;
    if (!is_ascii(*text.start) && utf8_length(text, &code) == 0)
        return false;
    return code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029;
}

struct span store_name(struct store *store, struct span name)
{
    struct span kept = store_text(store, "%s", "");
    while (!span_is_empty(name) && span_length(kept) < NAME_BYTES) {
        const size_t length = character_length(name);
        const bool is_shown = !is_control(name);
        store_extend(store, &kept, "%.*s", is_shown ? (int)length : 1, is_shown ? name.start : " ");
        name.start += length;
    }
    return kept;
}
