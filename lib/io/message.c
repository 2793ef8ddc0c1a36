#include "io/message.h"

#include "io/output.h"
#include "layout/reader.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { MESSAGE_BYTES = 2048 };

static const char *tool_name = "datumpipe";

void message_set_tool(const char *name)
{
    tool_name = name;
}

const char *message_tool(void)
{
    return tool_name;
}

/* A line end in a file name must not start a line of output that could pass for a point. */
PRINTF_LIKE(2, 0) static void say(bool downstream, const char *format, va_list arguments)
{
    char text[MESSAGE_BYTES];
    vsnprintf(text, sizeof text, format, arguments);
    for (char *p = text; *p; p++)
        if ((unsigned char)*p < ' ')
            *p = '?';
    fprintf(stderr, "%s: %s\n", tool_name, text);
    if (downstream && !output_is_file()) {
        sink_printf(output(), ERROR_MARK " %s: %s\n", tool_name, text);
        sink_flush(output());
    }
}

void notice(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(false, format, arguments);
    va_end(arguments);
}

void report_failure(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(true, format, arguments);
    va_end(arguments);
}

void fail(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(true, format, arguments);
    va_end(arguments);
    exit(status);
}

void refuse_command(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(false, format, arguments);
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
