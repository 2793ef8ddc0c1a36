#include "grid/triangle_shift.h"

/* A few searches take less time than dividing the cell does. */
enum { SEARCHES_TO_DIVIDE = 4 };

/* ---- The cells. Each stage takes all the points, so that they wait for memory together. ---- */

struct sought {
    size_t count;
    struct east_north point[BLOCK_POINTS];
    uint32_t cell[BLOCK_POINTS], parent[BLOCK_POINTS];
    size_t place[BLOCK_POINTS]; /* in the block */
};

/* A longitude is taken in the turn that is nearest to the triangles. */
static void seek(const struct triangle_index *index, struct east_north point, size_t place,
                 struct sought *sought)
{
    if (index->is_angular)
        point.east -=
            360 * round_even((point.east - (index->least.east + index->most.east) / 2) / 360);
    sought->point[sought->count] = point;
    sought->cell[sought->count] = sought->parent[sought->count] = 0;
    sought->place[sought->count] = place;
    sought->count += (point.east >= index->least.east) & (point.east <= index->most.east) &
                     (point.north >= index->least.north) & (point.north <= index->most.north);
}

static uint32_t place_in(const struct triangle_index *index, const struct index_division *division,
                         struct east_north point)
{
    if (division->is_cut) {
        const double left = distance_to_left(division->line, point);
        if (fabs(left) <= 2 * edge_of_index(index))
            return ON_CUT;
        return (uint32_t)(left > 0 ? LEFT_OF_CUT : RIGHT_OF_CUT);
    }
    const struct east_north place = in_cells(division, point);
    return step_at(place.north, division->rows) * division->columns +
           step_at(place.east, division->columns);
}

static void descend(const struct triangle_index *index, struct sought *sought)
{
    size_t open[BLOCK_POINTS] = {0}, count = sought->count;
    for (size_t i = 0; i < count; i++)
        open[i] = i;
    while (count > 0) {
        size_t kept = 0;
        for (size_t i = 0; i < count; i++) {
            open[kept] = open[i];
            kept += index->cells[sought->cell[open[i]]].is_divided;
        }
        count = kept;
        for (size_t i = 0; i < count; i++) {
            const size_t at = open[i];
            sought->parent[at] = index->cells[sought->cell[at]].first;
            const struct index_division *division = &index->divisions[sought->parent[at]];
            sought->cell[at] = division->first_cell + place_in(index, division, sought->point[at]);
            PREFETCH(&index->cells[sought->cell[at]]);
        }
    }
}

static void find_cells(struct triangle_index *index, struct sought *sought)
{
    bool has_divided = false;
    descend(index, sought);
    for (size_t i = 0; i < sought->count; i++) {
        struct index_cell *const cell = &index->cells[sought->cell[i]];
        if (!cell->is_divided && cell->searches < SEARCHES_TO_DIVIDE &&
            ++cell->searches == SEARCHES_TO_DIVIDE) {
            triangle_index_divide(index, sought->cell[i], sought->parent[i]);
            has_divided = true;
        }
    }
    if (has_divided)
        descend(index, sought);
}

INLINE void prefetch_triangles(const struct triangle_index *index, const struct sought *sought)
{
    enum { FIRST_FEW = 4 };
    uint32_t triangles[FIRST_FEW * BLOCK_POINTS];
    size_t count = 0;
    for (size_t i = 0; i < sought->count; i++) {
        const struct index_cell cell = index->cells[sought->cell[i]];
        for (uint32_t j = 0; j < FIRST_FEW; j++) {
            triangles[count] = index->members[j < cell.count ? cell.first + j : 0];
            count += j < cell.count;
        }
    }
    for (size_t i = 0; i < count; i++)
        for (int corner = 0; corner < 3; corner++)
            PREFETCH(&corner_of(index, triangles[i], corner)->at[index->side]);
}

/* ---- The triangle of one point ---- */

/* The share that each corner has in the point. */
struct corner_shares {
    const struct vertex *vertex[3];
    double share[3];
};

/* Two triangles get the same number for the side that they share, but for its sign. So no point
 * falls between them. */
static bool holds(const struct triangle_index *index, uint32_t triangle, struct east_north point,
                  struct corner_shares *found)
{
    struct east_north to[3];
    for (int i = 0; i < 3; i++) {
        found->vertex[i] = corner_of(index, triangle, i);
        to[i] = seen_from(point, found->vertex[i]->at[index->side]);
    }
    const double areas[] = {cross(to[1], to[2]), cross(to[2], to[0]), cross(to[0], to[1])};
    const bool has_left = (areas[0] > 0) | (areas[1] > 0) | (areas[2] > 0),
               has_right = (areas[0] < 0) | (areas[1] < 0) | (areas[2] < 0);
    if (has_left == has_right)
        return false;
    for (int i = 0; i < 3; i++)
        found->share[i] = areas[i] / (areas[0] + areas[1] + areas[2]);
    return true;
}

/* A point just outside gets the shares of the nearest place on a side. */
static bool find_nearest_side(const struct triangle_index *index, struct index_cell cell,
                              struct east_north point, struct corner_shares *found)
{
    double least = edge_of_index(index);
    bool is_near = false;
    for (size_t i = 0; i < 3 * (size_t)cell.count; i++) {
        const uint32_t triangle = index->members[cell.first + i / 3];
        const struct vertex *start = corner_of(index, triangle, (int)(i % 3)),
                            *end = corner_of(index, triangle, (int)((i + 1) % 3));
        const struct east_north side = seen_from(start->at[index->side], end->at[index->side]),
                                to = seen_from(start->at[index->side], point);
        const double along = (to.east * side.east + to.north * side.north) /
                             (side.east * side.east + side.north * side.north),
                     share = fmin(fmax(along, 0), 1),
                     distance = hypot(to.east - share * side.east, to.north - share * side.north);
        if (distance < least) {
            is_near = true;
            least = distance;
            *found = (struct corner_shares){{start, end, end}, {1 - share, share, 0}};
        }
    }
    return is_near;
}

static bool find_triangle(const struct triangle_index *index, struct index_cell cell,
                          struct east_north point, struct corner_shares *found)
{
    for (uint32_t i = 0; i < cell.count; i++)
        if (holds(index, index->members[cell.first + i], point, found))
            return true;
    return find_nearest_side(index, cell, point, found);
}

static void shift_by_triangles(const void *prepared, struct block *block)
{
    const struct triangle_shift *shift = prepared;
    struct triangle_index *index = shift->index;
    double *const north = index->is_angular ? block->x : block->y;
    double *const east = index->is_angular ? block->y : block->x;
    struct sought sought;
    sought.count = 0;
    for (size_t i = 0; i < block->count; i++) {
        block->status[i] = POINT_OUTSIDE_TRIANGLES;
        seek(index, (struct east_north){east[i], north[i]}, i, &sought);
    }
    find_cells(index, &sought);
    prefetch_triangles(index, &sought);
    for (size_t i = 0; i < sought.count; i++) {
        const size_t at = sought.place[i];
        struct corner_shares found = {{NULL}, {0}};
        struct east_north level = {0, 0};
        double rise = 0;
        if (!find_triangle(index, index->cells[sought.cell[i]], sought.point[i], &found))
            continue;
        for (int corner = 0; corner < 3; corner++) {
            const struct vertex *vertex = found.vertex[corner];
            level.east += found.share[corner] * (vertex->at[1].east - vertex->at[0].east);
            level.north += found.share[corner] * (vertex->at[1].north - vertex->at[0].north);
            rise += found.share[corner] * vertex->rise;
        }
        east[at] += shift->position_factor * level.east;
        north[at] += shift->position_factor * level.north;
        block->z[at] += shift->height_factor * rise;
        block->status[at] = POINT_OK;
    }
}

const struct kernel TRIANGLE_SHIFT = {shift_by_triangles, shift_by_triangles};
