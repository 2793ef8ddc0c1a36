/* Failures, which the next stage of a pipe must hear of too. */
#ifndef IO_FAILURE_H
#define IO_FAILURE_H

#include "io/message.h"

/* A message, and the same as an #ERR line for the next stage. */
PRINTF_LIKE(1, 2) void report_failure(const char *format, ...);

/* report_failure(), then exit. */
PRINTF_LIKE(2, 3) _Noreturn void fail(int status, const char *format, ...);

/* fail() with STATUS_TROUBLE, for a text that standard error has had already. */
_Noreturn void fail_as_said(const char *text);

/* How a refused command line reaches whoever reads standard output. */
enum refusal {
    REFUSAL_UNSENT,
    REFUSAL_AS_LINE,   /* an #ERR line, into a pipe or after other output */
    REFUSAL_AS_COMMAND /* a shell command that writes that line and fails, to anything but a
                          terminal */
};

void refusal_choose(enum refusal chosen);

/* A message, the refusal as chosen, and exit. */
PRINTF_LIKE(2, 3) _Noreturn void refuse_with(int status, const char *format, ...);
#define refuse_command(...) refuse_with(STATUS_TROUBLE, __VA_ARGS__)

/* The same without the exit, for a refusal that has more lines to say. */
PRINTF_LIKE(1, 2) void report_refusal(const char *format, ...);

/* realloc() and calloc() for an array, which fail the tool when memory runs out. */
void *resize_array(void *array, size_t count, size_t size);
void *zeroed_array(size_t count, size_t size);

#endif
