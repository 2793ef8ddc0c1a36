#include "fit/distortion/coverage.h"

#include "io/failure.h"

#include <stdlib.h>

/* A sample reaches so many times its spacing, but not past this share of the network's width. */
#define REACH_IN_SPACINGS 1.75
#define MOST_REACH 0.5

/* Upwards, to two digits. */
static double rounded_up(double length)
{
    const double second_digit = pow(10, floor(log10(length)) - 1);
    return ceil(length / second_digit) * second_digit;
}

static void find_box_reaches(struct coverage *coverage)
{
    const struct patches *patches = &coverage->samples->tree.patches;
    double *const longest = coverage->box_reach =
        resize_array(NULL, 2 * patches->count, sizeof *longest);
    for (size_t p = 0; p < patches->count; p++) {
        longest[patches->count + p] = 0;
        for (size_t i = patch_start(patches, p); i < patch_start(patches, p + 1); i++)
            longest[patches->count + p] =
                fmax(longest[patches->count + p], coverage->reach[patches->members[i].index]);
    }
    for (size_t box = patches->count - 1; box > 0; box--)
        longest[box] = fmax(longest[2 * box], longest[2 * box + 1]);
}

void coverage_find(struct coverage *coverage, const struct samples *samples, double margin)
{
    const double widest = MOST_REACH * samples->width;
    coverage_free(coverage);
    coverage->samples = samples;
    coverage->least =
        margin > 0 ? margin : rounded_up(fmin(REACH_IN_SPACINGS * samples->spacing, widest));
    coverage->most =
        margin > 0 ? margin : rounded_up(fmin(REACH_IN_SPACINGS * samples->widest_spacing, widest));
    coverage->reach = resize_array(NULL, samples->count, sizeof *coverage->reach);
    for (size_t i = 0; i < samples->count; i++)
        coverage->reach[i] =
            fmin(fmax(REACH_IN_SPACINGS * samples->at[i].spacing, coverage->least), coverage->most);
    find_box_reaches(coverage);
}

void coverage_free(struct coverage *coverage)
{
    free(coverage->reach);
    free(coverage->box_reach);
    *coverage = (struct coverage){0};
}

static bool patch_reaches(const struct coverage *coverage, size_t patch, const double place[2],
                          double slack)
{
    const struct samples *samples = coverage->samples;
    const struct patches *patches = &samples->tree.patches;
    for (size_t i = patch_start(patches, patch), end = patch_start(patches, patch + 1); i < end;
         i++) {
        const uint32_t at = patches->members[i].index;
        if (distance2_between(samples->places[at], place) <= pow(coverage->reach[at] + slack, 2))
            return true;
    }
    return false;
}

bool coverage_holds(const struct coverage *coverage, const double place[2], double slack)
{
    const struct place_tree *tree = &coverage->samples->tree;
    size_t waiting[TREE_DEPTH] = {1};
    for (int count = 1; count > 0;) {
        const size_t box = waiting[--count];
        if (distance2_to(&tree->boxes[box], place) > pow(coverage->box_reach[box] + slack, 2))
            continue;
        if (box < tree->patches.count) {
            waiting[count++] = 2 * box;
            waiting[count++] = 2 * box + 1;
        } else if (patch_reaches(coverage, box - tree->patches.count, place, slack)) {
            return true;
        }
    }
    return false;
}
