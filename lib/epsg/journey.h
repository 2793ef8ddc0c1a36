/* A plan from one system to another as a job's script, and what the user should hear of it. */
#ifndef EPSG_JOURNEY_H
#define EPSG_JOURNEY_H

#include "epsg/plan.h"
#include "epsg/recipe.h"
#include "io/sink.h"

struct journey {
    struct plan plan;
    bool checks_areas;
    double year;     /* of the points, or 0 */
    double accuracy; /* the worst that will do; infinite for any */
};

/* The steps from the source to its own angles, within the areas of both systems. */
void journey_write_start(const struct journey *journey, struct recipe *recipe);

/* All the steps of the plan that has been found. */
void journey_write(const struct journey *journey, struct recipe *recipe);

/* Whether the plan needs to know the place. Ends the tool if there is none for any place. */
bool journey_depends_on_place(struct journey *journey);

/* Finds the plan and names it in a notice, or ends the tool. `other_order` is the option that would
 * exchange the axes of the place, or null. */
void journey_choose(struct journey *journey, const double *place, bool has_epoch,
                    const char *other_order);

/* The codes, names and accuracies, as comments for a job file. */
void journey_describe(const struct journey *journey, struct sink *sink);

#endif
