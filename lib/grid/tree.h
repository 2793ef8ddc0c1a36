/* Finds a point's grid among thousands, in a tree of nested rectangles. */
#ifndef GRID_TREE_H
#define GRID_TREE_H

#include "grid/grid.h"

/* False if there is no memory. A single grid needs no tree. */
bool grid_tree_build(struct grid_list *list);

/* The first grid of the list that holds the point or, if none does, the nearest. */
const struct grid *grid_tree_find(const struct grid_list *list, double lat, double lon);

/* A rectangle, as a point and the distances from it to the sides. */
struct surroundings {
    double lat, lon, half_height, half_width;
};

/* Sets the places in the list of all grids that may hold a part of it, in order. Returns how many
 * there are; or 0, if there are more than `most`. The list must have a tree. */
size_t grid_tree_find_near(const struct grid_list *list, struct surroundings around, size_t *places,
                           size_t most);

/* False if there is any doubt. */
bool grid_holds_all_of(const struct grid *grid, struct surroundings around);

#endif
