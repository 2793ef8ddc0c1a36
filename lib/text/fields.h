/* A line to its fields, which point into it. */
#ifndef TEXT_FIELDS_H
#define TEXT_FIELDS_H

#include "text/span.h"

/* Coordinates must stand in the first FIELD_LIMIT fields; any number may follow. */
enum { FIELD_LIMIT = 1000, FIELD_ROOM = FIELD_LIMIT + 24 };

/* The separator that stands for any run of spaces and tabs. */
#define BLANKS ' '

/* In order of trust: a tab or semicolon is seldom anything else. */
#define SEPARATORS "\t;, "

struct field {
    struct span text;  /* without padding and quotes */
    struct span outer; /* with its quotes */
};

struct fields {
    struct span line;
    char separator;
    int count;
    struct field at[FIELD_ROOM];
};

/* A quote opens a field only at its start, and only if its partner ends the field. */
void fields_split(struct fields *fields, struct span line, char separator);

/* Empty if the line has no such field. */
struct span fields_text(const struct fields *fields, int index);

static inline bool field_is_quoted(const struct field *field)
{
    return field->text.start != field->outer.start;
}

/* Past the spaces at the start, and the tabs unless they are the separator. */
const char *skip_padding(struct span text, char separator);

#endif
