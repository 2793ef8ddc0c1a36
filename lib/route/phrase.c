#include "route/phrase.h"

#include <stdio.h>

void phrase_add(struct phrase *phrase, const char *format, ...)
{
    const size_t length = strlen(phrase->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(phrase->text + length, sizeof phrase->text - length, format, arguments);
    va_end(arguments);
}

struct phrase label_of(const struct entry *entry)
{
    struct phrase label = {""};
    phrase_add(&label, "%s%.*s", entry_is_from_epsg(entry) ? "EPSG " : "",
               SPAN_ARGUMENTS(entry->id));
    return label;
}
