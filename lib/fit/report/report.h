/* What the fitting tools write. */
#ifndef FIT_REPORT_REPORT_H
#define FIT_REPORT_REPORT_H

#include "cli/command.h"
#include "fit/state.h"
#include "io/sink.h"

/* The comments of the parameter file: the model, the parameters and the residuals. */
void report_write(struct sink *sink, const struct fit *fit, const struct command *command);

/* Parts of it: sigma0 and the tests; the residuals with their summary, and the coordinates. */
void report_tests(struct sink *sink, const struct fit *fit);
void report_residuals(struct sink *sink, const struct fit *fit);

/* The residuals, with tabs between the cells. */
void residual_table_write(struct sink *sink, const struct points *points);

/* An SVG map. With `north_first`, the first coordinate points up. */
void plot_write(struct sink *sink, const struct fit *fit, bool north_first);

/* A table of every model that the points can carry. False, with the reason in `fit`, if they
 * can carry none. */
bool compare_write(struct sink *sink, struct fit *fit, struct points *points,
                   struct fit_settings settings);

#endif
