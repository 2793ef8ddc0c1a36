/* The keys that name grid files. */
#ifndef SYNTAX_GRID_KEYS_H
#define SYNTAX_GRID_KEYS_H

#include "cli/command.h"
#include "step/step.h"

extern const struct param_row INTERPOLATION_PARAMS[];

/* The files that one of `keys` lists. */
struct grid_files params_grid_files(const struct params *params, const char *keys);

/* The kind, the frame and any triangulation of the first file, and no grids; all 0 if it is
 * missing. Ends the tool if it cannot be read. */
struct grid_set grids_glance(const struct grid_files *files, enum grid_kind wanted);

/* Whether any is. */
bool grids_are_biquadratic(const struct grid_set *grids);

/* Writes the list, and any choice of interpolation. `files` are those of the spec. */
void show_grids(const char *key, const struct step_spec *spec, const struct grid_files *files);

/* As +grids. Refuses a file whose name has none of the endings, which have | between them. */
void show_grids_for_proj(const struct grid_files *files, const char *endings);

/* The same for one JSON file, of any name. */
void show_model_for_proj(const char *key, const struct grid_files *file);

void show_triangles_for_proj(const struct step *step, const struct grid_files *file, bool inverse);

/* Of a prepared step that may have a triangulation: refuses the keys that do not go with it. */
void check_triangles(const struct command *command, const struct step *step);

#endif
