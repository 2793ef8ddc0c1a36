/* Failures, which the next stage of a pipe must hear of too. */
#ifndef IO_FAILURE_H
#define IO_FAILURE_H

#include "io/message.h"

/* A notice, and the same as an #ERR line for the next stage. */
PRINTF_LIKE(1, 2) void report_failure(const char *format, ...);

/* report_failure(), then exit. */
PRINTF_LIKE(2, 3) _Noreturn void fail(int status, const char *format, ...);

/* A notice and STATUS_TROUBLE, with nothing on standard output. */
PRINTF_LIKE(1, 2) _Noreturn void refuse_command(const char *format, ...);

/* realloc() for an array, which fails the tool when memory runs out. */
void *resize_array(void *array, size_t count, size_t size);

#endif
