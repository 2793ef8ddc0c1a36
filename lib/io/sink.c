#include "io/sink.h"

#include "io/message.h"

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { PRINTF_BYTES = 4000 };

void sink_open(struct sink *sink, int fd, const char *name)
{
    sink->fd = fd;
    sink->name = name;
    sink->length = 0;
}

void sink_fail(const char *name)
{
    /* Where SIGPIPE is ignored, as under some schedulers, a closed pipe is still no news. */
    if (errno != EPIPE)
        notice("cannot write %s: %s", name, strerror(errno));
    exit(STATUS_TROUBLE);
}

void sink_flush(struct sink *sink)
{
    for (size_t done = 0; done < sink->length;) {
        const ssize_t count = write(sink->fd, sink->buffer + done, sink->length - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = sink->fd, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            sink_fail(sink->name);
    }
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
