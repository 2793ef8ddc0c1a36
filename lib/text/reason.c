#include "text/reason.h"

#include <stdarg.h>
#include <stdio.h>

enum { LONGEST_QUOTED = 24 };

bool reason_set(struct reason *reason, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason->text, sizeof reason->text, format, arguments);
    va_end(arguments);
    return false;
}

bool reason_about_field(struct reason *reason, const struct fields *fields, int index,
                        const char *complaint)
{
    const struct span text = fields_text(fields, index);
    bool quotable = !span_is_empty(text) && span_length(text) <= LONGEST_QUOTED;
    for (const char *p = text.start; quotable && p < text.end; p++)
        quotable = *p >= ' ' && *p <= '~' && *p != ':';
    if (!quotable)
        return reason_set(reason, "field %d %s", index + 1, complaint);
    return reason_set(reason, "field %d (%.*s) %s", index + 1, (int)span_length(text), text.start,
                      complaint);
}
