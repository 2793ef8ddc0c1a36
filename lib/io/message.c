#include "io/message.h"

#include <stdio.h>
#include <stdlib.h>

static const char *tool_name = "datumpipe";

static char place[MESSAGE_BYTES / 2];

static void (*listening)(const char *text);

void message_set_listener(void (*listener)(const char *text))
{
    listening = listener;
}

void message_set_place(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
}

const char *message_place(void)
{
    return place;
}

void message_set_tool(const char *name)
{
    place[0] = '\0';
    tool_name = name;
}

const char *message_tool(void)
{
    return tool_name;
}

void message_say(enum audience audience, char text[MESSAGE_BYTES], const char *label,
                 const char *format, va_list arguments)
{
    snprintf(text, MESSAGE_BYTES, "%s%s", place, label);
    char *const rest = text + strlen(text);
    vsnprintf(rest, MESSAGE_BYTES - (size_t)(rest - text), format, arguments);
    /* A line end in a file name must not start a line of output that could pass for a point. */
    for (char *p = text; *p; p++)
        if ((unsigned char)*p < ' ')
            *p = '?';
    if (audience & TO_USER)
        fprintf(stderr, "%s: %s\n", tool_name, text);
    if (audience & TO_LISTENER && listening)
        listening(text);
}

void message(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(TO_BOTH, text, "", format, arguments);
    va_end(arguments);
}

void message_in_passing(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(TO_USER, text, "", format, arguments);
    va_end(arguments);
}

static void (*waiting_epilogue)(int status);

void epilogue_set(void (*epilogue)(int status))
{
    waiting_epilogue = epilogue;
}

void epilogue_run(int status)
{
    void (*const epilogue)(int status) = waiting_epilogue;
    waiting_epilogue = NULL;
    if (epilogue)
        epilogue(status);
}

void leave(int status)
{
    epilogue_run(status);
    exit(status);
}
