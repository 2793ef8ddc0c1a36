/* Writes Helmert parameters, for helmert --show and for fit3d. */
#ifndef SYNTAX_HELMERT_SHOW_H
#define SYNTAX_HELMERT_SHOW_H

#include "geodesy/helmert.h"

#define CONVENTIONS "position_vector|coordinate_frame"

/* Call show_begin() first. */
void show_helmert(const struct helmert_parameters *parameters);

/* A whole PROJ string, of the inverse if `inverse`. */
void show_helmert_as_proj(const struct helmert_parameters *parameters, bool inverse);

#endif
