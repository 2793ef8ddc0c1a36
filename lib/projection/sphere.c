#include "projection/sphere.h"

struct conformal_sphere gauss_sphere(struct ellipsoid ellipsoid, double latitude)
{
    const struct sincos lat = sincos_degrees(latitude);
    const double e2 = eccentricity_squared(ellipsoid), excess = e2 / (1 - e2) * lat.cos * lat.cos;
    const double factor = sqrt(1 + excess * lat.cos * lat.cos);
    struct conformal_sphere sphere = {conformal_of(ellipsoid),
                                      factor,
                                      0,
                                      ellipsoid.a * sqrt(1 - e2) / (1 - e2 * lat.sin * lat.sin),
                                      {lat.sin / factor, lat.cos * sqrt(1 + excess) / factor}};
    sphere.shift =
        isometric_of_sphere(sphere.centre) - factor * isometric_of(&sphere.ellipsoid, lat);
    return sphere;
}
