/* A system as a PROJ string. */
#ifndef SYSTEM_PROJ_STRING_H
#define SYSTEM_PROJ_STRING_H

#include "syntax/proj_words.h"
#include "system/definition.h"

/* Refuses the command unless every word is understood. */
struct definition definition_from_proj(struct proj_words words, struct store *store);

/* The shift of +towgs84 and of WKT's TOWGS84, which both turn as a position vector. */
struct own_shift shift_to_wgs84(const double values[7], struct store *store);

#endif
