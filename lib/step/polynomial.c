/* Polynomials in two coordinates, of which the affine is the simplest. */
#include "step/step.h"

static struct step_fault prepare_affine(struct step *step)
{
    struct affine affine = step->spec.affine;
    if (step->inverse && !affine_invert(&affine))
        return fault_in(
            IN_PARAMETERS,
            "singular: it maps the plane onto a line, so it has no inverse; check the parameters");
    step->signature = (struct signature){PLANE_XY, KIND_PLANE, .writes = WRITES_XY};
    return step_set_kernel(step, &AFFINE, &affine, sizeof affine);
}

static struct step_fault prepare_polynomial(struct step *step)
{
    const struct polynomial *terms = step->spec.polynomial.terms;
    const struct shape reads = terms->geographic ? LAT_LON : PLANE_XY;
    step->signature = (struct signature){reads, reads.kind, .writes = WRITES_XY};
    return step_set_kernel(step, step->inverse ? &POLYNOMIAL_INVERSE : &POLYNOMIAL_FORWARD, terms,
                           sizeof *terms);
}

static struct step_fault prepare_madrid(struct step *step)
{
    step->signature = (struct signature){LAT_LON_HEIGHT, KIND_GEO, .writes = WRITES_XY};
    return step_set_kernel(step, step->inverse ? &MADRID_INVERSE : &MADRID_FORWARD,
                           &step->spec.madrid, sizeof step->spec.madrid);
}

const struct step_kind STEP_AFFINE = {prepare_affine, "affine2d", NULL};
const struct step_kind STEP_POLYNOMIAL = {prepare_polynomial, "polyxform", NULL};
const struct step_kind STEP_MADRID = {prepare_madrid, "polyxform", NULL};
