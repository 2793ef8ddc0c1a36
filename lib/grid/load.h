/* Maps and reads a grid file of any format. */
#ifndef GRID_LOAD_H
#define GRID_LOAD_H

#include "grid/grid.h"

/* Adds the file's grids to the set, for as long as the tool runs. GRID_ANGULAR stands for either
 * horizontal kind. A failure, or another kind than is wanted, ends the tool. */
void grids_load(struct grid_set *set, const char *found, enum grid_kind wanted);

#endif
