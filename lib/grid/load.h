/* Maps and reads a grid file of any format. */
#ifndef GRID_LOAD_H
#define GRID_LOAD_H

#include "grid/grid.h"
#include "io/path.h"

/* Adds the file's grids to the set. A file is read once, and lasts as long as the tool runs; the
 * set only borrows its values. GRID_ANGULAR stands for any shift of positions, and GRID_NONE for
 * any kind at all. Returns null, or what is wrong with the file that `path` then names. */
const char *grids_load(struct grid_set *set, char path[PATH_BYTES], enum grid_kind wanted);

/* Whether the file of a geocentric grid says that its nodes are in the system that it leads to. */
bool grids_lie_in_target(const struct grid_set *set);

/* The one answer that is no fault of the file. It follows its name with no colon. */
extern const char GRID_IS_OUTPUT[];

#endif
