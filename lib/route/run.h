/* Runs the route from one system to another. */
#ifndef ROUTE_RUN_H
#define ROUTE_RUN_H

#include "cli/command.h"
#include "route/graph.h"
#include "syntax/job.h"

/* Large: give it static storage. */
struct crs_run {
    struct command command;
    struct request request;
    struct graphs graphs;
    struct route route;
    bool zero_has_no_route; /* a log may start with many such points */
    struct job job;
};

/* With the command and the request filled in, transforms the files or answers --show. Returns the
 * exit status. */
int crs_run(struct crs_run *run);

#endif
