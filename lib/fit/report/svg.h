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

#endif
