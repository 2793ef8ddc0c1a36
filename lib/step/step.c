#include "step/step.h"

#include "cli/show.h"
#include "io/failure.h"

const struct shape LAT_LON = {.kind = KIND_GEO, .count = 2};
const struct shape LAT_LON_HEIGHT = {.kind = KIND_GEO, .count = 3, .optional_height = true};
const struct shape EAST_NORTH = {.kind = KIND_GRID, .count = 2};
const struct shape PLANE_XY = {.kind = KIND_PLANE, .count = 2};
const struct shape GEOCENTRIC_XYZ = {.kind = KIND_ECEF, .count = 3};
const struct shape XYZ_AND_YEAR = {.kind = KIND_ECEF, .count = 4};

const struct param_row ORDER_PARAMS[] = {
    {"order", PARAM_CHOICE, "en or ne: the axis order that the keys are for", "en|ne"},
    {"control", PARAM_TEXT, NULL, NULL},
    {0},
};

void step_set(struct step *step, struct signature signature, const struct kernel *kernel,
              const void *prepared, size_t size)
{
    step->signature.reads = signature.reads;
    step->signature.result = signature.result;
    step->signature.writes = signature.writes;
    step->signature.turned = signature.turned;
    step->kernel = kernel;
    step->prepared = memcpy(resize_array(step->prepared, 1, size), prepared, size);
}

static void read_control(const struct params *params, struct extent control[2])
{
    const struct param *const param = param_find(params, "control");
    double corners[8] = {0};
    const bool is_given = param && span_choice(span_of(param->text), "none") < 0;
    bool is_sound = !is_given || param_list(param, COORDINATE, corners, 8) == 8;
    for (size_t side = 0; side < 2; side++) {
        const double *const box = corners + 4 * side;
        control[side] = (struct extent){is_given, {box[0], box[1]}, {box[2], box[3]}};
        is_sound &= box[0] <= box[2] && box[1] <= box[3];
    }
    if (!is_sound)
        params_refuse(params, param,
                      "expected xmin,ymin,xmax,ymax of the source and then of the target, or none");
}

void step_prepare(struct step *step)
{
    step->source = step->target = (struct datum_figures){{0, 0}, 0};
    step->signature = (struct signature){0};
    step->judges.before = step->judges.after = NULL;
    const struct params *params = &step->command.params;
    step->order = ORDER_UNKNOWN;
    if (param_find(params, "order"))
        step->order = param_is(params, "order", "en") ? EAST_FIRST : NORTH_FIRST;
    read_control(params, step->control);
    step->filter->prepare(step);
    const enum kind kind = step->signature.reads.kind;
    if (kind != KIND_PLANE && kind != KIND_ECEF)
        params_forbid(params, "order control",
                      "is for plane coordinates, and this step reads none");
    step->swaps_axes = param_find(params, "axes");
}

void show_order(enum axis_order order)
{
    if (order != ORDER_UNKNOWN)
        show_text("order", order == EAST_FIRST ? "en" : "ne");
}

void show_control(struct extent source, struct extent target)
{
    if (source.limited)
        show_list("control",
                  (const double[]){source.min[0], source.min[1], source.max[0], source.max[1],
                                   target.min[0], target.min[1], target.max[0], target.max[1]},
                  8);
}

void step_show(struct step *step, bool inverse)
{
    step->filter->show(step, inverse);
    if (show_is_for_proj())
        return;
    const bool is_reversed = inverse || step->command.negate;
    show_control(step->control[is_reversed], step->control[!is_reversed]);
    if (param_find(&step->command.params, "order"))
        show_order(step->order);
    if (step->swaps_axes)
        show_text("axes", "swap");
}
