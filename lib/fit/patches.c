#include "fit/patches.h"

#include "io/failure.h"

#include <math.h>

static int longest_axis(const struct patch_member *first, const struct patch_member *end)
{
    int longest = 0;
    float most = 0;
    for (int axis = 0; axis < 3; axis++) {
        float low = INFINITY, high = -INFINITY;
        for (const struct patch_member *it = first; it < end; it++) {
            low = it->place[axis] < low ? it->place[axis] : low;
            high = it->place[axis] > high ? it->place[axis] : high;
        }
        longest = high - low > most ? axis : longest;
        most = fmaxf(most, high - low);
    }
    return longest;
}

/* Hoare's selection: afterwards none before `middle` lies beyond any from there on. The pivots are
 * scattered, because files often come sorted. */
static void split(struct patch_member *at, ptrdiff_t count, ptrdiff_t middle)
{
    const int axis = longest_axis(at, at + count);
    uint32_t seed = 1;
    for (ptrdiff_t low = 0, high = count - 1; low < high;) {
        seed *= 2654435761U;
        const float pivot = at[low + (ptrdiff_t)(seed % (uint64_t)(high - low + 1))].place[axis];
        ptrdiff_t left = low, right = high;
        while (left <= right) {
            while (at[left].place[axis] < pivot)
                left++;
            while (at[right].place[axis] > pivot)
                right--;
            if (left > right)
                break;
            const struct patch_member member = at[left];
            at[left++] = at[right];
            at[right--] = member;
        }
        low = right < middle ? left : low;
        high = middle < left ? right : high;
    }
}

static struct patches one_patch(const struct points *points)
{
    struct patches patches = {resize_array(NULL, points->count, sizeof *patches.members), 0, 1};
    const struct point *origin = points->at;
    while (origin->role != CONTROL)
        origin++;
    for (size_t i = 0; i < points->count; i++) {
        if (points->at[i].role != CONTROL && points->at[i].role != REJECTED)
            continue;
        struct patch_member *member = &patches.members[patches.member_count++];
        *member = (struct patch_member){.index = (uint32_t)i};
        for (int axis = 0; axis < (points->dimensions == 3 ? 3 : 2); axis++)
            member->place[axis] = (float)(points->at[i].target[axis] - origin->target[axis]);
    }
    return patches;
}

void patches_cut(struct patches *patches)
{
    while (patches->member_count > patches->count * PATCH_POINTS) {
        patches->count *= 2;
        for (size_t i = 0; i < patches->count; i += 2) {
            const size_t start = patch_start(patches, i);
            split(patches->members + start, (ptrdiff_t)(patch_start(patches, i + 2) - start),
                  (ptrdiff_t)(patch_start(patches, i + 1) - start));
        }
    }
}

struct patches patches_of(const struct points *points)
{
    struct patches patches = one_patch(points);
    patches_cut(&patches);
    return patches;
}
