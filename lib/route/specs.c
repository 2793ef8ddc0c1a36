#include "route/specs.h"

#include "epsg/parts.h"
#include "epsg/values.h"
#include "io/keep.h"
#include "io/message.h"
#include "syntax/helmert.h"

static struct step_spec spec_of_file(const struct operation *operation)
{
    message_set_place("via=: ");
    const struct step_spec spec = helmert_from_file(operation->file, operation->year);
    message_set_place("%s", "");
    return spec;
}

static struct step_spec helmert_spec(const struct operation *operation)
{
    struct step_spec spec = {&STEP_HELMERT, .helmert = {.year = 0}};
    if (operation->file)
        return spec_of_file(operation);
    if (operation->own_shift)
        memcpy(spec.helmert.parameters.value, operation->own_shift->values,
               sizeof spec.helmert.parameters.value);
    else
        spec = spec_of_entry(&operation->entry);
    spec.helmert.year = operation_takes_year(operation) ? operation->year : 0;
    return spec;
}

static struct step_spec plain_spec(const struct operation *operation)
{
    return spec_of_entry(&operation->entry);
}

/* One that the catalogue lacks is the user's word that two datums are the same. An offset of the
 * height is a geoid, which a route has apart. */
static struct step_spec offset_spec(const struct operation *operation)
{
    if (span_is_empty(operation->entry.id))
        return spec_of_same_angles(operation->own_figures[0], operation->own_figures[1]);
    struct step_spec spec = plain_spec(operation);
    spec.offset.height = 0;
    spec.offset.changes_height = false;
    return spec;
}

struct step_spec spec_of_same_angles(struct datum_figures from, struct datum_figures to)
{
    return (struct step_spec){&STEP_OFFSET, .offset = {.lon = (from.meridian - to.meridian) * 3600,
                                                       .changes_datum = true}};
}

static struct grid_file file_of(const struct operation *operation)
{
    return operation->file ? (struct grid_file){span_of(operation->file), .multiplier = 1}
                           : grid_file_of(&operation->entry);
}

static struct step_spec grid_spec(const struct operation *operation)
{
    const struct grid_file file = file_of(operation);
    return (struct step_spec){&STEP_GRID, .grid.files.names = keep_text(file.name),
                              .inverse = file.reversed};
}

/* One that starts from the points' own year is the way back from its epoch. A span is rounded so
 * that
 * --show gives the digits of its epochs. */
static struct step_spec velocity_spec(const struct operation *operation)
{
    const double *const epochs = operation->entry.traits.epochs;
    struct motion_spec motion = {{OF_GRID, .files.names = keep_text(file_of(operation).name)},
                                 .span = round((epochs[1] - epochs[0]) * 1e6) / 1e6};
    if (epochs[0] == 0)
        motion = (struct motion_spec){motion.velocity, operation->year, .epoch = epochs[1]};
    return (struct step_spec){&STEP_MOTION, .motion = motion, .inverse = epochs[0] == 0};
}

static struct step_spec deformation_spec(const struct operation *operation)
{
    const struct grid_file file = file_of(operation);
    return (struct step_spec){&STEP_DEFORMATION,
                              .deformation = {{.names = keep_text(file.name)}, operation->year},
                              .inverse = file.reversed};
}

/* Metres need no mention. */
struct height_side side_of_axis(struct height_axis axis)
{
    return (struct height_side){axis.direction == DOWNWARD ? DEPTHS : LEVELLED,
                                axis.unit == 1 ? 0 : axis.unit};
}

static struct step_spec between_axes(struct step_spec spec, const struct operation *operation)
{
    spec.height.in = side_of_axis(operation_axis(operation, 0));
    spec.height.out = side_of_axis(operation_axis(operation, 1));
    return spec;
}

static struct step_spec height_grid_spec(const struct operation *operation)
{
    const struct grid_file file = file_of(operation);
    const bool is_geoid = operation_is_geoid(operation);
    const enum grid_kind geoid =
        operation->entry.traits.is_mislabelled ? GRID_OF_HEIGHTS : GRID_GEOID;
    const struct height_spec height = {.files.names = keep_text(file.name),
                                       .content = is_geoid ? geoid : GRID_VERTICAL,
                                       .factor = is_geoid ? -file.multiplier : file.multiplier};
    return between_axes(
        (struct step_spec){&STEP_HEIGHT_GRID, .height = height, .inverse = file.reversed},
        operation);
}

static struct step_spec height_offset_spec(const struct operation *operation)
{
    return between_axes(plain_spec(operation), operation);
}

static struct step_spec flat_geoid_spec(const struct operation *operation)
{
    struct step_spec spec = height_offset_spec(operation);
    spec.height.in.sort = ELLIPSOIDAL;
    return spec;
}

/* A new kind of operation is a row of this table. */
struct step_spec spec_of_operation(const struct operation *operation)
{
    static struct step_spec (*const of_kind[])(const struct operation *operation) = {
        [ENTRY_HELMERT] = helmert_spec,
        [ENTRY_GRID] = grid_spec,
        [ENTRY_GEOCENTRIC_GRID] = grid_spec,
        [ENTRY_VELOCITY] = velocity_spec,
        [ENTRY_DEFORMATION] = deformation_spec,
        [ENTRY_OFFSET] = offset_spec,
        [ENTRY_PLANE] = plain_spec,
        [ENTRY_PLANE_GRID] = grid_spec,
        [ENTRY_GEOID] = height_grid_spec,
        [ENTRY_FLAT_GEOID] = flat_geoid_spec,
        [ENTRY_VERTICAL_GRID] = height_grid_spec,
        [ENTRY_VERTICAL_OFFSET] = height_offset_spec,
        [ENTRY_VERTICAL_SLOPE] = plain_spec,
    };
    struct step_spec spec = of_kind[operation->entry.kind](operation);
    spec.inverse ^= operation->inverse;
    return spec;
}

struct step_spec spec_of_projection(const struct system *system, bool inverse)
{
    const bool is_mercator = system->map.projection == &TRANSVERSE_MERCATOR;
    return (struct step_spec){is_mercator ? &STEP_TRANSVERSE_MERCATOR : &STEP_MAP,
                              .map = system->map, .inverse = inverse};
}

struct step_spec spec_of_site_grid(const struct system *system, bool inverse)
{
    return (struct step_spec){&STEP_AFFINE, .affine = *system->site, .inverse = inverse,
                              .fitted_order = EAST_FIRST};
}
