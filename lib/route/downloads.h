/* The grids that a route lacks, and where to get them. */
#ifndef ROUTE_DOWNLOADS_H
#define ROUTE_DOWNLOADS_H

#include "io/sink.h"
#include "route/phrase.h"
#include "route/standards.h"

/* A message for each grid that the route lacks, and one on where they go. With `graphs`, also on
 * what the best route lacks, so that one visit to the server does. False if it lacks none. */
bool say_missing_grids(const struct route *route, const struct graphs *graphs);

/* Of a route from route_find_better(), and of one that is the only way. */
struct phrase phrase_of_better_grids(const struct graphs *graphs, const struct route *route,
                                     const struct route *better);
struct phrase phrase_of_needed_grids(const struct graphs *graphs, const struct route *route);

/* For epsgparam --grids: the addresses of what the best route lacks, one to a line. False, after a
 * message, if no download would give a route. */
bool downloads_list(struct sink *sink, const struct request *request, const double place[2]);

#endif
