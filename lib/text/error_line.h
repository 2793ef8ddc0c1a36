/* The line that stands in a stream for a point, or a stage, that failed. */
#ifndef TEXT_ERROR_LINE_H
#define TEXT_ERROR_LINE_H

#include "text/span.h"

#define ERROR_MARK "#ERR"

static inline bool is_error_line(struct span line)
{
    return span_starts_with(line, ERROR_MARK) &&
           (span_length(line) == strlen(ERROR_MARK) || !is_letter(line.start[strlen(ERROR_MARK)]));
}

#endif
