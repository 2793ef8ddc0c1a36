/* Parameter files: key=value words, with # comments. */
#ifndef CLI_PARAMFILE_H
#define CLI_PARAMFILE_H

#include "cli/params.h"

/* Adds the words of one line; `number` is 0 for a quoted string on the command line. */
void params_add_line(struct params *params, struct span line, unsigned long long number);

/* Adds the words of params->file. */
void params_add_file(struct params *params);

#endif
