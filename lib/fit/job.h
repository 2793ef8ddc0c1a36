/* A whole run of fit1d, fit2d or fit3d. */
#ifndef FIT_JOB_H
#define FIT_JOB_H

#include "cli/command.h"
#include "fit/state.h"

#define FIT_OPERANDS "[key=value ...] [PAIRS | SOURCE TARGET]"

/* The keys that they all have. */
extern const struct param_row FIT_PARAMS[];

/* And those that go with --distortion. */
extern const struct param_row DISTORTION_PARAMS[];

/* The value of a key or an option. A bare number is in the unit of the coordinates. */
double length_in_units(const char *name, const char *text, double metres_in_unit);

const char *unit_in_reports(double metres_in_unit);

/* Fills in what those keys and the options say. */
void fit_read_settings(const struct command *command, struct fit_settings *settings);

/* Reads the points, fits them and writes what the options ask for. Returns the exit status. */
int fit_job(const struct command *command, struct fit_settings settings);

#endif
