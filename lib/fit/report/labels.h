/* Finds free places for labels on a page, by a map of the cells that are inked. */
#ifndef FIT_REPORT_LABELS_H
#define FIT_REPORT_LABELS_H

#include "fit/report/svg.h"

enum { PAGE_WIDTH = 960, PAGE_HEIGHT = 900, CELL = 2 };

struct box {
    struct xy min, max;
};

/* Large: give it static storage. */
struct ink {
    struct box frame; /* labels stay inside */
    bool cell[PAGE_HEIGHT / CELL][PAGE_WIDTH / CELL];
};

void ink_box(struct ink *ink, struct box box);
void ink_line(struct ink *ink, struct xy from, struct xy to);

/* Inks the nearest free box of that size around `anchor`. False if there is none within reach. */
bool ink_place(struct ink *ink, struct xy anchor, struct xy size, struct box *placed);

#endif
