/* The frame of a map, with its coordinate ticks and north arrow. */
#ifndef FIT_REPORT_FRAME_H
#define FIT_REPORT_FRAME_H

#include "fit/report/map.h"

/* The largest of 1, 2 and 5 times a power of ten that is not over `most`. */
double round_length(double most);

/* Inks what it draws inside the frame, so that labels keep clear of it. */
void frame_draw(struct sink *sink, const struct map *map, struct ink *ink);

#endif
