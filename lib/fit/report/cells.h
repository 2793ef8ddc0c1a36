/* The pieces of an aligned table. */
#ifndef FIT_REPORT_CELLS_H
#define FIT_REPORT_CELLS_H

#include "fit/state.h"
#include "io/sink.h"

enum { NUMBER_WIDTH = 10, TEST_WIDTH = 7, ROLE_WIDTH = 9, FIGURE_WIDTH = 15 };

/* Right-aligned, after at least one blank. */
void cell_number(struct sink *sink, double value, int decimals, int width);

/* The same, or a dash for NaN. */
void cell_or_dash(struct sink *sink, double value, int decimals, int width);

/* The three figures that a model is judged by; a dash for one that is negative. */
void cell_figures(struct sink *sink, struct point_rms accuracy);

/* An angle in degrees, minutes and seconds. `letters` is "NS" or "EW", or null for a sign. */
void cell_angle(struct sink *sink, double degrees, int decimals, const char *letters, int width);

/* Padded to `width`. Control characters become blanks, so a name cannot leave its line or cell. */
void cell_text(struct sink *sink, const char *text, size_t width);

/* Starts a row of the report. */
void cell_row_name(struct sink *sink, const char *name, size_t width);

/* For the names of the matched points, but for very long ones. */
size_t name_column_width(const struct points *points);

/* A redundancy or a test value; a dash for NaN. */
void cell_share(struct sink *sink, double value);

/* The cells of a table with tabs. */
void cell_for_spreadsheet(struct sink *sink, const char *name);
void cell_after_tab(struct sink *sink, double value, int decimals);

#endif
