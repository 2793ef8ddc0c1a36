/* The files that a tool reads, one at a time. */
#ifndef IO_INPUT_H
#define IO_INPUT_H

#include "text/lines.h"
#include "text/reason.h"

struct input {
    const char *name; /* for messages */
    unsigned long long line_number;
    long long size; /* of a regular file, else 0 */
    struct lines *lines;
    bool is_ended; /* it is known already that its last line has a line end */
};

/* "-" is standard input. These inputs share one buffer. On failure the input is just empty, and
 * input_close() says why. A file that is also an output of the run is refused. */
struct input input_open(const char *path);

/* The same for a filter's points, whose file -o may replace. */
struct input input_open_replaceable(const char *path);

/* The same with a buffer of its own, so that it may stay open beside another. */
struct input input_open_apart(const char *path, struct lines *lines);

/* A message about the line that is being read, for -v. */
PRINTF_LIKE(2, 3) void input_message(const struct input *input, const char *format, ...);

/* False, after report_failure(), if the file could not be read to its end. */
bool input_close(const struct input *input);

#endif
