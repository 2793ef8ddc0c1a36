/* Cuts a network into patches of neighbours, by halving it across its longest side. */
#ifndef FIT_PATCHES_H
#define FIT_PATCHES_H

#include "fit/points.h"

enum { PATCH_POINTS = 32 };

struct patch_member {
    float place[3]; /* of the target, from some point of the network; a height has no part in it */
    uint32_t index; /* among the points */
};

/* The control and the rejected points, patch by patch. The caller frees `members`. */
struct patches {
    struct patch_member *members;
    size_t member_count, count;
};

struct patches patches_of(const struct points *points);

/* For members of any kind, that are still one patch. */
void patches_cut(struct patches *patches);

/* Where patch number `index` starts among the members. It ends where the next one starts. */
static inline size_t patch_start(const struct patches *patches, size_t index)
{
    return (size_t)((uint64_t)patches->member_count * index / patches->count);
}

#endif
