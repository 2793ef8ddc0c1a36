/* A system of the catalogue, by its whole name. */
#ifndef SYSTEM_NAME_H
#define SYSTEM_NAME_H

#include "epsg/catalogue.h"

/* One for positions, or a compound one; or else a height system. Refuses the command if two have
 * the name with equal right. */
bool system_find_named(struct span name, bool for_heights, struct entry *found);

#endif
