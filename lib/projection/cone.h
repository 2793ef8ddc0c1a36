/* A cone unrolled. Places count from where the central meridian crosses a parallel of reference,
 * and not from the apex, which for a flat cone is too far away to leave the nanometres. */
#ifndef PROJECTION_CONE_H
#define PROJECTION_CONE_H

#include "projection/latitudes.h"
#include "projection/projection.h"

struct cone {
    double constant; /* degrees on the map for one of longitude; below 0 if the apex is south */
    double radius;   /* of the parallel of reference, with the constant's sign */
    double northing; /* of that parallel */
};

/* `radius` is that of the point's parallel, over the cone's. */
INLINE struct place_on_map cone_place(const struct cone *cone, struct ratio radius, double lon)
{
    const struct sincos half = sincos_degrees(cone->constant * lon / 2);
    const double chord = 2 * radius.value * half.sin;
    return (struct place_on_map){cone->radius * (chord * half.cos),
                                 cone->northing +
                                     cone->radius * (chord * half.sin - radius.less_one)};
}

struct place_on_cone {
    struct ratio radius2; /* squared */
    double lon;
    bool inside; /* not in the gap that unrolling leaves */
};

INLINE struct place_on_cone cone_find(const struct cone *cone, double east, double north)
{
    const double u = east / cone->radius, v = (north - cone->northing) / cone->radius,
                 radius2 = u * u + (1 - v) * (1 - v);
    const double lon = atan2_degrees(u, 1 - v) / cone->constant;
    const double into_gap = (fabs(lon) - 180) * RADIANS_PER_DEGREE * cone->constant * cone->radius;
    const bool inside =
        (into_gap <= 0) | (into_gap * into_gap * radius2 <= EDGE_METRES * EDGE_METRES);
    return (struct place_on_cone){
        {radius2 > 1e-300 ? radius2 : 1e-300, u * u + v * (v - 2)}, lon, inside};
}

/* The radius on a conformal cone, at an isometric latitude above that of reference. */
INLINE struct ratio cone_conformal_radius(const struct cone *cone, double isometric, bool at_pole)
{
    const struct ratio radius = exponential(-cone->constant * isometric);
    return (struct ratio){at_pole ? 0 : radius.value, at_pole ? -1 : radius.less_one};
}

/* How a place on a conformal cone moves with its longitude, in radians, and its isometric latitude.
 */
INLINE struct place_on_map cone_motion(const struct cone *cone, double radius, double lon,
                                       double d_lon, double d_isometric)
{
    const struct sincos turn = sincos_degrees(cone->constant * lon);
    const double size = cone->constant * cone->radius * radius;
    return (struct place_on_map){size * (turn.cos * d_lon - turn.sin * d_isometric),
                                 size * (turn.sin * d_lon + turn.cos * d_isometric)};
}

/* Parallels closer than this, in degrees, count as one between them. */
#define ONE_PARALLEL 1e-4

#endif
