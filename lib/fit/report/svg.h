/* The few SVG elements that the plot needs. Coordinates are pixels, with y downwards. */
#ifndef FIT_REPORT_SVG_H
#define FIT_REPORT_SVG_H

#include "io/sink.h"

struct xy {
    double x, y;
};

/* Any bytes, as XML text. One that is not UTF-8 is written as \xNN. */
void svg_escaped(struct sink *sink, struct span text);

/* The width that svg_escaped() will take, in characters. */
size_t svg_text_columns(struct span text);

/* `at` is the left end of the baseline. */
void svg_text(struct sink *sink, struct xy at, double size, struct span text);

/* `style` holds attributes, such as stroke="red". */
void svg_line(struct sink *sink, struct xy from, struct xy to, const char *style);
void svg_arrow(struct sink *sink, struct xy from, struct xy to, const char *style);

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
