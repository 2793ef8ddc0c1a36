/* What other tools need of helmert's keys. */
#ifndef SYNTAX_HELMERT_H
#define SYNTAX_HELMERT_H

#include "step/spec.h"

#define CONVENTIONS "position_vector|coordinate_frame"

/* From a parameter file. Any `year` but 0 is that of the points, whatever the file says. */
struct step_spec helmert_from_file(const char *path, double year);

/* Call show_begin() first. */
void show_helmert(const struct helmert_parameters *parameters);

/* A whole PROJ string, of the inverse if `inverse`. */
void show_helmert_as_proj(const struct helmert_parameters *parameters, bool inverse);

#endif
