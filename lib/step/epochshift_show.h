/* A motion as words: our own, and PROJ's. */
#ifndef STEP_EPOCHSHIFT_SHOW_H
#define STEP_EPOCHSHIFT_SHOW_H

#include "step/motion_keys.h"
#include "step/step.h"

void show_velocity(const struct command *command, const struct velocity *velocity);

/* The step has been prepared with a struct grid_motion. */
void show_motion_as_proj(const struct step *step, enum velocity_source source, bool inverse);

#endif
