/* A whole run of fit2d or fit3d. */
#ifndef FIT_JOB_H
#define FIT_JOB_H

#include "cli/command.h"
#include "fit/state.h"

#define FIT_OPERANDS "[key=value ...] [PAIRS | SOURCE TARGET]"

/* Reads the points, fits them and writes what the options ask for. Returns the exit status. */
int fit_job(const struct command *command, struct fit_settings settings);

#endif
