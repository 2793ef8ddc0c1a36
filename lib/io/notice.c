#include "io/notice.h"

#include "io/failure.h"

#include <stdio.h>

enum { REMEMBERED = 64 };

static struct {
    bool quiet, fatal, held;
    char first_warning[MESSAGE_BYTES];
    unsigned long long said[REMEMBERED]; /* hashes */
    size_t said_count;
} notices;

static bool is_news(const char *subject, const char *text)
{
    const unsigned long long hash = 31 * span_hash(span_of(subject)) + span_hash(span_of(text));
    for (size_t i = 0; i < notices.said_count && i < REMEMBERED; i++)
        if (notices.said[i] == hash)
            return false;
    notices.said[notices.said_count++ % REMEMBERED] = hash;
    return true;
}

void notices_reset(void)
{
    notices.quiet = notices.fatal = notices.held = false;
    notices.first_warning[0] = '\0';
    notices.said_count = 0;
}

void notes_leave_out(void)
{
    notices.quiet = true;
}

bool warnings_were_given(void)
{
    return notices.first_warning[0] != '\0';
}

bool fatal_warning_waits(void)
{
    return notices.fatal && warnings_were_given();
}

static void end_if_fatal(void)
{
    if (!notices.held && fatal_warning_waits())
        fail_as_said(notices.first_warning);
}

void warnings_make_fatal(void)
{
    notices.fatal = true;
    end_if_fatal();
}

void warnings_hold(void)
{
    notices.held = true;
}

void warnings_release(void)
{
    notices.held = false;
    end_if_fatal();
}

void note(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(notices.quiet ? TO_LISTENER : TO_BOTH, text, "", format, arguments);
    va_end(arguments);
}

void note_in_passing(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(notices.quiet ? TO_NOBODY : TO_USER, text, "", format, arguments);
    va_end(arguments);
}

/* Writes the text, and returns whether it is news. */
PRINTF_LIKE(2, 0)
static bool compose(char text[MESSAGE_BYTES], const char *format, va_list arguments)
{
    vsnprintf(text, MESSAGE_BYTES, format, arguments);
    return is_news(message_place(), text);
}

void caution(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    if (compose(text, format, arguments))
        message("%s", text);
    va_end(arguments);
}

PRINTF_LIKE(2, 3) static void warn(const char *label, const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    message_say(TO_BOTH, notices.first_warning[0] ? text : notices.first_warning, label, format,
                arguments);
    va_end(arguments);
}

void warning(const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    if (compose(text, format, arguments))
        warn("warning: ", "%s", text);
    va_end(arguments);
    end_if_fatal();
}

void warning_at(const struct input *input, unsigned long long line, const char *format, ...)
{
    char label[MESSAGE_BYTES / 2], text[MESSAGE_BYTES];
    va_list arguments;
    if (line > 0)
        snprintf(label, sizeof label, "%.900s:%llu: warning: ", input->name, line);
    else
        snprintf(label, sizeof label, "%.900s: warning: ", input->name);
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    warn(label, "%s", text);
    end_if_fatal();
}

void input_notice(const struct input *input, bool is_warning, const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (!is_news(input->name, text))
        return;
    if (is_warning)
        warning_at(input, input->line_number, "%s", text);
    else
        note("%s:%llu: %s", input->name, input->line_number, text);
}
