/* What the fitting tools write. */
#ifndef FIT_REPORT_REPORT_H
#define FIT_REPORT_REPORT_H

#include "cli/command.h"
#include "fit/compare.h"
#include "fit/report/chart.h"
#include "io/sink.h"

/* The comments of the parameter file: the model, the parameters and the residuals. */
void report_write(struct sink *sink, const struct fit *fit, const struct command *command);

/* Parts of it: the points by role, within a line; sigma0 and the tests; the residuals with their
 * summary, and the coordinates; the unmatched names, which end it. */
void report_counts(struct sink *sink, const struct points *points);
void report_tests(struct sink *sink, const struct fit *fit);
void report_residuals(struct sink *sink, const struct fit *fit);
void report_unmatched(struct sink *sink, const struct points *points);

/* Two more, which a grid's file repeats: the model, with the command that applies it; and the
 * surface with its accuracy. */
void report_model(struct sink *sink, const struct fit *fit, const struct command *command);
void report_distortion(struct sink *sink, const struct fit *fit);

/* The file of --distortion. */
void grid_write(struct sink *sink, const struct fit *fit, const struct command *command);

/* The residuals, with tabs between the cells. */
void residual_table_write(struct sink *sink, const struct points *points);

/* An SVG map. */
void plot_write(struct sink *sink, const struct chart *chart);

void compare_write(struct sink *sink, const struct comparison *comparison,
                   const struct points *points, const char *unit);

#endif
