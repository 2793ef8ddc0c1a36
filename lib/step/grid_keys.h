/* The keys that name grid files. */
#ifndef STEP_GRID_KEYS_H
#define STEP_GRID_KEYS_H

#include "cli/command.h"
#include "grid/load.h"

extern const struct param_row INTERPOLATION_PARAMS[];

/* The grids that `key` lists. Under --show a missing file is passed over. */
struct grid_set command_grids(const struct command *command, const char *key,
                              enum grid_kind wanted);

/* Writes the list under the name `shown`, and any choice of interpolation. */
void show_grids(const struct command *command, const char *key, const char *shown);

#endif
