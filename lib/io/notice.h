/* What a tool says of a run that goes on: notes, which -q leaves out, and warnings, which
 * --fatal-warnings makes errors. */
#ifndef IO_NOTICE_H
#define IO_NOTICE_H

#include "io/input.h"
#include "io/message.h"

/* Of the warnings about single points, no more are given. */
enum { WARNINGS_SHOWN = 20 };

/* Ends a warning that this option silences. */
#define OR_ALLOW " (if all is right, use --allow-odd)"

/* What was done. There is nothing to decide. */
PRINTF_LIKE(1, 2) void note(const char *format, ...);

/* One that the record of the run leaves out, because it has the same in words of its own. */
PRINTF_LIKE(1, 2) void note_in_passing(const char *format, ...);

/* A note that -q does not hide: the result is not wrong, but it is not the best. One that has been
 * given already is left out. */
PRINTF_LIKE(1, 2) void caution(const char *format, ...);

/* The result may not be what the user wants. It names one cause, and a cure that ends it. One that
 * has been given already is left out. */
PRINTF_LIKE(1, 2) void warning(const char *format, ...);

/* The same about a line of a file or, with line 0, about the whole file. */
PRINTF_LIKE(3, 4)
void warning_at(const struct input *input, unsigned long long line, const char *format, ...);

/* A warning and a note about the line that is being read, which hold for the lines after it too.
 * Each is said once in a file, however often its header comes again. */
#define input_warning(input, ...) input_notice(input, true, __VA_ARGS__)
#define input_note(input, ...) input_notice(input, false, __VA_ARGS__)
PRINTF_LIKE(3, 4)
void input_notice(const struct input *input, bool is_warning, const char *format, ...);

/* Starts a run: notes are said, and warnings end nothing. */
void notices_reset(void);

void notes_leave_out(void);

/* A warning that has been given already counts too. */
void warnings_make_fatal(void);

/* Between these two a fatal warning waits, so that the caller can write what belongs before it. */
void warnings_hold(void);
void warnings_release(void);

bool warnings_were_given(void);

/* Whether warnings_release() will end the tool. */
bool fatal_warning_waits(void);

#endif
