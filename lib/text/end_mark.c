#include "text/end_mark.h"

struct span end_marks_take(struct end_marks *marks, struct span line)
{
    const size_t length = span_length(line), start = span_prefix(line, START_MARK),
                 end = span_prefix(line, END_MARK);
    marks->is_stub = !marks->has_begun && length > 0 && length < strlen(START_MARK) &&
                     memcmp(line.start, START_MARK, length) == 0;
    marks->has_begun = true;
    marks->due += (start > 0) - (end > 0);
    line.start += start + end;
    return line;
}
