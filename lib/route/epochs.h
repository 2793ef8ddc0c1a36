/* The year of the points at each place of a route, and the motions that change it. */
#ifndef ROUTE_EPOCHS_H
#define ROUTE_EPOCHS_H

#include "route/request.h"

/* Gives each operation its year and, with a velocity, puts a motion wherever the year must change.
 * Returns null, or why that cannot be done. */
const char *route_set_epochs(const struct request *request, struct route *route);

/* After that: whether some step takes each record's own year. */
bool route_reads_years(const struct route *route);

#endif
