/* The Helmert family: translations, position vector, coordinate frame, Molodensky-Badekas and
 * their time-dependent forms (EPSG methods 9603, 9606, 9607, 9636, 1053, 1056). */
#ifndef GEODESY_HELMERT_H
#define GEODESY_HELMERT_H

#include "geodesy/kernel.h"
#include "geodesy/matrix.h"

#include <stdbool.h>

/* Shifts in metres, rotations in arc-seconds, the scale difference in parts per million. */
enum { HELMERT_SHIFT = 0, HELMERT_ROTATION = 3, HELMERT_SCALE = 6, HELMERT_VALUES = 7 };

struct helmert_parameters {
    double value[HELMERT_VALUES];
    double rate[HELMERT_VALUES]; /* per year since `epoch` */
    double epoch;
    double pivot[3];
    bool coordinate_frame; /* otherwise position vector */
    bool exact;            /* otherwise the small-angle matrix */
};

/* target = source + shift + change (source - pivot). Keeping the identity out of the matrix leaves
 * one rounding at the size of the coordinates. */
struct helmert {
    struct matrix change;
    double shift[3], pivot[3];
};

struct helmert_timed {
    struct helmert_parameters parameters;
    bool inverse;
};

/* Ignores the rates. The inverse is that of the matrix really used, not its transpose. */
struct helmert helmert_prepare(const struct helmert_parameters *parameters, bool inverse);

/* The parameters as they stand in a year, with no rates. */
struct helmert_parameters helmert_at_epoch(const struct helmert_parameters *parameters,
                                           double year);

/* EPSG's reversal: every sign changes and the pivot stays. */
void helmert_negate(struct helmert_parameters *parameters);

/* Replaces the parameters by those of the inverse. False if it has none: with rates, or with a
 * small-angle matrix that is not the identity. */
bool helmert_invert(struct helmert_parameters *parameters);

/* Sets the three angles, in the parameters' convention, from an exact rotation matrix. */
void helmert_set_rotation(struct helmert_parameters *parameters, struct matrix rotation);

bool helmert_has_rates(const struct helmert_parameters *parameters);
bool helmert_rotates(const struct helmert_parameters *parameters);

/* Takes a struct helmert. Cannot fail. */
extern const struct kernel HELMERT;

/* Takes a struct helmert_timed and each point's epoch. Fails with POINT_BAD_EPOCH. */
extern const struct kernel HELMERT_TIMED;

#endif
