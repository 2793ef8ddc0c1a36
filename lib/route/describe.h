/* What the user should hear of routes: the one that has been found, why there is none, or all
 * that there are. */
#ifndef ROUTE_DESCRIBE_H
#define ROUTE_DESCRIBE_H

#include "io/sink.h"
#include "route/phrase.h"
#include "route/standards.h"

/* Gives its notes and warnings. Ends the tool if it lacks a grid, or falls short. */
void route_announce(const struct graphs *graphs, const struct route *route);

/* Under via=each these take its place: the one before a route is used, and the other at the end. */
void route_say_doubts(const struct request *request, const struct route *route,
                      enum shortfall shortfall);
void route_say_count(const struct request *request, const struct route *route,
                     unsigned long long points);

/* Why a route is refused. */
struct reason phrase_of_shortfall(const struct request *request, const struct route *route,
                                  enum shortfall shortfall);

enum wording { AS_PUBLISHED, FOR_RECORD };

/* The codes, names and accuracies, as comments for a job file. */
void route_write_ends(struct sink *sink, const struct request *request);
void route_write_operations(struct sink *sink, const struct request *request,
                            const struct route *route, enum wording wording);

/* Empty if the route does not depend on time. */
struct phrase phrase_of_epoch(const struct route *route);

void note_lack_of_year(void);

bool route_depends_on_time(const struct route *route);

/* Of the route's own years; and of the keys for time that do not suit it. */
void warn_of_time(const struct request *request, const struct route *route);
void warn_of_time_keys(const struct request *request, const struct route *route);

/* `other_order` is the option that would exchange the axes of the place, or null. */
_Noreturn void route_refuse(const struct graphs *graphs, enum outcome outcome,
                            const char *other_order);

/* Best first, as if all grids were installed and the year known. `place` may be null. Returns how
 * many lines it has written. */
size_t routes_list(struct sink *sink, const struct request *request, const double *place);

#endif
