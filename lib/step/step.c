#include "step/step.h"

#include "io/failure.h"

const struct shape LAT_LON = {.kind = KIND_GEO, .count = 2};
const struct shape LAT_LON_HEIGHT = {.kind = KIND_GEO, .count = 3, .optional_height = true};
const struct shape EAST_NORTH = {.kind = KIND_GRID, .count = 2};
const struct shape PLANE_XY = {.kind = KIND_PLANE, .count = 2};
const struct shape GEOCENTRIC_XYZ = {.kind = KIND_ECEF, .count = 3};

void step_set(struct step *step, struct signature signature, const struct kernel *kernel,
              const void *prepared, size_t size)
{
    step->signature = signature;
    step->kernel = kernel;
    step->prepared = memcpy(resize_array(step->prepared, 1, size), prepared, size);
}

void step_prepare(struct step *step)
{
    step->source = step->target = (struct earth){{0, 0}, 0};
    step->keeps_earth = false;
    step->heights.happens = false;
    step->grid_unit = step->height_unit = 0;
    step->judges.before = step->judges.after = NULL;
    step->zone.sort = NO_ZONE;
    step->filter->prepare(step);
}
