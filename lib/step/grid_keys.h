/* The keys that name grid files. */
#ifndef STEP_GRID_KEYS_H
#define STEP_GRID_KEYS_H

#include "cli/command.h"
#include "grid/load.h"

/* The grids that `key` lists. Under --show nothing is opened, and the list is empty. */
struct grid_list command_grids(const struct command *command, const char *key,
                               enum grid_purpose purpose);

void show_grids(const struct command *command, const char *key);

#endif
