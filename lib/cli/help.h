/* --help and --version. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/tool.h"

void help_print(const struct tool *tool);
void help_print_version(const struct tool *tool);

#endif
