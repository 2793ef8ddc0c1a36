/* Writes parameters to the output, as a parameter file or as a PROJ string. */
#ifndef CLI_SHOW_H
#define CLI_SHOW_H

#include "cli/command.h"

/* Starts a file for `tool` or, if `proj` is not null, a PROJ string for that operation. */
void show_begin(const char *tool, const char *proj);

/* show_begin() in the form that the command asks for. True if it is a PROJ string. */
bool show_begin_for(const struct command *command, const char *proj);

/* Numbers read back as the same doubles. `keys` has blanks between its items. */
void show_number(const char *key, double value);
void show_numbers(const char *keys, const double *values);
void show_list(const char *key, const double *values, int count);

/* `suffixed` adds the m, for a reader who might expect another unit. */
void show_metres(const char *key, double metres, bool suffixed);

/* A unit of length, by name if it has one. */
void show_unit(const char *key, double metres);

/* With a null `text`, a PROJ switch. */
void show_text(const char *key, const char *text);

/* Finishes the output and returns the exit status. */
int show_end(void);

/* For -I --show where the inverse is iterated. */
_Noreturn void show_refuse_inverse(void);

#endif
