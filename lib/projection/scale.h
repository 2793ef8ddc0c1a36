/* How a conformal projection stretches and turns the ground at a point. */
#ifndef PROJECTION_SCALE_H
#define PROJECTION_SCALE_H

#include "projection/map.h"

/* lat lon h to the point scale factor, the convergence in degrees, and the combined factor. It
 * takes a struct map_system whose projection has `eastwards`, and fails where that map does. */
extern const struct kernel MAP_SCALE;

#endif
