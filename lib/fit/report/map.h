/* Where a fit's points and residuals fall on the page. */
#ifndef FIT_REPORT_MAP_H
#define FIT_REPORT_MAP_H

#include "fit/report/labels.h"
#include "fit/state.h"

struct map {
    const struct fit *fit;
    struct matrix axes;      /* from target coordinates to right, up and out of the page */
    const char *orientation; /* in words */
    struct xy origin;        /* that the ticks count from, on the axes */
    bool shows_level, shows_vertical;
    size_t stride; /* every so-manieth point is drawn */
    size_t matched, drawn;
    struct box frame;
    struct xy middle;               /* of the points, on the axes */
    double per_metre, per_residual; /* pixels */
};

struct map map_of(const struct fit *fit, bool north_first, struct xy top_left, struct xy most_size);

/* Of very many points the map draws an even sample. */
bool map_draws(const struct map *map, size_t index);

struct xy map_place(const struct map *map, const struct point *point);

/* In pixels: to the right, down, and out of the page. */
void map_residual(const struct map *map, const struct point *point, double pixels[3]);

#endif
