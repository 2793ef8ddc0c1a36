/* Which of EPSG's systems a definition equals. Heights do not count here. */
#ifndef SYSTEM_IDENTIFY_H
#define SYSTEM_IDENTIFY_H

#include "epsg/catalogue.h"
#include "system/system.h"

/* On the same datum, with coordinates that agree to a millimetre in the entry's area. */
bool system_equals(const struct system *system, const struct entry *entry);

/* Of several, one of the same name comes first, and then a current one with the widest area. */
bool system_find_equal(const struct system *system, struct entry *found);

/* Gives a system with no areas the usual code and areas of its equal, if it has one. */
void system_take_usual_areas(struct system *system);

/* By its name alone. A current one comes first. */
bool system_find_projected(struct span name, struct entry *found);

/* One of the same name whose axes point west or south. */
bool system_find_turned_namesake(const struct system *system, struct entry *found);

#endif
