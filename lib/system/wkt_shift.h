/* The shifts that well-known text may carry: TOWGS84, a grid, or the transformation of a BOUNDCRS.
 */
#ifndef SYSTEM_WKT_SHIFT_H
#define SYSTEM_WKT_SHIFT_H

#include "system/brackets.h"
#include "system/definition.h"

/* From a node of WKT 1 that may have TOWGS84 or a grid. Without either, nothing changes. */
void wkt_read_towgs84(struct definition *definition, const struct item *node);

/* An ABRIDGEDTRANSFORMATION, to the geographic system of that code. */
struct own_shift wkt_read_shift(const struct item *transformation, long hub);

/* The file of one that leads from levelled heights to ellipsoidal ones. */
struct span wkt_read_geoid(const struct item *transformation);

#endif
