/* Systems by their whole names. */
#ifndef SYSTEM_NAMED_H
#define SYSTEM_NAMED_H

#include "epsg/catalogue.h"

/* One for positions, or a compound one; or else a height system. Refuses the command if two have
 * the name with equal right. */
bool system_find_named(struct span name, bool for_heights, struct entry *found);

/* One for positions, of EPSG's or Esri's. It refuses nothing. */
bool is_name_of_system(struct span name);

#endif
