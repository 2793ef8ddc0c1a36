/* Messages on standard error, and the end of a run. */
#ifndef IO_MESSAGE_H
#define IO_MESSAGE_H

#include "text/reason.h"

#include <stdarg.h>

enum { STATUS_OK = 0, STATUS_BAD_RECORD = 1, STATUS_TROUBLE = 2 };
enum { MESSAGE_BYTES = 2048 };

void message_set_tool(const char *name);
const char *message_tool(void);
const char *message_place(void);

/* Starts every message until it is set again; "" for nothing. */
PRINTF_LIKE(1, 2) void message_set_place(const char *format, ...);

/* "tool: text" and a line end, in one write, so that the stages of a pipe do not interleave. This
 * is for errors and for what the user asked to hear; io/notice.h has notes and warnings. */
PRINTF_LIKE(1, 2) void message(const char *format, ...);

/* The same, for what is of use only while the tool runs. */
PRINTF_LIKE(1, 2) void message_in_passing(const char *format, ...);

enum audience { TO_NOBODY = 0, TO_USER = 1, TO_LISTENER = 2, TO_BOTH = TO_USER | TO_LISTENER };

/* With a label before the text. `text` gets what was said, which is always one line. */
PRINTF_LIKE(4, 0)
void message_say(enum audience audience, char text[MESSAGE_BYTES], const char *label,
                 const char *format, va_list arguments);

/* Null for none. */
void message_set_listener(void (*listener)(const char *text));

/* Every run that fails ends by this or by output_finish(). */
_Noreturn void leave(int status);

/* Has the epilogue called once, with the exit status, before any output takes its place. */
void epilogue_set(void (*epilogue)(int status));
void epilogue_run(int status);

#endif
