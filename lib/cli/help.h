/* --help, --version and --words. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/tool.h"

void help_print(const struct tool *tool);
void help_print_version(const struct tool *tool);

/* For a shell to complete: each option and key on a line, and again with each of its choices. */
void help_print_words(const struct tool *tool);

#endif
