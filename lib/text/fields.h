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

/* The separator that stands for any of the user's own. */
#define SEVERAL '\x01'

struct field {
    struct span text;  /* without padding and quotes */
    struct span outer; /* with its quotes */
};

struct fields {
    char forced;         /* the separator that the user has given, or 0 */
    const char *several; /* the characters of SEVERAL; a run of blanks among them counts once */
    struct span line;
    char separator;
    int count;
    struct field at[FIELD_ROOM];
};

/* Call it first. `separators` is null unless the user has given them. */
void fields_open(struct fields *fields, const char *separators);

/* A quote opens a field only at its start, and only if its partner ends the field. */
void fields_split(struct fields *fields, struct span line, char separator);

/* The same for a second look at a line. The result lasts until the next call. */
const struct fields *fields_peek(struct span line, char separator, const char *separators);

/* Empty if the line has no such field. */
struct span fields_text(const struct fields *fields, int index);

/* The separator before a field as the line spells it, to put before a new one. */
struct span fields_gap(const struct fields *fields, int index);

static inline bool field_is_quoted(const struct field *field)
{
    return field->text.start != field->outer.start;
}

/* Past the spaces at the start, and the tabs unless they are the separator. */
const char *skip_padding(struct span text, char separator);

#endif
