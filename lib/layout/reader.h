/* Sorts the lines of one file into records and everything else. */
#ifndef LAYOUT_READER_H
#define LAYOUT_READER_H

#include "io/input.h"
#include "layout/readings.h"
#include "text/error_line.h"

enum line_type {
    LINE_COMMENT, /* or anything else that is copied without a thought */
    LINE_EARLIER_ERROR,
    LINE_TITLE,
    LINE_HEADER,
    LINE_RECORD,
    LINE_BAD,      /* see `reason` */
    LINE_AMBIGUOUS /* the file cannot be read without an option; see `reason` */
};

enum { REMEMBERED_TITLES = 32 };

/* Large: give it static storage. */
struct reader {
    struct shape shape, resolved; /* the second with numbers for the names of -c */
    struct input *input;
    struct layout layout;
    struct record record;
    struct reason reason;
    struct header header; /* once a record is read, its columns are the cells that were */
    struct span header_line;
    unsigned long long point_comments, first_point_comment, matches;
    unsigned long long
        breaks; /* inside the last record, for the caller to add to the line number */
    unsigned long long joins_from; /* the lines to pass before a quote may hold a line break */
    bool has_empty_rows;
    int title_count;
    unsigned long long titles[REMEMBERED_TITLES];
    struct readings readings;
    struct fields fields, names; /* of the last line, and of the header */
    char header_text[LINE_LIMIT + 1], copy[LINE_LIMIT + 1];
};

void reader_open(struct reader *reader, const struct shape *shape, struct input *input);

/* The next record is a first one again, under the same header. */
void reader_change_shape(struct reader *reader, const struct shape *shape);

/* Takes a line off the chunk, or several if a quoted cell holds line breaks. False if more must be
 * read first; the rest of the chunk then comes again with the next. */
bool reader_take(struct reader *reader, struct span *chunk, struct span *line);

/* Whether this is the line that names the columns now. */
bool reader_is_header(const struct reader *reader, struct span line);

/* A byte-order mark starts a new file, even in a stream joined by cat; it is taken off `line`. */
enum line_type reader_read(struct reader *reader, struct span *line);

/* A second look at a comment or a title from before the first record, once that is read. */
enum line_type reader_review(struct reader *reader, enum line_type type, struct span line,
                             unsigned long long number);

/* Says what could only be said at the end. */
void reader_close(const struct reader *reader);

#endif
