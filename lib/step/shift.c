/* Positions that are shifted by offsets or by a grid, or held while other steps run. */
#include "grid/shift.h"
#include "step/step.h"

struct step_fault prepare_offset(struct step *step)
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
    return step_set_kernel(step, &GEOGRAPHIC_OFFSET, &offset, sizeof offset);
}

/* A fit's table takes the coordinates just as the fit's parameters do, unless the user says more.
 */
static struct shape shape_of_grids(struct step *step)
{
    const struct grid_set *grids = &step->grids;
    if (grids->kind != GRID_PLANAR)
        return grids->heights.count > 0 ? LAT_LON_HEIGHT : LAT_LON;
    const enum table_axes axes = grids->main.at[0].axes;
    if (axes == AXES_OF_MAP || (axes == AXES_EAST_FIRST && step->spec.orders.grid == NORTH_FIRST))
        return EAST_NORTH;
    step->order = order_of_table(grids);
    return PLANE_XY;
}

struct step_fault prepare_grid(struct step *step)
{
    const struct step_fault fault = step_load_grids(step, &step->spec.grid.files, GRID_ANGULAR);
    if (fault.text)
        return fault;
    if (step->spec.grid.keeps_height)
        step->grids.heights.count = 0;
    const struct shape reads = shape_of_grids(step);
    step->signature =
        (struct signature){reads, reads.kind, .writes = reads.count == 3 ? WRITES_XYZ : WRITES_XY};
    return step_set_kernel(step, step->inverse ? &GRID_INVERSE : &GRID_FORWARD, &step->grids,
                           sizeof step->grids);
}

struct step_fault prepare_hold(struct step *step)
{
    static const struct shape heights = {.kind = KIND_HEIGHT, .count = 3, .heights = LEVELLED};
    const bool restores = step->spec.restores != step->inverse;
    if (step->spec.kind == STEP_HOLD_HEIGHT) {
        step->signature = (struct signature){heights, KIND_HEIGHT, WRITES_Z, .keeps_system = true};
        step->kernel = restores ? &HEIGHT_RESTORE : &HEIGHT_SAVE;
    } else {
        step->signature = (struct signature){LAT_LON, KIND_GEO, WRITES_XY, .keeps_system = true};
        step->kernel = restores ? &POSITION_RESTORE : &POSITION_SAVE;
    }
    return NO_FAULT;
}
