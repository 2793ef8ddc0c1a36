/* Maps and reads a grid file of any format. */
#ifndef GRID_LOAD_H
#define GRID_LOAD_H

#include "grid/grid.h"
#include "io/path.h"

/* Adds the file's grids to the set. A file is read once, and lasts as long as the tool runs; the
 * set only borrows its values. GRID_ANGULAR stands for either horizontal kind. Returns null, or
 * what is wrong with the file that `path` then names. */
const char *grids_load(struct grid_set *set, char path[PATH_BYTES], enum grid_kind wanted);

/* The one answer that is no fault of the file. It follows its name with no colon. */
extern const char GRID_IS_OUTPUT[];

#define DEFORMATION_MODEL_REFUSAL                                                                  \
    "a deformation model with earthquakes, such as New Zealand's, cannot be run; use its "         \
    "agency's converter, or PROJ"

#endif
