/* The keys that name grid files. */
#ifndef SYNTAX_GRID_KEYS_H
#define SYNTAX_GRID_KEYS_H

#include "cli/command.h"
#include "grid/load.h"

extern const struct param_row INTERPOLATION_PARAMS[];

/* The grids that `key` lists. Under --show a missing file is passed over. */
struct grid_set command_grids(const struct command *command, const char *key,
                              enum grid_kind wanted);

/* Writes the list under the name `shown`, and any choice of interpolation. */
void show_grids(const struct command *command, const char *key, const char *shown);

/* As +grids. Refuses a file whose name has none of the endings, which have | between them. */
void show_grids_for_proj(const struct command *command, const char *key, const char *endings);

/* Whether the first of a list of files shifts eastings and northings. */
bool grid_is_planar(const char *folder, const char *names);

/* EPSG's code for the system that the first of the files says it is in, or 0. */
long velocity_grid_system(const struct params *params, const char *key);

/* The order of the coordinates that a table of nodes was made for, if it says. */
enum axis_order grids_order(const struct grid_set *grids);

/* Whether any is. */
bool grids_are_biquadratic(const struct grid_set *grids);

/* The largest of the values at a few places in the first grid. */
double grids_typical_size(const struct grid_set *grids);

#endif
