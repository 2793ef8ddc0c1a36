/* A whole route: the way for the position, with the change of heights fitted into it. */
#ifndef ROUTE_CHOICE_H
#define ROUTE_CHOICE_H

#include "route/search.h"

/* The grids that a route may need. */
enum grids { INSTALLED_GRIDS, ANY_HEIGHT_GRID, ANY_GRID };

enum outcome { FOUND, NO_ROUTE_FOR_POSITIONS, NO_ROUTE_FOR_HEIGHTS };

struct query position_query(const struct graphs *graphs, enum grids grids);
struct query height_query(const struct graphs *graphs, enum grids grids);

/* A route is built from its ellipsoidal end or, with none, from the lower code. */
bool is_built_backwards(const struct request *request);

/* Makes a whole route of a way for positions and one between the height systems. False if a geoid
 * cannot be reached, or a height cannot be carried. */
bool route_combine(const struct graphs *graphs, enum grids grids, const struct route *positions,
                   const struct route *heights, struct route *route);

/* The way from the one datum to the other, whatever via= gives. False if there is none. */
bool route_choose_positions(const struct graphs *graphs, enum grids grids, struct route *way);

enum outcome route_choose(const struct graphs *graphs, enum grids grids, struct route *route);

/* With grids that are not installed. A geoid alone is less to fetch than all that would do better.
 */
bool route_choose_with_least_grids(const struct graphs *graphs, struct route *route);

/* Whether there may be a route somewhere, with all grids. The graphs have no place. */
enum outcome route_may_exist(const struct graphs *graphs);

/* For the search among height systems: its width, and how many of its ways are tried. */
enum { HEIGHT_WIDTH = 8, MOST_HEIGHT_WAYS = 32 };

#endif
