/* The tool's main output: standard output, or the file of -o. */
#ifndef IO_OUTPUT_H
#define IO_OUTPUT_H

#include "io/sink.h"

/* Null, "-" or /dev/stdout is standard output. Nothing is opened yet. */
void output_choose(const char *path);
bool output_is_file(void);
bool output_is_open(void);
bool output_has_begun(void);

/* Before it is opened. Null for no sum. */
void output_sum_into(struct sha256 *sum);

/* Opens the output on the first call. */
struct sink *output(void);

/* The file that the open output is to replace; null if there is none, or it is empty. */
const char *output_replaced_file(void);

/* Flushes, replaces the files if `status` is 0, and returns `status`. */
int output_finish(int status);

#endif
