#include "route/operation.h"

#include "epsg/parts.h"
#include "epsg/values.h"

#include <math.h>

struct operation operation_of_user(enum entry_kind kind, const char *name)
{
    const struct span nothing = span_of("");
    return (struct operation){
        .entry = {.id = nothing,
                  .kind = kind,
                  .name = span_of(name),
                  .accuracy = INFINITY,
                  .areas = nothing,
                  .words = nothing,
                  .reason = nothing,
                  .status = nothing,
                  .traits.has_heights = true},
        .is_given = true,
    };
}

bool operation_start_at(struct operation *operation, long datum)
{
    const int side = entry_side_at(&operation->entry, datum);
    operation->inverse = side != 0;
    return side >= 0 && operation_to(operation) != 0;
}

struct datum_figures operation_figures(const struct operation *operation, int side)
{
    const long code = side ? operation->entry.target : operation->entry.source;
    if (code == 0)
        return operation->own_figures[side];
    const struct entry system = catalogue_get(code);
    return figures_of_row(
        (entry_is_projected(&system) ? catalogue_get(system.source) : system).words);
}

struct height_axis operation_axis(const struct operation *operation, int side)
{
    if (side == 1 && operation->own_axis.unit != 0)
        return operation->own_axis;
    if (side == 0 && operation_is_geoid(operation))
        return (struct height_axis){.unit = 0};
    const struct entry system =
        catalogue_get(side ? operation->entry.target : operation->entry.source);
    return axis_of_entry(&system);
}

bool operations_match(const struct operation *one, const struct operation *other)
{
    return one->entry.kind == other->entry.kind &&
           span_equals_ignoring_case(one->entry.id, other->entry.id) &&
           span_equals_ignoring_case(one->entry.name, other->entry.name);
}

static bool some_part_is(const struct entry *operation, bool (*test)(const struct entry *part))
{
    struct parts parts;
    entry_parts(operation, &parts);
    for (int i = 0; i < parts.count; i++)
        if (test(&parts.at[i].entry))
            return true;
    return false;
}

static bool is_timed(const struct entry *part)
{
    return part->traits.is_timed;
}

static bool is_flat(const struct entry *part)
{
    return !kind_is_geocentric(part->kind) && !kind_is_for_heights(part->kind) &&
           !part->traits.has_heights;
}

static bool is_model(const struct entry *part)
{
    return part->kind == ENTRY_PLANE_GRID ||
           (kind_is_geocentric(part->kind) && has_grid_file(part));
}

bool entry_has_grid(const struct entry *operation)
{
    return some_part_is(operation, has_grid_file);
}

bool entry_has_model(const struct entry *operation)
{
    return some_part_is(operation, is_model);
}

bool entry_needs_year(const struct entry *operation)
{
    return some_part_is(operation, is_timed);
}

bool operation_takes_year(const struct operation *operation)
{
    return entry_needs_year(&operation->entry) ||
           (operation->file && operation->entry.kind == ENTRY_HELMERT);
}

bool entry_carries_heights(const struct entry *operation)
{
    return !some_part_is(operation, is_flat);
}

bool entry_misses_epoch(const struct entry *operation, double year)
{
    return operation->traits.epoch != 0 && fabs(year - operation->traits.epoch) > 1;
}

double entry_accuracy(const struct entry *operation, double year)
{
    return entry_misses_epoch(operation, year) ? INFINITY : operation->accuracy;
}

double entry_released_accuracy(const struct entry *operation, double year)
{
    const bool is_revised = operation->traits.is_revised && !entry_misses_epoch(operation, year);
    return is_revised ? operation->traits.released_accuracy : entry_accuracy(operation, year);
}
