/* Sorts the lines of one file into records and everything else. */
#ifndef LAYOUT_READER_H
#define LAYOUT_READER_H

#include "layout/detect.h"
#include "text/error_line.h"

enum line_type {
    LINE_COMMENT, /* or blank, or a row of empty fields */
    LINE_EARLIER_ERROR,
    LINE_TITLE,
    LINE_HEADER,
    LINE_RECORD,
    LINE_BAD,      /* see `reason` */
    LINE_AMBIGUOUS /* the file cannot be read without an option; see `reason` */
};

enum { REMEMBERED_TITLES = 32 };

struct reader {
    struct shape shape;
    struct header header;
    int time_fields;
    struct layout layout;
    struct fields fields; /* of the last record */
    struct record record;
    struct reason reason;
    struct reason notice; /* for the caller to print and clear, if not empty */
    int title_count;
    unsigned long long titles[REMEMBERED_TITLES];
};

void reader_open(struct reader *reader, const struct shape *shape);

/* A byte-order mark starts a new file, even in a stream joined by cat; it is taken off `line`. */
enum line_type reader_read(struct reader *reader, struct span *line);

#endif
