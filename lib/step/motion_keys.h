/* The keys that say how fast the ground moves, for epochshift and crs2crs. */
#ifndef STEP_MOTION_KEYS_H
#define STEP_MOTION_KEYS_H

#include "cli/params.h"

#define MOTION_KEYS "plate velocity vx vy vz"

extern const struct param_row MOTION_PARAMS[];

enum velocity_source { NO_VELOCITY, OF_PLATE, OF_GRID, GIVEN_LOCAL, GIVEN_GEOCENTRIC };

struct velocity {
    enum velocity_source source;
    double vector[3]; /* a plate's rotation; or east, north and up, or X Y Z, in metres a year */
};

/* Refuses two of the keys together. */
struct velocity params_velocity(struct params *params);

#endif
