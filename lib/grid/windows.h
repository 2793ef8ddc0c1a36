/* The samples of many windows of one grid, read into rows that vectorise. This is tuned code, and
 * grid_sample_at() is its plain statement. */
#ifndef GRID_WINDOWS_H
#define GRID_WINDOWS_H

#include "grid/interpolate.h"

enum { MOST_WINDOW_NODES = BIQUADRATIC_NODES * BIQUADRATIC_NODES };

struct windows {
    /* For each node, from west to east and then northwards: the windows in turn, with the bands of
     * each side by side. A sample that is missing is NaN. */
    float samples[MOST_WINDOW_NODES][2 * BLOCK_POINTS];
    int32_t row[BLOCK_POINTS], column[BLOCK_POINTS]; /* of each one's south-west node */
    int32_t is_stale[BLOCK_POINTS];                  /* its samples are another's */
    const struct grid *grid;
    size_t count, stale_count;
    double exact[MOST_WINDOW_NODES][2 * BLOCK_POINTS]; /* the same, if the grid has no floats */
};

bool windows_suit(const struct grid *grid);

/* Sets the samples of those that are stale. */
void windows_read(struct windows *windows, bool tuned);

#endif
