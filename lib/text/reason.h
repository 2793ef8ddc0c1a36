/* Why a line was refused. */
#ifndef TEXT_REASON_H
#define TEXT_REASON_H

#include "text/fields.h"

#ifdef __GNUC__
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#else
#define PRINTF_LIKE(string, first)
#endif

/* The text has no colon, so that the line can be cut back out of "#ERR tool: reason: line". */
struct reason {
    char text[320];
};

/* Both return false, for `return reason_set(...)`. */
PRINTF_LIKE(2, 3) bool reason_set(struct reason *reason, const char *format, ...);

/* "field 3 (1O0) " and then the complaint. */
bool reason_about_field(struct reason *reason, const struct fields *fields, int index,
                        const char *complaint);

#endif
