/* What is known of the file that is being read. */
#ifndef LAYOUT_READER_STATE_H
#define LAYOUT_READER_STATE_H

#include "io/input.h"
#include "layout/heading.h"
#include "layout/last_line.h"
#include "layout/titles.h"
#include "layout/verdict.h"

enum line_type {
    LINE_COMMENT, /* or anything else that is copied without a thought */
    LINE_EARLIER_ERROR,
    LINE_TITLE,
    LINE_HEADER,
    LINE_RECORD,
    LINE_BAD,      /* see `reason` */
    LINE_AMBIGUOUS /* the file cannot be read without an option; see `reason` */
};

/* Large: give it static storage. */
struct reader {
    struct shape shape, resolved; /* the second with numbers for the names of -c */
    struct input *input;
    unsigned long long skip; /* the lines to leave unread */
    struct heading heading;
    struct titles titles;
    const char *foreign_title; /* what foreign_format_of() made of a title, or null */
    struct layout layout;
    const struct fields *names; /* the cells above the first record's fields, or null */
    struct cut_watch cuts;      /* of the records in this layout */

    /* Of the last line. */
    struct fields fields;
    struct record record;
    struct reason reason;
    unsigned long long breaks; /* inside it, for the caller to add to the line number */

    unsigned long long joins_from; /* the lines to pass before a quote may hold a line break */
    unsigned long long point_comments, first_point_comment;
    bool has_matches, has_empty_rows;
    bool reads_again;         /* the first record, of which all has been said */
    struct span line, unread; /* reader_next()'s last, and the rest of its chunk */
};

static inline enum line_type reader_take_empty_row(struct reader *reader)
{
    reader->has_empty_rows = true;
    reason_set(&reader->reason, "the coordinate fields are empty; --allow-empty copies such rows");
    return reader->shape.allow_empty ? LINE_COMMENT : LINE_BAD;
}

/* For a line that is no comment, while the layout is not settled. */
enum line_type settle_read(struct reader *reader, struct span line);

void drift_remember(struct layout *layout, const struct fields *fields, const struct record *record,
                    const struct verdict *verdict);

/* False if a record that has been read does not fit the layout, or has shown it to be wrong. */
bool drift_check(struct layout *layout, const struct fields *fields, const struct record *record,
                 struct reason *reason);

#endif
