/* A projection in its frame: the central meridian, the false origin, the unit and the axes. */
#ifndef PROJECTION_MAP_H
#define PROJECTION_MAP_H

#include "projection/projection.h"

struct map_system {
    const struct projection *projection;
    struct map_parameters given;
    struct map_state state;
};

/* lat lon to easting and northing, and back. Both take a struct map_system. */
extern const struct kernel MAP_FORWARD, MAP_INVERSE;

/* lat lon h to the point scale factor, the convergence in degrees, and the combined factor. It
 * takes a struct map_system whose projection has `eastwards`, and fails where that map does. */
extern const struct kernel MAP_SCALE;

#endif
