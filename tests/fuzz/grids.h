/* What the grid targets share: whatever a reader accepts must be safe to interpolate in. */
#ifndef TESTS_FUZZ_GRIDS_H
#define TESTS_FUZZ_GRIDS_H

#include "grid/look_up.h"
#include "grid/shift.h"
#include "harness.h"

#include <math.h>

/* Probes each grid's corners, its middle and just outside it, then frees the set. */
static inline int probe_grids(const char *problem, struct grid_set *set)
{
    const struct grid_list *list = &set->main;
    static const double shares[] = {-0.01, 0, 0.37, 1, 1.01};
    problem = problem ? problem : grid_set_prepare(set, true);
    for (size_t g = 0; !problem && g < list->count && g < 8; g++) {
        const struct grid *grid = &list->at[g];
        struct block block = {.count = 25};
        for (size_t i = 0; i < block.count; i++) {
            (grid->planar ? block.y : block.x)[i] =
                grid->south + shares[i / 5] * grid->lat_step * (double)(grid->rows - 1);
            (grid->planar ? block.x : block.y)[i] =
                grid->west + shares[i % 5] * grid->lon_step * (double)(grid->columns - 1);
        }
        struct block back = block;
        GRID_FORWARD.portable(set, &block);
        GRID_INVERSE.portable(set, &back);
        for (size_t i = 0; i < block.count && !grid->raster && !grid->planar; i++)
            REQUIRE(isfinite(block.x[i] + block.y[i] + back.x[i] + back.y[i]));
        REQUIRE(block.status[12] != POINT_OUTSIDE_GRID || set->heights.count > 0);
    }
    grid_set_free(set);
    return 0;
}

#endif
