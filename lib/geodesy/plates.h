/* The ITRF2020 plate motion model: Altamimi and others (2023), Geophysical Research Letters,
 * doi 10.1029/2023GL106373. */
#ifndef GEODESY_PLATES_H
#define GEODESY_PLATES_H

#include "geodesy/motion.h"

#define PLATE_NAMES "AMUR|ANTA|ARAB|AUST|CARB|EURA|INDI|NAZC|NOAM|NUBI|PCFC|SOAM|SOMA"

/* About X, Y and Z, in milliarcseconds a year, in the order of the names. */
extern const double PLATE_ROTATIONS[][3];

/* In metres a year. */
extern const double ORIGIN_RATE_BIAS[3];

/* A field whose vector is a plate's rotation. As the authors advise, it adds the origin rate bias
 * and leaves out the vertical part. */
extern const struct kernel PLATE_VELOCITY;

#endif
