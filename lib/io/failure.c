#include "io/failure.h"

#include "io/descriptor.h"
#include "io/output.h"
#include "text/error_line.h"

#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static enum refusal refusal;

static void send_down(const char *text)
{
    if (output_is_file())
        return;
    sink_printf(output(), ERROR_MARK " %s: %s\n", message_tool(), text);
    sink_flush(output());
}

void report_failure(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(TO_BOTH, text, "", format, arguments);
    va_end(arguments);
    send_down(text);
}

void fail(int status, const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(TO_BOTH, text, "", format, arguments);
    va_end(arguments);
    send_down(text);
    leave(status);
}

void refusal_choose(enum refusal chosen)
{
    refusal = chosen;
}

static void send_refusal(const char *text)
{
    const char *const tool = message_tool();
    signal(SIGPIPE, SIG_IGN);
    /* What has gone out may end in the middle of a line, and must not pass for the whole. */
    if (refusal == REFUSAL_AS_LINE && output_has_begun() && !output_is_file())
        send_down(text);
    else if (refusal == REFUSAL_AS_LINE && descriptor_is_pipe(STDOUT_FILENO))
        dprintf(STDOUT_FILENO, ERROR_MARK " %s: %s\n", tool, text);
    /* A shell of its own takes no harm from options that are put after the command. */
    if (refusal == REFUSAL_AS_COMMAND && !isatty(STDOUT_FILENO))
        dprintf(STDOUT_FILENO, "sh -c 'echo \"" ERROR_MARK " %s: no pipeline\"; exit 2' sh\n",
                tool);
}

void fail_as_said(const char *text)
{
    (refusal == REFUSAL_AS_COMMAND ? send_refusal : send_down)(text);
    leave(STATUS_TROUBLE);
}

PRINTF_LIKE(1, 0) static void say_refusal(const char *format, va_list arguments)
{
    char text[MESSAGE_BYTES];
    message_say(TO_BOTH, text, "", format, arguments);
    send_refusal(text);
}

void report_refusal(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_refusal(format, arguments);
    va_end(arguments);
}

void refuse_with(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_refusal(format, arguments);
    va_end(arguments);
    leave(status);
}

static void *required(void *memory)
{
    if (!memory)
        fail(STATUS_TROUBLE, "out of memory; use fewer points");
    return memory;
}

void *resize_array(void *array, size_t count, size_t size)
{
    return required(count <= SIZE_MAX / size ? realloc(array, count ? count * size : 1) : NULL);
}

void *zeroed_array(size_t count, size_t size)
{
    return required(calloc(count ? count : 1, size));
}
