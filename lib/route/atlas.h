/* The route for any place, quickly enough to ask it for every point. It is the route that the
 * search gives there; the atlas only knows which places must have the same. */
#ifndef ROUTE_ATLAS_H
#define ROUTE_ATLAS_H

#include "geodesy/boxes.h"
#include "route/course.h"

struct atlas;

/* The graphs are the whole world's. They and the courses must outlast it. */
struct atlas *atlas_open(const struct graphs *world, bool has_years, struct courses *courses);
void atlas_close(struct atlas *atlas);

/* For the places that locate() gives; null for a point that has failed. */
void atlas_find_rulings(struct atlas *atlas, const struct block *places,
                        struct ruling *ruling[BLOCK_POINTS]);

/* Whether all places in the box have that ruling, wherever its route has data. False also if the
 * box is too large to tell soon. */
bool atlas_is_uniform(struct atlas *atlas, struct bounds box, const struct ruling *ruling);

#endif
