/* Offsets of longitude, position and height (EPSG methods 9601, 9616, 9619 and 9660). */
#ifndef GEODESY_OFFSET_H
#define GEODESY_OFFSET_H

#include "geodesy/kernel.h"

/* Degrees and metres, added. */
struct geographic_offset {
    double lat, lon, height;
};

/* target = ((source in_unit + before) direction + after) / out_unit. The offsets and units are in
 * metres; `direction` is -1 between a height and a depth, else 1. */
struct vertical_offset {
    double in_unit, before, direction, after, out_unit;
};

struct vertical_offset vertical_offset_inverse(struct vertical_offset offset);

/* Neither can fail. The vertical one changes z alone. */
extern const struct kernel GEOGRAPHIC_OFFSET, VERTICAL_OFFSET;

#endif
