/* Changes of datum by parameters: Helmert's on X Y Z, and Molodensky's on angles. */
#include "step/step.h"

struct helmert_parameters helmert_of_spec(const struct helmert_spec *spec)
{
    return spec->year != 0 ? helmert_at_epoch(&spec->parameters, spec->year) : spec->parameters;
}

static bool are_finite(const double *values, int count)
{
    while (count > 0 && isfinite(values[count - 1]))
        count--;
    return count == 0;
}

struct step_fault check_helmert(const struct helmert_parameters *given)
{
    if (!are_finite(given->value, HELMERT_VALUES) || !are_finite(given->pivot, 3))
        return fault_in(IN_PARAMETERS, "the parameters are too large; check them");
    if (given->value[HELMERT_SCALE] <= -1e6)
        return fault_in(IN_SCALE, "the scale difference must be above -1000000 ppm");
    return NO_FAULT;
}

static struct step_fault prepare_helmert(struct step *step)
{
    const struct step_fault fault = check_helmert(&step->spec.helmert.parameters);
    if (fault.text)
        return fault;
    const struct helmert_timed timed = {helmert_of_spec(&step->spec.helmert), step->inverse};
    const struct helmert fixed = helmert_prepare(&timed.parameters, timed.inverse);
    const bool has_rates = helmert_has_rates(&timed.parameters);
    /* By the result, for the source may be a local frame. If both are, nothing is absurd. */
    step->judges.after = &JUDGE_SURFACE;
    step->signature = (struct signature){has_rates ? XYZ_AND_YEAR : GEOCENTRIC_XYZ, KIND_ECEF,
                                         .writes = WRITES_XYZ};
    return has_rates ? step_set_kernel(step, &HELMERT_TIMED, &timed, sizeof timed)
                     : step_set_kernel(step, &HELMERT, &fixed, sizeof fixed);
}

static struct step_fault prepare_molodensky(struct step *step)
{
    const struct molodensky *forward = &step->spec.molodensky;
    struct molodensky back = *forward;
    molodensky_negate(&back);
    step->source.ellipsoid = step->inverse ? back.source : forward->source;
    step->target.ellipsoid = step->inverse ? forward->source : back.source;
    step->signature = (struct signature){LAT_LON_HEIGHT, KIND_GEO, .writes = WRITES_XYZ};
    return step_set_kernel(step, step->inverse ? &MOLODENSKY_INVERSE : &MOLODENSKY_FORWARD, forward,
                           sizeof *forward);
}

const struct step_kind STEP_HELMERT = {prepare_helmert, "helmert", NULL};
const struct step_kind STEP_MOLODENSKY = {prepare_molodensky, "molodensky", NULL};
