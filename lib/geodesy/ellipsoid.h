/* Ellipsoids and prime meridians by name. */
#ifndef GEODESY_ELLIPSOID_H
#define GEODESY_ELLIPSOID_H

#include <stdbool.h>

/* Semi-major axis in metres and inverse flattening; rf is 0 for a sphere. */
struct ellipsoid {
    double a, rf;
};

/* What angles refer to: an ellipsoid, and a prime meridian in degrees east of Greenwich. An axis of
 * 0 means that they are not known. */
struct datum_figures {
    struct ellipsoid ellipsoid;
    double meridian;
};

#define GRS80_FIGURES 6378137, 298.257222101
#define WGS84_FIGURES 6378137, 298.257223563

/* `names` is a list of spellings with | between them. One of rf and b is 0. */
struct named_ellipsoid {
    const char *names;
    double a, rf, b;
};

struct named_meridian {
    const char *name;
    double degrees; /* east of Greenwich */
};

/* Each table ends with a null name. */
extern const struct named_ellipsoid NAMED_ELLIPSOIDS[];
extern const struct named_meridian NAMED_MERIDIANS[];

struct ellipsoid ellipsoid_from_axes(double a, double b);
struct ellipsoid ellipsoid_from_flattening(double a, double f);
double ellipsoid_flattening(struct ellipsoid ellipsoid);

/* By over a millimetre. False if either is not known. */
bool figures_differ(struct datum_figures one, struct datum_figures other);

#endif
