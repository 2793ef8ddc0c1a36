/* One step of a route, as a spec. */
#ifndef ROUTE_SPECS_H
#define ROUTE_SPECS_H

#include "route/operation.h"
#include "system/system.h"

/* The step that has an operation's parameters. It must be no chain and no motion. */
struct step_spec spec_of_operation(const struct operation *operation);

/* From angles to a projected system, or back. */
struct step_spec spec_of_projection(const struct system *system, bool inverse);

/* The step after that, for a system that has one. */
struct step_spec spec_of_site_grid(const struct system *system, bool inverse);

/* The angles stay as they are, but for the prime meridian. */
struct step_spec spec_of_same_angles(struct datum_figures from, struct datum_figures to);

struct height_side side_of_axis(struct height_axis axis);

#endif
