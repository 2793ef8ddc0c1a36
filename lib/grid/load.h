/* Maps and reads a grid file of any format. */
#ifndef GRID_LOAD_H
#define GRID_LOAD_H

#include "grid/grid.h"

/* Adds the file's grids to the set, for as long as the tool runs. GRID_ANGULAR stands for either
 * horizontal kind. A failure, or another kind than is wanted, ends the tool. */
void grids_load(struct grid_set *set, const char *found, enum grid_kind wanted);

#define DEFORMATION_MODEL_REFUSAL                                                                  \
    "a deformation model with earthquakes, such as New Zealand's, cannot be run; use its "         \
    "agency's converter, or PROJ"

#endif
