/* Finds, maps and reads the grid files that a parameter names. */
#ifndef GRID_LOAD_H
#define GRID_LOAD_H

#include "grid/grid.h"
#include "text/span.h"

enum grid_purpose { FOR_SHIFTS, FOR_GEOID };

/* Appends the grids of one file, found as by grid_search(). A failure ends the tool. */
void grids_load(struct grid_list *list, const char *folder, struct span name,
                enum grid_purpose purpose);

#endif
