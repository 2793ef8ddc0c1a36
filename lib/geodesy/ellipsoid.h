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
double eccentricity_squared(struct ellipsoid ellipsoid);

/* How far the surfaces of two ellipsoids lie apart at most, in metres. */
double ellipsoids_apart(struct ellipsoid one, struct ellipsoid other);

/* To a centimetre, for programs round them in different ways. */
bool meridians_agree(double one, double other);

static inline bool figures_equal(struct datum_figures one, struct datum_figures other)
{
    return ellipsoids_apart(one.ellipsoid, other.ellipsoid) == 0 && one.meridian == other.meridian;
}

/* By over a millimetre. False if either is not known. */
bool figures_differ(struct datum_figures one, struct datum_figures other);

#endif
