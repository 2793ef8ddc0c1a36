/* The names that people give to columns. */
#ifndef LAYOUT_COLUMN_NAMES_H
#define LAYOUT_COLUMN_NAMES_H

#include "text/span.h"

enum column_role {
    ROLE_NONE,
    ROLE_LAT,
    ROLE_LON,
    ROLE_EASTING,
    ROLE_NORTHING,
    ROLE_X,
    ROLE_Y,
    ROLE_Z,
    ROLE_E,
    ROLE_N,
    ROLE_B,
    ROLE_L,
    ROLE_ELLIPSOIDAL,
    ROLE_HEIGHT,
    ROLE_EPOCH,
    ROLE_COUNT
};

/* Ignores case, units and qualifiers: "GPS Latitude (deg)", "x-ecef(m)" and "X2" are all known. */
enum column_role column_role(struct span name);

/* Whether one of the name's words is among `words`, which has | between its items. */
bool column_mentions(struct span name, const char *words);

#endif
