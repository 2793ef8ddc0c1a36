/* The two comments round a file of parameters, steps or nodes that the tools write. The first
 * promises the second, so a file that has been cut short can be told from a whole one. Each is one
 * word, and so can be passed over where a shell has made words of the file. */
#ifndef TEXT_END_MARK_H
#define TEXT_END_MARK_H

#include "text/span.h"

#define START_MARK "#this-file-has-an-end-mark"
#define END_MARK "#end-of-file"

#define CUT_SHORT                                                                                  \
    "the file has been cut short, because its last line, " END_MARK                                \
    ", is missing; copy or write it again"

/* It starts as zeros. Files may have been joined, so the marks are counted. */
struct end_marks {
    long due;
    bool has_begun;
    bool is_stub; /* all that has come is a piece of the first mark */
};

/* Give it each line or word in turn. Returns what follows a mark at its start, or all of it. */
struct span end_marks_take(struct end_marks *marks, struct span line);

static inline bool end_mark_is_missing(const struct end_marks *marks)
{
    return marks->due > 0 || marks->is_stub;
}

#endif
