#include "fit/distortion/nearest.h"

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

struct place_tree place_tree_of(const double (*places)[2], size_t count)
{
    struct place_tree tree = {
        places, {resize_array(NULL, count, sizeof *tree.patches.members), count, 1}, NULL};
    for (size_t i = 0; i < count; i++)
        tree.patches.members[i] = (struct patch_member){
            {(float)(places[i][0] - places[0][0]), (float)(places[i][1] - places[0][1]), 0},
            (uint32_t)i};
    patches_cut(&tree.patches);
    find_boxes(&tree);
    return tree;
}

void place_tree_free(struct place_tree *tree)
{
    free(tree->patches.members);
    free(tree->boxes);
    *tree = (struct place_tree){0};
}

double distance2_to(const struct rectangle *box, const double place[2])
{
    double sum = 0;
    for (int axis = 0; axis < 2; axis++) {
        const double below = box->min[axis] - place[axis], above = place[axis] - box->max[axis],
                     outside = below > above ? below : above;
        sum += outside > 0 ? outside * outside : 0;
    }
    return sum;
}

struct search {
    const double *place;
    int wanted;
    double reach2; /* nothing farther is of use */
    struct neighbours *found;
};

static void search_patch(const struct place_tree *tree, size_t patch, struct search *search)
{
    struct neighbours *found = search->found;
    for (size_t i = patch_start(&tree->patches, patch),
                end = patch_start(&tree->patches, patch + 1);
         i < end; i++) {
        const uint32_t index = tree->patches.members[i].index;
        const double distance2 = distance2_between(tree->places[index], search->place);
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
void nearest_find(const struct place_tree *tree, const double place[2], int wanted,
                  struct neighbours *found)
{
    struct search search = {place, wanted, INFINITY, found};
    size_t waiting[TREE_DEPTH] = {1};
    found->count = 0;
    for (int count = 1; count > 0;) {
        const size_t box = waiting[--count];
        if (!(distance2_to(&tree->boxes[box], place) < search.reach2))
            continue;
        if (box >= tree->patches.count) {
            search_patch(tree, box - tree->patches.count, &search);
            continue;
        }
        const bool second_is_nearer = distance2_to(&tree->boxes[2 * box + 1], place) <
                                      distance2_to(&tree->boxes[2 * box], place);
        waiting[count++] = 2 * box + !second_is_nearer;
        waiting[count++] = 2 * box + second_is_nearer;
    }
}
