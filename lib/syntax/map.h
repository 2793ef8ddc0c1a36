/* What the steps that take a projection's keys have in common. */
#ifndef SYNTAX_MAP_H
#define SYNTAX_MAP_H

#include "projection/map.h"
#include "step/step.h"

/* Reads the keys, and sets the step's judges and its earth. */
struct map_system map_step_open(struct step *step);

/* For a step whose kernel has been given that map. */
void map_step_show(struct step *step, bool inverse);

#endif
