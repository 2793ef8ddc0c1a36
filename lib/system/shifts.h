/* A definition's own shift, held against those of the catalogue. */
#ifndef SYSTEM_SHIFTS_H
#define SYSTEM_SHIFTS_H

#include "system/system.h"

/* Turns the rotations if the shift is one of EPSG's in the other convention, as many old files have
 * it. `datum` is 0 if it is not known, and any datum on that ellipsoid may then be meant. */
void shift_mend_signs(struct own_shift *shift, long datum, struct ellipsoid ellipsoid);

#endif
