/* Messages on standard error, and the exit statuses. */
#ifndef IO_MESSAGE_H
#define IO_MESSAGE_H

#include "text/reason.h"

enum { STATUS_OK = 0, STATUS_BAD_RECORD = 1, STATUS_TROUBLE = 2 };

void message_set_tool(const char *name);
const char *message_tool(void);

/* "tool: text" and a line end, in one write, so that the stages of a pipe do not interleave. */
PRINTF_LIKE(1, 2) void notice(const char *format, ...);

/* A notice, and the same as an #ERR line for the next stage. */
PRINTF_LIKE(1, 2) void report_failure(const char *format, ...);

/* report_failure(), then exit. */
PRINTF_LIKE(2, 3) _Noreturn void fail(int status, const char *format, ...);

/* A notice and STATUS_TROUBLE, with nothing on standard output. */
PRINTF_LIKE(1, 2) _Noreturn void refuse_command(const char *format, ...);

/* realloc() for an array, which fails the tool when memory runs out. */
void *resize_array(void *array, size_t count, size_t size);

#endif
