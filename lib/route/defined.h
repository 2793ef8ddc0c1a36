/* The operations that the definitions of a request's systems give. `system` is one of its two. */
#ifndef ROUTE_DEFINED_H
#define ROUTE_DEFINED_H

#include "route/request.h"

/* From the system's datum to that of its hub. It must have one. */
struct operation defined_shift(const struct request *request, const struct system *system);

/* Where the catalogue takes over: beyond the system's own shift, if the other is on another datum.
 */
long datum_beyond_shift(const struct request *request, const struct system *system);

/* Adds the shifts that a way for positions needs to reach the two systems. */
void route_add_defined_shifts(const struct request *request, struct route *positions);

/* Not if the user has named another geoid. */
bool uses_defined_geoid(const struct request *request, const struct system *system);

/* For a definition that gives files. */
struct operation defined_geoid(const struct request *request, const struct system *system);

/* False of a geoid of the catalogue in whose place a definition names another. One that is named is
 * made to lead to the definition's heights, if no geoid of that name does. */
bool definitions_admit_geoid(const struct request *request, struct entry *geoid);

bool route_is_all_defined(const struct route *route);

#endif
