#include "grid/tree.h"

#include "grid/extent.h"

#include <stdlib.h>

/* The tree is balanced, and a list has fewer than 2^63 grids. */
enum { DEEPEST = 64 };

/* A branch of n grids takes 2n - 1 places: itself, its left half, and its right half. */
struct grid_branch {
    struct grid_extent extent;
    size_t first; /* the earliest place in the list of any grid in it */
    size_t count;
};

static size_t right_half(const struct grid_branch *tree, size_t at)
{
    return at + 2 * (tree[at].count / 2);
}

/* A little larger than the leaves, so that rounding puts no grid outside its branch. */
static struct grid_branch branch_around(const struct grid_branch *leaves, size_t count,
                                        double slack)
{
    double south = INFINITY, west = INFINITY, north = -INFINITY, east = -INFINITY;
    size_t first = leaves[0].first;
    for (size_t i = 0; i < count; i++) {
        const struct grid_extent *extent = &leaves[i].extent;
        south = fmin(south, extent->south - slack);
        west = fmin(west, extent->west - slack);
        north = fmax(north, extent->south + 2 * extent->half_height + slack);
        east = fmax(east, extent->west + 2 * extent->half_width + slack);
        first = leaves[i].first < first ? leaves[i].first : first;
    }
    return (struct grid_branch){
        {south, west, (north - south) / 2, (east - west) / 2}, first, count};
}

static struct grid_extent extent_at(const void *leaf)
{
    return ((const struct grid_branch *)leaf)->extent;
}

static int compare_northwards(const void *left, const void *right)
{
    const struct grid_extent a = extent_at(left), b = extent_at(right);
    const double difference = a.south + a.half_height - (b.south + b.half_height);
    return (difference > 0) - (difference < 0);
}

static int compare_eastwards(const void *left, const void *right)
{
    const struct grid_extent a = extent_at(left), b = extent_at(right);
    const double difference = a.west + a.half_width - (b.west + b.half_width);
    return (difference > 0) - (difference < 0);
}

/* Whether the middles of the leaves lie further apart from south to north than from west to east.
 */
static bool spreads_northwards(const struct grid_branch *leaves, size_t count)
{
    double low[2] = {INFINITY, INFINITY}, high[2] = {-INFINITY, -INFINITY};
    for (size_t i = 0; i < count; i++) {
        const struct grid_extent *extent = &leaves[i].extent;
        const double middle[2] = {extent->south + extent->half_height,
                                  extent->west + extent->half_width};
        for (int axis = 0; axis < 2; axis++) {
            low[axis] = fmin(low[axis], middle[axis]);
            high[axis] = fmax(high[axis], middle[axis]);
        }
    }
    return high[0] - low[0] > high[1] - low[1];
}

/* The branches are filled in order, so each takes its grids from the front of the leaves. */
static void grow(struct grid_branch *tree, struct grid_branch *leaves, size_t count, double slack)
{
    tree[0].count = count;
    for (size_t at = 0; at < 2 * count - 1; at++) {
        const size_t held = tree[at].count;
        if (held == 1) {
            tree[at] = *leaves++;
            continue;
        }
        tree[at] = branch_around(leaves, held, slack);
        qsort(leaves, held, sizeof *leaves,
              spreads_northwards(leaves, held) ? compare_northwards : compare_eastwards);
        tree[at + 1].count = held / 2;
        tree[right_half(tree, at)].count = held - held / 2;
    }
}

bool grid_tree_build(struct grid_list *list)
{
    const size_t count = list->count;
    if (count < 2)
        return true;
    struct grid_branch *const leaves = calloc(count, sizeof *leaves);
    list->tree = leaves ? calloc(2 * count - 1, sizeof *leaves) : NULL;
    if (list->tree) {
        for (size_t i = 0; i < count; i++)
            leaves[i] = (struct grid_branch){extent_of(&list->at[i]), i, 1};
        grow(list->tree, leaves, count, edge_of(list->at) / 100);
    }
    free(leaves);
    return list->tree != NULL;
}

/* No grid in the branch is nearer to the point than `distance`, or earlier than `first`. */
struct bound {
    size_t at, first;
    double distance;
};

/* All grids that hold the point are equally near. */
INLINE struct bound bound_of(const struct grid_list *list, size_t at, double lat, double lon)
{
    const double outside = offset_in(list->tree[at].extent, list->at->planar, lat, lon).outside;
    const double edge = edge_of(list->at);
    return (struct bound){at, list->tree[at].first, outside > edge ? outside : edge};
}

INLINE bool is_better(struct bound one, struct bound other)
{
    return one.distance < other.distance ||
           (one.distance == other.distance && one.first < other.first);
}

const struct grid *grid_tree_find(const struct grid_list *list, double lat, double lon)
{
    if (!list->tree)
        return list->at;
    struct bound best = {.distance = INFINITY}, waiting[DEEPEST];
    size_t waiting_count = 0;
    waiting[waiting_count++] = (struct bound){0};
    while (waiting_count > 0) {
        struct bound next = waiting[--waiting_count];
        while (is_better(next, best) && list->tree[next.at].count > 1) {
            const struct bound left = bound_of(list, next.at + 1, lat, lon);
            const struct bound right = bound_of(list, right_half(list->tree, next.at), lat, lon);
            const bool goes_left = is_better(left, right);
            waiting[waiting_count++] = goes_left ? right : left;
            next = goes_left ? left : right;
        }
        if (is_better(next, best))
            best = next;
    }
    return &list->at[best.first];
}

/* How far the point lies outside an extent that has grown by its surroundings, or with a `sign` of
 * -1 has shrunk by them. The margin covers the tolerance of an edge, and any rounding. */
INLINE double outside_resized(struct grid_extent extent, bool planar, struct surroundings around,
                              double sign)
{
    const double margin =
        2 * edge_tolerance(planar) +
        1e-12 * (fabs(around.lat) + fabs(around.lon) + around.half_height + around.half_width);
    const double north = sign * (around.half_height + margin),
                 east = sign * (around.half_width + margin);
    const struct grid_extent resized = {extent.south - north, extent.west - east,
                                        extent.half_height + north, extent.half_width + east};
    return offset_in(resized, planar, around.lat, around.lon).outside;
}

/* For so few, this is quicker than qsort(). */
static void sort_places(size_t *places, size_t count)
{
    for (size_t sorted = 1; sorted < count; sorted++) {
        const size_t place = places[sorted];
        size_t at = sorted;
        for (; at > 0 && places[at - 1] > place; at--)
            places[at] = places[at - 1];
        places[at] = place;
    }
}

size_t grid_tree_find_near(const struct grid_list *list, struct surroundings around, size_t *places,
                           size_t most)
{
    size_t count = 0;
    for (size_t at = 0; at < 2 * list->count - 1;) {
        const struct grid_branch *branch = &list->tree[at];
        const bool is_far = outside_resized(branch->extent, list->at->planar, around, 1) > 0;
        at += is_far ? 2 * branch->count - 1 : 1;
        if (is_far || branch->count > 1)
            continue;
        if (count == most)
            return 0;
        places[count++] = branch->first;
    }
    sort_places(places, count);
    return count;
}

bool grid_holds_all_of(const struct grid *grid, struct surroundings around)
{
    return outside_resized(extent_of(grid), grid->planar, around, -1) < 0;
}
