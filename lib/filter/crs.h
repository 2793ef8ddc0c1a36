/* Runs the way from one EPSG system to another. */
#ifndef FILTER_CRS_H
#define FILTER_CRS_H

#include "cli/command.h"
#include "epsg/journey.h"

/* Transforms the command's files, or answers --show. Returns the exit status. */
int crs_run(struct command *command, const struct journey *journey);

#endif
