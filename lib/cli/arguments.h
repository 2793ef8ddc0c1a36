/* Sorts the words of a command into options and operands. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "cli/tool.h"

/* Takes the tool's options and `more`. Moves the operands to the front of `words`, in order, and
 * returns their count. */
int options_parse(struct options *options, const struct tool *tool, option_set more, int count,
                  char **words);

#endif
