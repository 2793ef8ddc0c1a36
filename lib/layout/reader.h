/* Sorts the lines of one file into records and everything else. */
#ifndef LAYOUT_READER_H
#define LAYOUT_READER_H

#include "layout/reader_state.h"
#include "text/error_line.h"

void reader_open(struct reader *reader, const struct shape *shape, struct input *input,
                 unsigned long long skip);

/* Reads the last record again, as a first one of this shape under the same header. */
enum line_type reader_read_again(struct reader *reader, const struct shape *shape,
                                 struct span *line);

/* Takes a line off the chunk, or several if a quoted cell holds line breaks. False if more must be
 * read first; the rest of the chunk then comes again with the next. */
bool reader_take(struct reader *reader, struct span *chunk, struct span *line);

/* A byte-order mark starts a new file, even in a stream joined by cat; it is taken off `line`.
 * Skipped lines are comments. */
enum line_type reader_read(struct reader *reader, struct span *line);

/* Takes and reads the input's next line, for a caller that copies none. False at the end. */
bool reader_next(struct reader *reader, enum line_type *type);

/* A second look at a comment or a title from before the first record, once that is read. */
enum line_type reader_review(struct reader *reader, enum line_type type, struct span line,
                             unsigned long long number);

/* Says what could only be said at the end. */
void reader_close(const struct reader *reader);

#endif
