#include "filter/oddities.h"

/* Distances from the Earth's centre, in metres. A local frame may lie anywhere between them. */
#define DEEP_INSIDE 6000e3
#define UNDER_THE_POLES 6340e3

struct screen {
    const struct shape *shape;
    struct oddities *oddities;
};

INLINE int32_t oddity_in_space(double x, double y, double z)
{
    const double squared = x * x + y * y + z * z;
    const int32_t if_inside = squared < DEEP_INSIDE * DEEP_INSIDE ? UNDERGROUND : UNPROVEN;
    return squared < UNDER_THE_POLES * UNDER_THE_POLES ? if_inside : ORDINARY;
}

INLINE void screen_space(struct oddities *oddities, const struct block *block)
{
    int32_t any = ORDINARY;
    for (size_t i = 0, count = block->count; i < count; i++)
        any |= oddities->of[i] = oddity_in_space(block->x[i], block->y[i], block->z[i]);
    oddities->any = any != ORDINARY;
}

/* The first loop is all that a clean block costs. */
INLINE void screen_surface(struct oddities *oddities, const struct shape *shape,
                           const struct block *block)
{
    const size_t count = block->count;
    const bool has_angles = shape->kind == KIND_GEO;
    const bool has_heights =
        shape->count > 2 && !shape->copies_height && !KINDS[shape->kind].is_triple;
    const double lowest = LOWEST_HEIGHT / metres_in(shape->height_unit),
                 suspect = has_heights ? fmax(lowest, NO_DATA_HEIGHT) : -INFINITY;
    int64_t found = 0;
    for (size_t i = 0; (has_angles || has_heights) && i < count; i++)
        found += (has_angles & (block->x[i] == 0) & (block->y[i] == 0)) | (block->z[i] <= suspect);
    oddities->any = false;
    for (size_t i = 0; found && i < count; i++) {
        const double z = block->z[i];
        if (has_angles && block->x[i] == 0 && block->y[i] == 0)
            oddity_add(oddities, i, NO_FIX);
        if (has_heights && (means_no_height(z) || z < lowest))
            oddity_add(oddities, i, means_no_height(z) ? NO_HEIGHT : TOO_LOW);
    }
}

INLINE void screen_sources(const struct screen *screen, struct block *block)
{
    if (screen->shape->kind == KIND_ECEF)
        screen_space(screen->oddities, block);
    else
        screen_surface(screen->oddities, screen->shape, block);
}

DEFINE_STATIC_KERNEL(SCREEN, screen_sources);

void oddity_add(struct oddities *oddities, size_t at, enum oddity oddity)
{
    if (!oddities->any)
        memset(oddities->of, 0, sizeof oddities->of);
    oddities->any = true;
    if (oddities->of[at] <= UNPROVEN || (int32_t)oddity < oddities->of[at])
        oddities->of[at] = (int32_t)oddity;
}

void oddities_in_sources(struct oddities *oddities, const struct shape *shape, struct block *block,
                         bool tuned)
{
    struct block *reversed = &oddities->reversed;
    kernel_run(&SCREEN, tuned, &(struct screen){shape, oddities}, block);
    if (!shape->has_area || oddities->order == ORDER_CLEAR)
        return;
    reversed->count = block->count;
    memcpy(reversed->x, block->y, sizeof block->y);
    memcpy(reversed->y, block->x, sizeof block->x);
    memcpy(reversed->z, block->z, sizeof block->z);
    memcpy(reversed->t, block->t, sizeof block->t);
}

static enum plausibility plausibility_at(const struct block *block, size_t at)
{
    return block->status[at] == POINT_OK ? (enum plausibility)block->plausibility[at] : UNLIKELY;
}

/* Where the other order is far off the map, as in UTM, a point in it is caught as that. The first
 * point outside the area shows whether it is, and spares the others a second run. */
static void try_other_order(struct oddities *oddities, const struct chain *chain,
                            const struct block *block, bool tuned)
{
    bool has_run = false;
    for (size_t i = 0; i < block->count && oddities->order != ORDER_CLEAR; i++) {
        if (plausibility_at(block, i) != ASTRAY)
            continue;
        if (!has_run)
            chain_run_and_judge(chain, tuned, &oddities->reversed);
        has_run = true;
        const enum plausibility other = plausibility_at(&oddities->reversed, i);
        if (oddities->order == ORDER_UNTRIED)
            oddities->order = is_plausible(other) ? ORDER_CONFUSABLE : ORDER_CLEAR;
        if (other == LIKELY)
            oddity_add(oddities, i, OTHER_ORDER_FITS);
    }
}

void oddities_in_results(struct oddities *oddities, const struct chain *chain,
                         const struct block *block, bool tuned)
{
    const bool in_space = chain->signature.reads.kind == KIND_ECEF;
    int32_t absurd = 0, astray = 0;
    for (size_t i = 0; i < block->count; i++) {
        absurd |= block->plausibility[i] == ABSURD;
        astray |= block->plausibility[i] == ASTRAY;
    }
    for (size_t i = 0; absurd && i < block->count; i++)
        if (plausibility_at(block, i) == ABSURD)
            oddity_add(oddities, i, in_space ? UNDERGROUND : FAR_AWAY);
    if (astray && chain->signature.reads.has_area)
        try_other_order(oddities, chain, block, tuned);
}

INLINE void drop_false_heights(const void *nothing, struct block *block)
{
    (void)nothing;
    for (size_t i = 0, count = block->count; i < count; i++)
        block->z[i] = may_be_height(block->z[i]) ? block->z[i] : 0;
}

DEFINE_KERNEL(DROP_FALSE_HEIGHTS, drop_false_heights);
