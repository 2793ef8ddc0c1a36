/* What the three grid targets share: whatever a reader accepts must be safe to interpolate in. */
#ifndef TESTS_FUZZ_GRIDS_H
#define TESTS_FUZZ_GRIDS_H

#include "grid/interpolate.h"
#include "harness.h"

#include <math.h>

/* Probes each grid's corners, its middle and just outside it, then frees the list. */
static inline int probe_grids(const char *problem, struct grid_list *list)
{
    static const double shares[] = {-0.01, 0, 0.37, 1, 1.01};
    for (size_t g = 0; !problem && g < list->count && g < 8; g++) {
        const struct grid *grid = &list->at[g];
        struct block block = {.count = 25};
        for (size_t i = 0; i < block.count; i++) {
            block.x[i] = grid->south + shares[i / 5] * grid->lat_step * (double)(grid->rows - 1);
            block.y[i] = grid->west + shares[i % 5] * grid->lon_step * (double)(grid->columns - 1);
        }
        struct block back = block;
        GRID_FORWARD.portable(list, &block);
        GRID_INVERSE.portable(list, &back);
        for (size_t i = 0; i < block.count; i++)
            REQUIRE(isfinite(block.x[i] + block.y[i] + back.x[i] + back.y[i]));
        REQUIRE(block.status[12] != POINT_OUTSIDE_GRID);
    }
    free(list->at);
    return 0;
}

#endif
