#include "fit/nearest.h"

#include "io/failure.h"

#include <stdlib.h>

static void take_in(struct rectangle *box, const double place[2])
{
    for (int axis = 0; axis < 2; axis++) {
        box->min[axis] = fmin(box->min[axis], place[axis]);
        box->max[axis] = fmax(box->max[axis], place[axis]);
    }
}

static void find_boxes(struct place_tree *tree)
{
    const struct patches *patches = &tree->patches;
    tree->boxes = resize_array(NULL, 2 * patches->count, sizeof *tree->boxes);
    for (size_t p = 0; p < patches->count; p++) {
        struct rectangle *box = &tree->boxes[patches->count + p];
        *box = (struct rectangle){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
        for (size_t i = patch_start(patches, p); i < patch_start(patches, p + 1); i++)
            take_in(box, tree->places[patches->members[i].index]);
    }
    for (size_t node = patches->count - 1; node > 0; node--) {
        tree->boxes[node] = tree->boxes[2 * node];
        take_in(&tree->boxes[node], tree->boxes[2 * node + 1].min);
        take_in(&tree->boxes[node], tree->boxes[2 * node + 1].max);
    }
}

static void find_depths(struct place_tree *tree)
{
    const struct patches *patches = &tree->patches;
    double(*const ranges)[2] = resize_array(NULL, 2 * patches->count, sizeof *ranges);
    for (size_t p = 0; p < patches->count; p++) {
        double *const range = ranges[patches->count + p];
        range[0] = INFINITY;
        range[1] = -INFINITY;
        for (size_t i = patch_start(patches, p); i < patch_start(patches, p + 1); i++) {
            range[0] = fmin(range[0], tree->depths[patches->members[i].index]);
            range[1] = fmax(range[1], tree->depths[patches->members[i].index]);
        }
    }
    for (size_t node = patches->count - 1; node > 0; node--) {
        ranges[node][0] = fmin(ranges[2 * node][0], ranges[2 * node + 1][0]);
        ranges[node][1] = fmax(ranges[2 * node][1], ranges[2 * node + 1][1]);
    }
    tree->box_depths = ranges;
}

struct place_tree place_tree_of(const double (*places)[2], const double *depths, size_t count)
{
    struct place_tree tree = {
        places, depths,
        .patches = {resize_array(NULL, count, sizeof *tree.patches.members), count, 1}};
    for (size_t i = 0; i < count; i++)
        tree.patches.members[i] = (struct patch_member){
            {(float)(places[i][0] - places[0][0]), (float)(places[i][1] - places[0][1]),
             (float)(depths ? depths[i] - depths[0] : 0)},
            (uint32_t)i};
    patches_cut(&tree.patches);
    find_boxes(&tree);
    if (depths)
        find_depths(&tree);
    return tree;
}

void place_tree_free(struct place_tree *tree)
{
    free(tree->patches.members);
    free(tree->boxes);
    free(tree->box_depths);
    *tree = (struct place_tree){0};
}

static double distance2_outside(double least, double most, double value)
{
    const double below = least - value, above = value - most,
                 outside = below > above ? below : above;
    return outside > 0 ? outside * outside : 0;
}

double distance2_to(const struct rectangle *box, const double place[2])
{
    return distance2_outside(box->min[0], box->max[0], place[0]) +
           distance2_outside(box->min[1], box->max[1], place[1]);
}

struct search {
    const double *place;
    double depth;
    int wanted;
    double reach2; /* nothing farther is of use */
    struct neighbours *found;
};

static double distance2_to_box(const struct place_tree *tree, size_t box,
                               const struct search *search)
{
    const double across = distance2_to(&tree->boxes[box], search->place);
    return tree->depths ? across + distance2_outside(tree->box_depths[box][0],
                                                     tree->box_depths[box][1], search->depth)
                        : across;
}

static void search_patch(const struct place_tree *tree, size_t patch, struct search *search)
{
    struct neighbours *found = search->found;
    for (size_t i = patch_start(&tree->patches, patch),
                end = patch_start(&tree->patches, patch + 1);
         i < end; i++) {
        const uint32_t index = tree->patches.members[i].index;
        const double deeper = tree->depths ? tree->depths[index] - search->depth : 0;
        const double distance2 =
            distance2_between(tree->places[index], search->place) + deeper * deeper;
        if (!(distance2 < search->reach2))
            continue;
        found->count += found->count < search->wanted;
        int at = found->count - 1;
        for (; at > 0 && found->distance2[at - 1] > distance2; at--) {
            found->distance2[at] = found->distance2[at - 1];
            found->index[at] = found->index[at - 1];
        }
        found->distance2[at] = distance2;
        found->index[at] = index;
        if (found->count == search->wanted)
            search->reach2 = found->distance2[found->count - 1];
    }
}

/* The nearer half of each box comes first. */
static void search_tree(const struct place_tree *tree, struct search search)
{
    size_t waiting[TREE_DEPTH] = {1};
    search.found->count = 0;
    for (int count = 1; count > 0;) {
        const size_t box = waiting[--count];
        if (!(distance2_to_box(tree, box, &search) < search.reach2))
            continue;
        if (box >= tree->patches.count) {
            search_patch(tree, box - tree->patches.count, &search);
            continue;
        }
        const bool second_is_nearer =
            distance2_to_box(tree, 2 * box + 1, &search) < distance2_to_box(tree, 2 * box, &search);
        waiting[count++] = 2 * box + !second_is_nearer;
        waiting[count++] = 2 * box + second_is_nearer;
    }
}

void nearest_find(const struct place_tree *tree, const double place[2], int wanted,
                  struct neighbours *found)
{
    search_tree(tree, (struct search){place, 0, wanted, INFINITY, found});
}

bool nearest_within(const struct place_tree *tree, const double place[3], double reach,
                    uint32_t *index)
{
    struct neighbours found;
    search_tree(tree, (struct search){place, place[2], 1, reach * reach, &found});
    if (found.count > 0)
        *index = found.index[0];
    return found.count > 0;
}
