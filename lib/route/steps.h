/* Systems and routes as the steps of a job. */
#ifndef ROUTE_STEPS_H
#define ROUTE_STEPS_H

#include "route/request.h"
#include "step/chain.h"

/* Steps that have not been prepared. */
struct plan {
    int count;
    struct step_spec spec[MOST_STEPS];
    /* The operation that a step has its parameters from, or the map grid that one needs; nulls for
     * any other step. */
    struct origin {
        struct span id, name;
    } origin[MOST_STEPS];
};

/* Each fills the plan anew. */

/* From the source to its own angles, within the areas of both systems. */
void steps_to_angles(struct plan *plan, const struct request *request);

/* The whole job. */
void steps_of_route(struct plan *plan, const struct request *request, const struct route *route);

/* The steps of one operation, from the angles and heights of its source to those of its target. */
void steps_of_operation(struct plan *plan, const struct operation *operation);

/* That of the source or of the target, whichever is smaller, with its margin, in the source's
 * angles. It has no boxes if both are for the whole world. */
struct boxes request_area(const struct request *request);

/* Whether the job fails a point that lies outside the operation's area. */
bool request_checks_area_of(const struct request *request, const struct operation *operation);

#endif
