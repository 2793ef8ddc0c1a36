/* What the user should hear of the years in a route, once they are set. */
#ifndef ROUTE_DESCRIBE_TIME_H
#define ROUTE_DESCRIBE_TIME_H

#include "route/request.h"

/* Says nothing if the route does not depend on time. */
void note_epoch_of_results(const struct request *request, const struct route *route,
                           bool lacks_year);

void warn_of_time(const struct request *request, const struct route *route);

#endif
