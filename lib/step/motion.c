/* Points that move with the ground from one year to another. */
#include "geodesy/plates.h"
#include "grid/shift.h"
#include "step/step.h"

static struct interval interval_of(const struct motion_spec *spec)
{
    const double own = spec->year == 0;
    if (spec->year_out != 0)
        return (struct interval){spec->year_out - spec->year, -own};
    if (spec->epoch != 0)
        return (struct interval){spec->year - spec->epoch, own};
    return (struct interval){spec->span, 0};
}

static struct step_fault prepare_motion(struct step *step)
{
    static const struct kernel *const fields[] = {[OF_PLATE] = &PLATE_VELOCITY,
                                                  [OF_GRID] = &GRID_VELOCITY_FIELD,
                                                  [GIVEN_LOCAL] = &LOCAL_VELOCITY,
                                                  [GIVEN_GEOCENTRIC] = &GEOCENTRIC_VELOCITY};
    const struct motion_spec *spec = &step->spec.motion;
    const struct velocity *velocity = &spec->velocity;
    struct motion motion = {.field = fields[velocity->source],
                            .ellipsoid = geocentric_prepare((struct ellipsoid){GRS80_FIGURES}, 0),
                            .interval = interval_of(spec),
                            .new_year = spec->year == 0 ? spec->year_out : 0,
                            .inverse = step->inverse};
    memcpy(motion.vector, velocity->vector, sizeof motion.vector);
    if (motion.new_year != 0 && motion.inverse)
        return fault_in(IN_USE, "there is no way back, because t_out= has replaced each point's "
                                "year; give the year to go back to with t=");
    step->signature = (struct signature){
        motion.interval.own != 0 ? XYZ_AND_YEAR : GEOCENTRIC_XYZ, KIND_ECEF,
        motion.new_year != 0 ? WRITES_XYZ | WRITES_YEAR : WRITES_XYZ, .new_year = motion.new_year};
    step->signature.reads.outdates_year = spec->year_out != 0 && spec->year != 0;
    step->judges.before = velocity->source == GIVEN_GEOCENTRIC ? &JUDGE_SURFACE : &JUDGE_ON_EARTH;
    const struct step_fault fault = velocity->source == OF_GRID
                                        ? step_load_grids(step, &velocity->files, GRID_VELOCITY)
                                        : NO_FAULT;
    const struct grid_motion prepared = {motion, step->grids};
    return fault.text ? fault : step_set_kernel(step, &MOTION, &prepared, sizeof prepared);
}

const struct step_kind STEP_MOTION = {prepare_motion, "epochshift", NULL};
