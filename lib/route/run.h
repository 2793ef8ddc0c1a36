/* crs2crs's own run: it chooses the route, and hands its steps to the record loop. */
#ifndef ROUTE_RUN_H
#define ROUTE_RUN_H

#include "cli/command.h"
#include "route/request.h"

/* Transforms the command's files, or answers --show. Returns the exit status. */
int request_run(const struct request *request, struct command *command);

#endif
