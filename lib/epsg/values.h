/* The words of a row as values. They are the keys of a filter, so that epsgparam can print them as
 * they stand; here that filter's own reader reads them. */
#ifndef EPSG_VALUES_H
#define EPSG_VALUES_H

#include "epsg/catalogue.h"
#include "step/step.h"

/* The words may have a projection's too. */
struct datum_figures figures_of_row(struct span words);

struct map_spec map_of_row(struct span words, struct datum_figures figures);

/* Of that map, at far less cost. */
double central_meridian_of_row(struct span words);

/* The system is a vertical one. */
struct height_axis axis_of_entry(const struct entry *system);

/* For an operation that has parameters, and no grid. */
struct step_spec spec_of_entry(const struct entry *operation);

#endif
