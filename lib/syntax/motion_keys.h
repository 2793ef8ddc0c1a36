/* The keys that say how fast the ground moves, for epochshift and crs2crs. */
#ifndef SYNTAX_MOTION_KEYS_H
#define SYNTAX_MOTION_KEYS_H

#include "cli/params.h"
#include "step/spec.h"

extern const struct param_row MOTION_PARAMS[];
extern const char *const MOTION_KEY_LIST[]; /* with a null after them */

/* Refuses two of the keys together. */
struct velocity params_velocity(struct params *params);

/* Velocities are nearly always published in millimetres, and the keys take metres. */
void params_warn_of_speed(const struct params *params);

#endif
