#include "io/failure.h"

#include "io/output.h"
#include "text/error_line.h"

#include <stdint.h>
#include <stdlib.h>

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
    message_say(text, format, arguments);
    va_end(arguments);
    send_down(text);
}

void fail(int status, const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(text, format, arguments);
    va_end(arguments);
    send_down(text);
    exit(status);
}

void refuse_command(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(text, format, arguments);
    va_end(arguments);
    exit(STATUS_TROUBLE);
}

void *resize_array(void *array, size_t count, size_t size)
{
    void *resized = count <= SIZE_MAX / size ? realloc(array, count ? count * size : 1) : NULL;
    if (!resized)
        fail(STATUS_TROUBLE, "out of memory; use fewer points");
    return resized;
}
