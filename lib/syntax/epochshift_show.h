/* A motion as words: our own, and PROJ's. */
#ifndef SYNTAX_EPOCHSHIFT_SHOW_H
#define SYNTAX_EPOCHSHIFT_SHOW_H

#include "step/step.h"
#include "syntax/motion_keys.h"

void show_velocity(const struct command *command, const struct velocity *velocity);

/* The step has been prepared with a struct grid_motion. */
void show_motion_as_proj(const struct step *step, enum velocity_source source, bool inverse);

#endif
