/* Between X Y Z and angles, and between X Y Z and a local frame. */
#include "geodesy/topocentric.h"
#include "step/step.h"

/* No place on the ground or above it is nearer to the centre, in semi-minor axes. */
#define LEAST_RADIUS 0.99

static struct step_fault prepare_geocentric(struct step *step)
{
    const struct datum_figures figures = step->spec.figures;
    const struct geocentric ellipsoid = geocentric_prepare(figures.ellipsoid, figures.meridian);
    step->source = step->target = figures;
    step->signature = (struct signature){LAT_LON_HEIGHT, KIND_ECEF, .writes = WRITES_XYZ};
    if (step->inverse) {
        step->signature = (struct signature){GEOCENTRIC_XYZ, KIND_GEO, .writes = WRITES_XYZ};
        step->judges = (struct judges){.before = &JUDGE_SURFACE, .after = &JUDGE_HEIGHTS};
    }
    return step_set_kernel(step, step->inverse ? &GEOCENTRIC_INVERSE : &GEOCENTRIC_FORWARD,
                           &ellipsoid, sizeof ellipsoid);
}

static struct step_fault prepare_topocentric(struct step *step)
{
    static const struct shape local = {.kind = KIND_LOCAL, .count = 3};
    const struct topocentric_spec *spec = &step->spec.topocentric;
    const double *const origin = spec->origin;
    const struct geocentric ellipsoid =
        geocentric_prepare(spec->figures.ellipsoid, spec->figures.meridian);
    if (spec->is_geocentric &&
        !(hypot(hypot(origin[0], origin[1]), origin[2]) > LEAST_RADIUS * ellipsoid.b))
        return fault_in(IN_PARAMETERS,
                        "the origin is deep inside the Earth; x0= y0= z0= are geocentric, in "
                        "metres, and for angles give lat0= lon0= h0=");
    /* On another ellipsoid the same angles are another origin. */
    if (!spec->is_geocentric)
        step->source = step->target = spec->figures;
    struct topocentric frame = spec->is_geocentric ? topocentric_at_point(&ellipsoid, origin)
                                                   : topocentric_at_angles(&ellipsoid, origin);
    if (step->inverse) {
        frame = topocentric_inverse(&frame);
        step->signature = (struct signature){local, KIND_ECEF, .writes = WRITES_XYZ};
        step->judges.after = &JUDGE_SURFACE;
    } else {
        step->signature = (struct signature){GEOCENTRIC_XYZ, KIND_LOCAL, .writes = WRITES_XYZ};
        step->judges.before = &JUDGE_ON_EARTH;
    }
    return step_set_kernel(step, &TOPOCENTRIC, &frame, sizeof frame);
}

const struct step_kind STEP_GEOCENTRIC = {prepare_geocentric, "geo2ecef", "ecef2geo"};
const struct step_kind STEP_TOPOCENTRIC = {prepare_topocentric, "ecef2enu", NULL};
