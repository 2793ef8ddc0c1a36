/* Geocentric points moved from one epoch to another at a steady velocity (EPSG methods 1064, 1067
 * and 1070). */
#ifndef GEODESY_MOTION_H
#define GEODESY_MOTION_H

#include "geodesy/geocentric.h"

/* The time that passes is `years` plus `own` times the point's own year, so `own` is -1, 0 or 1. */
struct interval {
    double years, own;
};

/* A field is a kernel that replaces X Y Z by the velocity there, in metres a year. It is handed
 * this struct, or a larger one that starts with it. */
struct motion {
    const struct kernel *field;
    double vector[3]; /* for the field */
    struct geocentric ellipsoid;
    struct interval interval;
    double new_year; /* for every point; 0 if each keeps its own */
    bool inverse;
};

/* Takes a struct motion. Fails with POINT_BAD_EPOCH, or as the field does. The inverse may also
 * fail to converge. */
extern const struct kernel MOTION;

/* Fields whose vector is the velocity itself: along X, Y and Z, or east, north and up. */
extern const struct kernel GEOCENTRIC_VELOCITY, LOCAL_VELOCITY;

#endif
