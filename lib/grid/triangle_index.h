/* Which triangles lie where. The plane starts as one cell, and a cell that is searched often is
 * divided into as many cells as it has triangles or, if those are long and thin, cut along one of
 * them. So the first point comes soon, and the time for the later ones hardly depends on the number
 * of triangles, their spread or their shape. */
#ifndef GRID_TRIANGLE_INDEX_H
#define GRID_TRIANGLE_INDEX_H

#include "grid/extent.h"
#include "grid/triangulation.h"

#include <stdlib.h>

struct index_cell {
    uint32_t first, count; /* of the members that touch it; or else `first` is its division */
    uint8_t searches;
    bool is_divided;
};

struct cutting_line {
    struct east_north start, direction; /* of length 1 */
};

/* The cells of a cut. Each has the box of the whole. */
enum { LEFT_OF_CUT, RIGHT_OF_CUT, ON_CUT, CELLS_OF_CUT };

struct index_division {
    struct east_north corner, cells_in_unit;
    uint32_t columns, rows, first_cell;
    bool is_cut;
    struct cutting_line line;
};

struct index_use {
    size_t count, room;
};

struct triangle_index {
    const struct triangulation *mesh;
    int side; /* of the vertices: 0 for the source, 1 for the target */
    bool is_angular;
    struct east_north least, most;
    struct index_division *divisions;
    struct index_cell *cells;
    uint32_t *members;
    struct index_use division_use, cell_use, member_use;
    size_t allowance; /* of cells and members that may still be added */
};

/* False if memory runs out. Free it either way. */
bool triangle_index_open(struct triangle_index *index, const struct triangulation *mesh, int side,
                         bool is_angular);

static inline void triangle_index_free(const struct triangle_index *index)
{
    free(index->divisions);
    free(index->cells);
    free(index->members);
}

/* As finely as its limits allow, if at all. `parent` is the division that the cell is part of. */
void triangle_index_divide(struct triangle_index *index, uint32_t cell, uint32_t parent);

INLINE double cross(struct east_north one, struct east_north other)
{
    return one.east * other.north - one.north * other.east;
}

INLINE struct east_north seen_from(struct east_north origin, struct east_north point)
{
    return (struct east_north){point.east - origin.east, point.north - origin.north};
}

INLINE double distance_to_left(struct cutting_line line, struct east_north point)
{
    return cross(line.direction, seen_from(line.start, point));
}

INLINE const struct vertex *corner_of(const struct triangle_index *index, uint32_t triangle, int i)
{
    return &index->mesh->vertices[index->mesh->triangles[triangle].corner[i]];
}

INLINE double edge_of_index(const struct triangle_index *index)
{
    return edge_tolerance(!index->is_angular);
}

/* Of `count` rows or columns, the one that is nearest to a place. */
INLINE uint32_t step_at(double place, uint32_t count)
{
    return place <= 0 ? 0 : place >= count ? count - 1 : (uint32_t)place;
}

INLINE struct east_north in_cells(const struct index_division *division, struct east_north point)
{
    const struct east_north offset = seen_from(division->corner, point);
    return (struct east_north){offset.east * division->cells_in_unit.east,
                               offset.north * division->cells_in_unit.north};
}

#endif
