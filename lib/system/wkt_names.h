/* Projections and their parameters by their names in well-known text. */
#ifndef SYSTEM_WKT_NAMES_H
#define SYSTEM_WKT_NAMES_H

#include "syntax/map_methods.h"
#include "system/brackets.h"

/* What a parameter gives: the angles, then the lengths, and then plain numbers. */
enum slot {
    LATITUDE,
    NATURAL_LATITUDE,
    LONGITUDE,
    PARALLEL_1,
    PARALLEL_2,
    AZIMUTH,
    GRID_ANGLE,
    FALSE_EASTING,
    FALSE_NORTHING,
    HEIGHT,
    SEMI_MAJOR,
    SEMI_MINOR,
    CENTRE_SOUTHING,
    CENTRE_WESTING,
    SCALE,
    X_SCALE,
    Y_SCALE,
    SPHERE_TYPE,
    C1,
    SLOT_COUNT = C1 + 10
};

static inline bool slot_is_angle(int slot)
{
    return slot < FALSE_EASTING;
}

static inline bool slot_is_length(int slot)
{
    return !slot_is_angle(slot) && slot < SCALE;
}

/* The others are in metres, or have no unit. */
static inline bool slot_is_in_own_unit(int slot)
{
    return slot < SEMI_MAJOR;
}

struct wkt_parameter {
    int slot;
    const char *names;
};

/* By one of the codes that a method lists. */
const struct wkt_parameter *wkt_parameter_of(struct span code);

/* EPSG's codes and names for the affine of a site grid, and for its terms up to a null. */
#define AFFINE_METHOD "9624|Affine parametric transformation"
extern const char *const AFFINE_TERMS[];

/* The value of a parameter that has no effect, or that the projection has built in. */
double slot_neutral_value(int slot);

/* Each refuses the command if it does not know the node. `traits` gets those of WKT's method. */
const struct map_method *wkt_find_method(const struct item *node, unsigned *traits);
int wkt_find_slot(const struct item *parameter);

#endif
