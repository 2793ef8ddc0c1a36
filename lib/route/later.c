#include "route/later.h"

static struct atlas *atlas_of(struct later *later)
{
    if (!later->atlas)
        later->atlas = atlas_open(later->world, later->has_years, &later->courses);
    return later->atlas;
}

void later_find_groups(struct later *later, bool tuned)
{
    struct ruling *rulings[BLOCK_POINTS];
    size_t count = 0;
    block_copy_points(&later->places, &later->source);
    locate(later->locator, tuned, &later->places);
    atlas_find_rulings(atlas_of(later), &later->places, rulings);
    for (size_t i = 0, end = later->places.count; i < end; i++) {
        struct ruling *const ruling = rulings[i];
        if (!ruling)
            continue;
        if (ruling->group >= count || later->groups[ruling->group].ruling != ruling) {
            ruling->group = count++;
            later->groups[ruling->group].ruling = ruling;
            later->groups[ruling->group].count = 0;
        }
        struct group *const group = &later->groups[ruling->group];
        group->member[group->count++] = (unsigned char)i;
    }
    later->group_count = count;
}

void later_gather(struct later *later, const struct group *group)
{
    const struct block *const source = &later->source;
    struct block *const gathered = &later->gathered;
    gathered->count = group->count;
    for (size_t i = 0, count = group->count; i < count; i++) {
        const size_t at = group->member[i];
        gathered->x[i] = source->x[at];
        gathered->y[i] = source->y[at];
        gathered->z[i] = source->z[at];
        gathered->t[i] = source->t[at];
    }
}

bool later_is_trusted(struct later *later, bool tuned, const struct block *block)
{
    return trust_holds(&later->trust, tuned, block) ||
           trust_widen(&later->trust, later->locator, atlas_of(later), later->first, block);
}

void later_close(struct later *later)
{
    atlas_close(later->atlas);
    courses_close(&later->courses);
    later->atlas = NULL;
    later->first = NULL;
    later->chain = NULL;
    later->differing = later->warnings = 0;
}
