/* Values from a list of grids. A point takes them from the first grid that holds it or, if none
 * does, from the nearest. */
#ifndef GRID_LOOK_UP_H
#define GRID_LOOK_UP_H

#include "grid/cells.h"

/* Call it once, when the set is complete. Returns null or what is wrong. To keep the last windows
 * takes a little memory, and pays if the set gets whole blocks. */
const char *grid_set_prepare(struct grid_set *set, bool keeps_windows);

void grid_look_up(const struct grid_list *list, bool tuned, struct grid_points points,
                  struct grid_values *values);

#endif
