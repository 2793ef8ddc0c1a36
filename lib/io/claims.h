/* The files that a run reads and those that it writes. No file may be both, whichever is named
 * first: the claim that makes it so refuses the command. */
#ifndef IO_CLAIMS_H
#define IO_CLAIMS_H

#include <stdbool.h>
#include <sys/stat.h>

/* Starts a run, with standard output as its only output. */
void claims_reset(void);

/* Claims the file of -o, and has the output go there. Null is standard output. */
void claim_main_output(const char *path);

/* For any other file that is written. It need not exist. */
void claim_output(const char *path);

/* A filter's points are `replaceable`: -o may name their file, though > may not. */
void claim_input(const struct stat *file, const char *name, bool replaceable);

/* For a caller that refuses the command itself: false if the file is an output. */
bool claim_for_reading(const struct stat *file);

/* Whether that has been the answer for any file. */
bool claims_have_clashed(void);

#define BOTH_INPUT_AND_OUTPUT "is both input and output; give the output its own file"

#endif
