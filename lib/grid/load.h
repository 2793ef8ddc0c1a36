/* Finds, maps and reads the grid files that a parameter names. */
#ifndef GRID_LOAD_H
#define GRID_LOAD_H

#include "grid/grid.h"

enum grid_purpose { FOR_SHIFTS, FOR_GEOID };

/* `names` has commas between its items. The list lasts until exit; a failure ends the tool. */
struct grid_list grids_load(const char *names, enum grid_purpose purpose);

#endif
