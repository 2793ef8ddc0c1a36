/* A grid of the distortion under a plot's points: a tint for its size, and arrows for its way. */
#ifndef FIT_REPORT_SHADING_H
#define FIT_REPORT_SHADING_H

#include "fit/report/map.h"

enum { SHADING_LEGEND = 44 };

/* Draws nothing where the grid has no data. `legend` is the top left of its key. */
void shading_draw(struct sink *sink, const struct map *map, struct xy legend);

#endif
