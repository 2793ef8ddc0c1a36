/* The keys that say how fast the ground moves, for epochshift and crs2crs. */
#ifndef SYNTAX_MOTION_KEYS_H
#define SYNTAX_MOTION_KEYS_H

#include "cli/params.h"
#include "step/spec.h"

extern const struct param_row MOTION_PARAMS[];

/* Refuses two of the keys together. */
struct velocity params_velocity(struct params *params);

/* Refuses a t= that is no year. */
void params_check_year(const struct params *params);

/* Velocities are nearly always published in millimetres, and the keys take metres. */
void params_warn_of_speed(const struct params *params);

#endif
