/* Where grid files are looked for. */
#ifndef GRID_SEARCH_H
#define GRID_SEARCH_H

#include "io/path.h"

enum grid_place { GRID_MISSING, GRID_IN_FOLDER, GRID_INSTALLED };

/* Looks from `folder` (null for the current one) and, for a bare name, where PROJ keeps its grids.
 * `path` is the first of those if it is missing. */
enum grid_place grid_search(const char *folder, struct span name, char path[PATH_BYTES]);

#endif
