/* Buffered writing. A failed write ends the tool. */
#ifndef IO_SINK_H
#define IO_SINK_H

#include "text/line_ends.h"
#include "text/reason.h"
#include "text/sha256.h"

enum { SINK_BYTES = 1 << 18 };

/* Large: give it static storage. */
struct sink {
    int fd;
    const char *name;
    struct line_ends *ends; /* to write in place of each LF, unless it is null */
    bool feeds_stage;       /* a signal must not end the tool in the middle of a line */
    bool has_begun;         /* something has left the buffer */
    struct sha256 *sum;     /* of what has been written, unless it is null */
    char *kept;             /* by a sink in memory */
    size_t kept_length, length;
    char buffer[SINK_BYTES];
};

void sink_open(struct sink *sink, int fd, const char *name);
void sink_flush(struct sink *sink);
void sink_write(struct sink *sink, struct span text);
void sink_repeat(struct sink *sink, char c, size_t count);

/* Control characters become blanks, so that users' text cannot leave its line or its cell. */
void sink_write_on_one_line(struct sink *sink, struct span text);

/* A sink that keeps its text. That lasts until more is written. */
void sink_open_in_memory(struct sink *sink);
struct span sink_text(struct sink *sink);

/* For short text; it is cut at 4,000 bytes. */
PRINTF_LIKE(2, 3) void sink_printf(struct sink *sink, const char *format, ...);

/* Room for `size` bytes, at most SINK_BYTES. Write there, then call sink_advance(). */
static inline char *sink_reserve(struct sink *sink, size_t size)
{
    if (SINK_BYTES - sink->length < size)
        sink_flush(sink);
    return sink->buffer + sink->length;
}

static inline void sink_advance(struct sink *sink, const char *end)
{
    sink->length = (size_t)(end - sink->buffer);
}

_Noreturn void sink_fail(const char *name);

#endif
