#include "io/sink.h"

#include "io/descriptor.h"
#include "io/message.h"
#include "io/signals.h"

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { PRINTF_BYTES = 4000, IN_MEMORY = -1 };

void sink_open(struct sink *sink, int fd, const char *name)
{
    sink->fd = fd;
    sink->name = name;
    sink->ends = NULL;
    sink->feeds_stage = sink->has_begun = false;
    sink->sum = NULL;
    sink->kept_length = sink->length = 0;
}

void sink_open_in_memory(struct sink *sink)
{
    sink_open(sink, IN_MEMORY, "to memory");
}

void sink_fail(const char *name)
{
    /* Where SIGPIPE is ignored, as under some schedulers, a closed pipe is still no news. */
    if (errno != EPIPE)
        message("cannot write %s: %s", name, strerror(errno));
    leave(STATUS_TROUBLE);
}

static size_t write_some(const struct sink *sink, struct span text)
{
    const ssize_t count = write(sink->fd, text.start, span_length(text));
    if (count > 0 && sink->sum)
        sha256_add(sink->sum, (struct span){text.start, text.start + count});
    if (count >= 0)
        return (size_t)count;
    if (errno == EAGAIN)
        poll(&(struct pollfd){.fd = sink->fd, .events = POLLOUT}, 1, -1);
    else if (errno != EINTR) {
        signals_put_off(false);
        sink_fail(sink->name);
    }
    return 0;
}

static bool is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

static struct span first_line_of(struct span text)
{
    const char *end = text.start;
    while (end < text.end && !is_line_end(*end++))
        continue;
    return (struct span){text.start, end};
}

/* Once a signal waits, no more than the line that has begun is written, here or in the next call.
 */
static void write_all(const struct sink *sink, const char *bytes, size_t length)
{
    for (struct span rest = {bytes, bytes + length}; !span_is_empty(rest);) {
        if (sink->feeds_stage)
            signals_put_off(true);
        if (signal_waits())
            descriptor_widen_pipe(sink->fd, WIDEST_PIPE);
        rest.start += write_some(sink, signal_waits() ? first_line_of(rest) : rest);
        if (sink->feeds_stage && rest.start > bytes && is_line_end(rest.start[-1]))
            signals_put_off(false);
    }
}

static void write_with_line_ends(const struct sink *sink)
{
    static char bytes[2 * SINK_BYTES + 1];
    char *out = bytes;
    for (struct span rest = {sink->buffer, sink->buffer + sink->length}, line;
         span_next_item(&rest, '\n', &line);) {
        if (line_ends_next(sink->ends) == END_LF_AFTER_CR) {
            *out++ = '\n';
            line_ends_drop(sink->ends);
        }
        out = (char *)memcpy(out, line.start, span_length(line)) + span_length(line);
        if (rest.start) {
            *out++ = line_ends_next(sink->ends) == END_CR ? '\r' : '\n';
            line_ends_drop(sink->ends);
        }
    }
    write_all(sink, bytes, (size_t)(out - bytes));
}

/* A failure writes a message, which may come to this very sink. */
static void keep_in_memory(struct sink *sink)
{
    const size_t length = sink->length;
    sink->length = 0;
    char *const larger = realloc(sink->kept, sink->kept_length + length + 1);
    if (!larger)
        sink_fail(sink->name);
    sink->kept = larger;
    memcpy(sink->kept + sink->kept_length, sink->buffer, length);
    sink->kept_length += length;
}

struct span sink_text(struct sink *sink)
{
    keep_in_memory(sink);
    return (struct span){sink->kept, sink->kept + sink->kept_length};
}

void sink_flush(struct sink *sink)
{
    sink->has_begun |= sink->length > 0;
    if (sink->fd == IN_MEMORY)
        keep_in_memory(sink);
    else if (sink->ends)
        write_with_line_ends(sink);
    else
        write_all(sink, sink->buffer, sink->length);
    sink->length = 0;
}

void sink_write(struct sink *sink, struct span text)
{
    while (!span_is_empty(text)) {
        const size_t size = span_length(text) < SINK_BYTES ? span_length(text) : SINK_BYTES;
        memcpy(sink_reserve(sink, size), text.start, size);
        sink->length += size;
        text.start += size;
    }
}

void sink_repeat(struct sink *sink, char c, size_t count)
{
    for (; count > 0; count--) {
        *sink_reserve(sink, 1) = c;
        sink->length++;
    }
}

void sink_write_on_one_line(struct sink *sink, struct span text)
{
    for (const char *p = text.start; p < text.end; p++)
        sink_repeat(sink, (char)((unsigned char)*p < ' ' ? ' ' : *p), 1);
}

void sink_printf(struct sink *sink, const char *format, ...)
{
    char *const out = sink_reserve(sink, PRINTF_BYTES + 1);
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(out, PRINTF_BYTES + 1, format, arguments);
    va_end(arguments);
    if (length > 0)
        sink->length += (size_t)(length < PRINTF_BYTES ? length : PRINTF_BYTES);
}
