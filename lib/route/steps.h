/* Systems and routes as the steps of a job. */
#ifndef ROUTE_STEPS_H
#define ROUTE_STEPS_H

#include "route/request.h"
#include "syntax/script.h"

/* Each fills the script anew. */

/* From the source to its own angles, within the areas of both systems. */
void steps_to_angles(struct script *script, const struct request *request);

/* The whole job. */
void steps_of_route(struct script *script, const struct request *request,
                    const struct route *route);

/* One step, from angles to a projected system, or back. */
void steps_of_projection(struct script *script, const struct system *system, bool inverse);

/* The steps of one operation, from the angles and heights of its source to those of its target. */
void steps_of_operation(struct script *script, const struct operation *operation);

/* Of those, only the one that has its parameters. It must not be a chain. */
void step_of_operation(struct script *script, const struct operation *operation);

/* Whether the job fails a point that lies outside the operation's area. */
bool request_checks_area_of(const struct request *request, const struct operation *operation);

#endif
