/* Velocities from a grid. */
#ifndef GRID_VELOCITY_H
#define GRID_VELOCITY_H

#include "geodesy/motion.h"
#include "grid/grid.h"

struct grid_motion {
    struct motion motion;
    struct grid_set grids; /* of the kind GRID_VELOCITY */
};

/* A field that takes a struct grid_motion. It fails as grid_look_up_portable() does. */
extern const struct kernel GRID_VELOCITY_FIELD;

#endif
