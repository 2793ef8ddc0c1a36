/* The pieces of an aligned table. */
#ifndef FIT_REPORT_CELLS_H
#define FIT_REPORT_CELLS_H

#include "io/sink.h"

/* Right-aligned, after at least one blank. */
void cell_number(struct sink *sink, double value, int decimals, int width);

/* Padded to `width`. Control characters become blanks, so a name cannot leave its line or cell. */
void cell_text(struct sink *sink, const char *text, size_t width);

#endif
