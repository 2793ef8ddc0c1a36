/* Where the grids of an operation have data. Only those with the trait is_padded are tried. */
#ifndef ROUTE_COVERAGE_H
#define ROUTE_COVERAGE_H

#include "epsg/catalogue.h"

/* Whether its grids, which must be installed, have no data or only padding at the place. */
bool entry_lacks_data_at(const struct entry *operation, const double place[2]);

/* The operations that have been tried so far, in that order. */
size_t coverage_count(void);
bool coverage_is_for(size_t index, const double place[2]); /* by its boxes */
bool coverage_lacks_data_at(size_t index, const double place[2]);

#endif
