/* Finds the places that are nearest to any other, in a tree of boxes over their patches. */
#ifndef FIT_NEAREST_H
#define FIT_NEAREST_H

#include "fit/patches.h"

enum { MOST_NEIGHBOURS = 128 };

/* No tree is deeper, for an index has 32 bits. */
enum { TREE_DEPTH = 34 };

struct rectangle {
    double min[2], max[2];
};

struct place_tree {
    const double (*places)[2];
    const double *depths; /* a third coordinate for each; null on a plane */
    struct patches patches;
    struct rectangle *boxes; /* that of all is number 1, and the halves of n are 2n and 2n + 1 */
    double (*box_depths)[2]; /* the least and the most in each box; null on a plane */
};

/* The nearest first. */
struct neighbours {
    int count;
    uint32_t index[MOST_NEIGHBOURS];
    double distance2[MOST_NEIGHBOURS];
};

/* The places and their depths must outlast the tree. There must be one. */
struct place_tree place_tree_of(const double (*places)[2], const double *depths, size_t count);
void place_tree_free(struct place_tree *tree);

/* So many, or all if there are fewer. */
void nearest_find(const struct place_tree *tree, const double place[2], int wanted,
                  struct neighbours *found);

/* The one nearest, if it is less than `reach` away. The depth counts only if the tree has some. */
bool nearest_within(const struct place_tree *tree, const double place[3], double reach,
                    uint32_t *index);

/* Squared distances. */
double distance2_to(const struct rectangle *box, const double place[2]);

static inline double distance2_between(const double left[2], const double right[2])
{
    const double dx = left[0] - right[0], dy = left[1] - right[1];
    return dx * dx + dy * dy;
}

static inline struct rectangle rectangle_grown(struct rectangle box, double by)
{
    return (struct rectangle){{box.min[0] - by, box.min[1] - by},
                              {box.max[0] + by, box.max[1] + by}};
}

#endif
