#include "step/step.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

const struct shape LAT_LON = {.kind = KIND_GEO, .count = 2};
const struct shape LAT_LON_HEIGHT = {.kind = KIND_GEO, .count = 3, .optional_height = true};
const struct shape EAST_NORTH = {.kind = KIND_GRID, .count = 2};
const struct shape PLANE_XY = {.kind = KIND_PLANE, .count = 2};
const struct shape GEOCENTRIC_XYZ = {.kind = KIND_ECEF, .count = 3};
const struct shape XYZ_AND_YEAR = {.kind = KIND_ECEF, .count = 4};

struct step_fault step_prepare(struct step *step, const struct step_spec *spec, bool is_for_show)
{
    *step = (struct step){.spec = *spec,
                          .is_for_show = is_for_show,
                          .inverse = spec->inverse,
                          .order = spec->fitted_order};
    return spec->kind->prepare(step);
}

void step_free(struct step *step)
{
    free(step->prepared);
    grid_set_free(&step->grids);
    triangle_index_free(&step->triangles);
}

const char *step_name(const struct step_spec *spec)
{
    const char *const twin = spec->kind->twin;
    return spec->inverse && twin ? twin : spec->kind->name;
}

struct step_fault fault_in(enum fault_subject subject, const char *format, ...)
{
    static char text[2 * PATH_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return (struct step_fault){text, subject};
}

struct step_fault step_set_kernel(struct step *step, const struct kernel *kernel,
                                  const void *prepared, size_t size)
{
    step->kernel = kernel;
    step->prepared = malloc(size);
    if (!step->prepared)
        return fault_in(IN_USE, "out of memory");
    memcpy(step->prepared, prepared, size);
    return NO_FAULT;
}
