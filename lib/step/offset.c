/* Positions that are shifted by offsets; and positions and heights that are held while other steps
 * run. */
#include "step/step.h"

static struct step_fault prepare_offset(struct step *step)
{
    const struct offset_spec *spec = &step->spec.offset;
    const double sign = step->inverse ? -1 : 1, turn = spec->from_meridian - spec->to_meridian;
    struct geographic_offset offset = {sign * spec->lat / 3600, sign * (spec->lon / 3600 + turn),
                                       sign * spec->height, spec->area};
    /* The boxes are those of the sources of the way forwards. */
    for (int i = 0; i < offset.boxes.count && step->inverse; i++) {
        struct bounds *box = &offset.boxes.at[i];
        *box = (struct bounds){box->south - offset.lat, box->west - offset.lon,
                               box->north - offset.lat, box->east - offset.lon};
    }
    step->signature =
        (struct signature){LAT_LON_HEIGHT, KIND_GEO, spec->changes_height ? WRITES_XYZ : WRITES_XY,
                           .keeps_system = !spec->changes_datum && offset.lon == 0};
    step->in_plan = &GEOGRAPHIC_OFFSET;
    return step_set_kernel(step, &GEOGRAPHIC_OFFSET, &offset, sizeof offset);
}

static struct step_fault prepare_hold(struct step *step)
{
    static const struct shape heights = {.kind = KIND_HEIGHT, .count = 3, .heights = LEVELLED};
    const bool restores = step->spec.restores != step->inverse;
    if (step->spec.kind == &STEP_HOLD_HEIGHT) {
        step->signature = (struct signature){heights, KIND_HEIGHT, WRITES_Z, .keeps_system = true};
        step->kernel = restores ? &HEIGHT_RESTORE : &HEIGHT_SAVE;
    } else {
        step->signature = (struct signature){LAT_LON, KIND_GEO, WRITES_XY, .keeps_system = true};
        step->kernel = restores ? &POSITION_RESTORE : &POSITION_SAVE;
    }
    return NO_FAULT;
}

const struct step_kind STEP_OFFSET = {prepare_offset, "geoshift", NULL};
const struct step_kind STEP_HOLD_POSITION = {prepare_hold, "geoshift", NULL};
const struct step_kind STEP_HOLD_HEIGHT = {prepare_hold, "vshift", NULL};
