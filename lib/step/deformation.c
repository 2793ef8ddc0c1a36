/* Points that a deformation model takes from its own frame to where they are in some year. */
#include "grid/deformation.h"
#include "step/step.h"

static struct step_fault prepare_deformation(struct step *step)
{
    const struct deformation_spec *spec = &step->spec.deformation;
    const struct step_fault fault = step_load_grids(step, &spec->file, GRID_DEFORMATION);
    const struct deformation_model *model = step->grids.model;
    if (fault.text)
        return fault;
    if (model && spec->year != 0 &&
        (spec->year < model->first_year || spec->year > model->last_year))
        return fault_in(IN_USE,
                        "the deformation model is for the years %.6g to %.6g, not for %.10g",
                        model->first_year, model->last_year, spec->year);
    const struct deformation prepared = {
        model, geocentric_prepare((struct ellipsoid){GRS80_FIGURES}, 0), spec->year, step->inverse};
    step->signature = (struct signature){spec->year == 0 ? XYZ_AND_YEAR : GEOCENTRIC_XYZ, KIND_ECEF,
                                         .writes = WRITES_XYZ};
    step->judges.before = &JUDGE_ON_EARTH;
    return step_set_kernel(step, &DEFORMATION, &prepared, sizeof prepared);
}

const struct step_kind STEP_DEFORMATION = {prepare_deformation, "epochshift", NULL};
