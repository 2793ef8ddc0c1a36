/* Heights that are changed by offsets and units, by a slope, by a grid, or by a fitted surface. */
#include "geodesy/polynomial.h"
#include "grid/interpolate.h"
#include "grid/shift.h"
#include "step/step.h"

struct vertical_offset offset_of_spec(const struct height_spec *spec, bool inverse)
{
    const bool turns = (spec->in.sort == DEPTHS) != (spec->out.sort == DEPTHS);
    const struct vertical_offset offset = {metres_in(spec->in.unit), spec->before, turns ? -1 : 1,
                                           spec->after, metres_in(spec->out.unit)};
    return inverse ? vertical_offset_inverse(offset) : offset;
}

/* The two sides are those of the way forwards. */
static struct signature signature_of(enum kind kind, struct height_side in, struct height_side out,
                                     bool inverse)
{
    const struct height_side from = inverse ? out : in, to = inverse ? in : out;
    return (struct signature){
        {.kind = kind, .count = 3, .heights = from.sort, .height_unit = from.unit},
        kind,
        WRITES_Z,
        .keeps_system = true,
        .heights = {from.sort != to.sort, to.sort},
        .height_unit = to.unit};
}

/* Of a fit to levelled heights, which takes x y as they were fitted, and heights in any unit. */
static struct signature fitted_signature(bool inverse)
{
    const struct shape reads = {
        .kind = KIND_PLANE, .count = 3, .heights = inverse ? LEVELLED : ELLIPSOIDAL};
    return (struct signature){reads, KIND_PLANE, WRITES_Z, .keeps_system = true};
}

static struct step_fault prepare_height_offset(struct step *step)
{
    const struct height_spec *spec = &step->spec.height;
    const struct vertical_offset offset = offset_of_spec(spec, step->inverse);
    step->signature = signature_of(KIND_HEIGHT, spec->in, spec->out, step->inverse);
    return step_set_kernel(step, &VERTICAL_OFFSET, &offset, sizeof offset);
}

static struct step_fault prepare_height_slope(struct step *step)
{
    const struct height_side metres = {LEVELLED, 0};
    const double sign = step->inverse ? -1 : 1;
    struct vertical_slope slope = step->spec.slope;
    slope.offset *= sign;
    slope.northwards *= sign;
    slope.eastwards *= sign;
    step->signature = signature_of(KIND_GEO, metres, metres, step->inverse);
    return step_set_kernel(step, &VERTICAL_SLOPE, &slope, sizeof slope);
}

static struct step_fault prepare_height_surface(struct step *step)
{
    struct polynomial surface = *step->spec.surface;
    for (int i = 0; i < SURFACE_TERMS && step->inverse; i++)
        surface.coefficient[0][i] = 0 - surface.coefficient[0][i];
    step->signature = fitted_signature(step->inverse);
    return step_set_kernel(step, &HEIGHT_SURFACE, &surface, sizeof surface);
}

/* The largest of the values at a few places in a grid. */
static double typical_size(const struct grid *grid)
{
    enum { SIDE = 3 };
    const double height = grid->lat_step * (double)(grid->rows - 1),
                 width = grid->lon_step * (double)(grid->columns - 1);
    double size = 0, values[2];
    for (int row = 0; row < SIDE; row++)
        for (int column = 0; column < SIDE; column++)
            if (grid_interpolate(grid, grid->south + height * (row + 0.5) / SIDE,
                                 grid->west + width * (column + 0.5) / SIDE, values) == POINT_OK)
                size = fmax(size, fabs(values[0]));
    return size;
}

/* A GTX file does not say what it holds. No two height datums are as far apart as most of the geoid
 * is from the ellipsoid. */
static bool holds_geoid(const struct height_spec *spec, const struct grid_set *grids)
{
    const double most_between_datums = 10;
    return spec->content == GRID_GEOID || grids->kind == GRID_GEOID ||
           (spec->content == GRID_OF_HEIGHTS && grids->kind == GRID_OF_HEIGHTS &&
            typical_size(grids->main.at) * fabs(spec->factor) > most_between_datums);
}

static struct step_fault prepare_height_grid(struct step *step)
{
    const struct height_spec *spec = &step->spec.height;
    const struct grid_list *grids = &step->grids.main;
    if (spec->in.sort == DEPTHS)
        return fault_in(IN_SOURCE_HEIGHTS, "a grid applies to heights; from depths use -I "
                                           "out=depth, or turn them into heights first");
    enum kind kind = KIND_GEO;
    struct step_fault fault = step_load_grids(step, &spec->files, spec->content);
    if (!fault.text && step->grids.triangulation)
        fault = step_index_triangles(step, &kind);
    if (fault.text)
        return fault;
    for (size_t i = 0; i < grids->count; i++)
        grids->at[i].largest /= fmin(fabs(spec->factor), 1);
    step->inverse ^= spec->adds_geoid;
    const struct height_side in = {spec->content == GRID_VERTICAL ? spec->in.sort : ELLIPSOIDAL,
                                   spec->in.unit};
    step->signature = signature_of(kind, in, spec->out, step->inverse);
    if (holds_geoid(spec, &step->grids))
        step->signature.reads.geoid = step->inverse ? GEOID_ADDED : GEOID_SUBTRACTED;
    if (grids->count > 0 && grids->at[0].planar) {
        step->signature = fitted_signature(step->inverse);
        step->order = step->order == ORDER_UNKNOWN ? order_of_table(&step->grids) : step->order;
    }
    const struct height_shift shift = {step->grids, spec->factor,
                                       offset_of_spec(spec, step->inverse), &step->triangles};
    return step_set_kernel(step, step->inverse ? &HEIGHT_GRID_INVERSE : &HEIGHT_GRID_FORWARD,
                           &shift, sizeof shift);
}

const struct step_kind STEP_HEIGHT_OFFSET = {prepare_height_offset, "vshift", NULL};
const struct step_kind STEP_HEIGHT_SLOPE = {prepare_height_slope, "vshift", NULL};
const struct step_kind STEP_HEIGHT_GRID = {prepare_height_grid, "vshift", NULL};
const struct step_kind STEP_HEIGHT_SURFACE = {prepare_height_surface, "vshift", NULL};
