#include "grid/look_up.h"

#include "grid/tree.h"

/* So many grids can be tried in turn in the time of one search of the tree. */
enum { MOST_TRIED = 128 };

/* A place in a list is kept as a double here, because SSE2 can compare no integers of that size. */
#define UNCHOSEN (-1.0)

static bool prepare(struct grid_list *list, bool keeps_windows)
{
    if (keeps_windows && list->count > 0 && !(list->cells = cells_new()))
        return false;
    return grid_tree_build(list);
}

const char *grid_set_prepare(struct grid_set *set, bool keeps_windows)
{
    return prepare(&set->main, keeps_windows) && prepare(&set->heights, keeps_windows)
               ? NULL
               : GRID_NO_MEMORY;
}

/* The greatest distance from the first of the values. Sizes have the order of their bits. */
INLINE double reach_of(const double *values, size_t count)
{
    int64_t most = 0;
    for (size_t i = 0; i < count; i++) {
        const int64_t bits = (int64_t)bits_of(fabs(values[i] - values[0]));
        most = most > bits ? most : bits;
    }
    return double_of((uint64_t)most);
}

/* Gives a grid the points that it holds and that have none yet. Returns whether all have one. */
INLINE bool offer(const struct grid_list *list, size_t place, struct grid_points points,
                  double chosen[BLOCK_POINTS])
{
    const struct grid_extent extent = extent_of(&list->at[place]);
    const bool planar = list->at->planar;
    const double edge = edge_tolerance(planar), offered = (double)place;
    uint64_t all_bits = 0;
    for (size_t i = 0; i < points.count; i++) {
        const bool holds =
            offset_in(extent, planar, points.north[i], points.east[i]).outside <= edge;
        chosen[i] = (holds & (chosen[i] == UNCHOSEN)) ? offered : chosen[i];
        all_bits |= bits_of(chosen[i]);
    }
    return !signbit(double_of(all_bits));
}

/* Returns the grid of all the points, if it is plain that they have one. Otherwise it returns null,
 * and sets the place in the list of each point's grid. */
INLINE const struct grid *choose(const struct grid_list *list, struct grid_points points,
                                 double chosen[BLOCK_POINTS])
{
    const struct surroundings around = {points.north[0], points.east[0],
                                        reach_of(points.north, points.count),
                                        reach_of(points.east, points.count)};
    size_t near[MOST_TRIED];
    const size_t count = grid_tree_find_near(list, around, near, MOST_TRIED);
    if (count > 0 && grid_holds_all_of(&list->at[near[0]], around))
        return &list->at[near[0]];
    bool is_done = false;
    for (size_t i = 0; i < points.count; i++)
        chosen[i] = UNCHOSEN;
    for (size_t i = 0; i < count && !is_done; i++)
        is_done = offer(list, near[i], points, chosen);
    for (size_t i = 0; i < points.count && !is_done; i++) {
        if (chosen[i] != UNCHOSEN)
            continue;
        const struct grid *const grid = grid_tree_find(list, points.north[i], points.east[i]);
        PREFETCH(grid->band[0].south_west);
        chosen[i] = (double)(grid - list->at);
    }
    return NULL;
}

TUNED static const struct grid *choose_tuned(const struct grid_list *list,
                                             struct grid_points points, double chosen[BLOCK_POINTS])
{
    return choose(list, points, chosen);
}

/* The points of one grid are taken together. */
static void look_up_by_grid(const struct grid_list *list, bool tuned, struct grid_points points,
                            const double chosen[BLOCK_POINTS], struct grid_values *values)
{
    uint8_t waiting[BLOCK_POINTS], places[BLOCK_POINTS];
    double north[BLOCK_POINTS], east[BLOCK_POINTS];
    struct grid_values found;
    for (size_t i = 0; i < BLOCK_POINTS; i++)
        waiting[i] = (uint8_t)i;
    for (size_t left = points.count, count; left > 0; left -= count) {
        const double grid = chosen[waiting[0]];
        count = 0;
        for (size_t i = 0; i < left; i++) {
            const uint8_t place = waiting[i];
            places[count] = waiting[i - count] = place;
            count += chosen[place] == grid;
        }
        for (size_t i = 0; i < count; i++) {
            north[i] = points.north[places[i]];
            east[i] = points.east[places[i]];
        }
        cells_interpolate(list->cells, tuned, &list->at[(size_t)grid],
                          (struct grid_points){north, east, count}, &found);
        for (size_t i = 0; i < count; i++) {
            values->at[0][places[i]] = found.at[0][i];
            values->at[1][places[i]] = found.at[1][i];
            values->status[places[i]] = found.status[i];
        }
    }
}

void grid_look_up(const struct grid_list *list, bool tuned, struct grid_points points,
                  struct grid_values *values)
{
    double chosen[BLOCK_POINTS];
    if (points.count == 0)
        return;
    const struct grid *const of_all = list->count == 1 ? list->at
                                      : tuned          ? choose_tuned(list, points, chosen)
                                                       : choose(list, points, chosen);
    if (of_all)
        cells_interpolate(list->cells, tuned, of_all, points, values);
    else
        look_up_by_grid(list, tuned, points, chosen, values);
}
