/* A whole run of fit1d, fit2d or fit3d. */
#ifndef FIT_JOB_H
#define FIT_JOB_H

#include "cli/command.h"
#include "fit/state.h"

#define FIT_OPERANDS "[key=value ...] [PAIRS | SOURCE TARGET]"

/* The keys that they all have. */
extern const struct param_row FIT_PARAMS[];

/* Reads the points, fits them and writes what the options ask for. Returns the exit status. */
int fit_job(const struct command *command, struct fit_settings settings);

#endif
