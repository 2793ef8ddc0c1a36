#include "syntax/filters.h"

#include "cli/show.h"
#include "filter/loop.h"
#include "io/failure.h"
#include "syntax/ellipsoid_keys.h"
#include "syntax/pipeline/show.h"

const struct param_row ORDER_PARAMS[] = {
    {"order", PARAM_CHOICE, "en or ne: the axis order that the keys are for", "en|ne"},
    {"control", PARAM_TEXT, NULL, NULL},
    {0},
};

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

static struct step_spec filter_read(const struct filter *filter, struct command *command)
{
    const struct params *params = &command->params;
    struct step_spec spec = {.inverse = filter->tool.is_inverse || command->inverse,
                             .orders = command_orders(command),
                             .exchanges_axes = param_find(params, "axes"),
                             .typed.interpolation = param_kept(params, "interpolation")};
    struct extent control[2];
    if (param_find(params, "order"))
        spec.fitted_order = param_is(params, "order", "en") ? EAST_FIRST : NORTH_FIRST;
    read_control(params, control);
    spec.control[0] = control[command->negate];
    spec.control[1] = control[!command->negate];
    if (filter->read)
        filter->read(command, &spec);
    return spec;
}

void refuse_fault(const struct params *params, struct step_fault fault)
{
    static const char *const keys[] = {[IN_PARAMETERS] = "",
                                       [IN_ELLIPSOID] = ELLIPSOID_KEYS,
                                       [IN_UNIT] = "units",
                                       [IN_AXES] = "axis",
                                       [IN_PREFIX] = "prefix",
                                       [IN_SOURCE_HEIGHTS] = "in",
                                       [IN_GRID_NAMES] = "grid geoid velocity"};
    if (!fault.text)
        return;
    if (fault.subject == IN_GRID_FILE)
        fail(STATUS_TROUBLE, "%s", fault.text);
    if (fault.subject == IN_USE || !params)
        refuse_command("%s", fault.text);
    params_refuse(params, param_find(params, keys[fault.subject]), "%s", fault.text);
}

void step_set(struct step *step, struct signature signature, const struct kernel *kernel,
              const void *prepared, size_t size)
{
    step->signature.reads = signature.reads;
    step->signature.result = signature.result;
    step->signature.writes = signature.writes;
    step->signature.turned = signature.turned;
    step->kernel = kernel;
    step->prepared = memcpy(resize_array(NULL, 1, size), prepared, size);
}

void step_prepare_command(struct step *step)
{
    const struct filter *filter = step->filter;
    struct command *command = &step->command;
    const struct step_spec spec = filter_read(filter, command);
    step_free(step);
    if (filter->read) {
        refuse_fault(&command->params, step_prepare(step, &spec, command->show));
        if (filter->check)
            filter->check(command, step);
    } else {
        memset(step, 0, offsetof(struct step, filter));
        step->spec = spec;
        step->order = spec.fitted_order;
        filter->prepare(step);
        step->inverse = command->inverse;
        step->spec.orders = command_orders(command);
    }
    const enum kind kind = step->signature.reads.kind;
    if (kind != KIND_PLANE && kind != KIND_ECEF)
        params_forbid(&command->params, "order control",
                      "is for plane coordinates, and this step reads none");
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

static void show_hold(const struct step_spec *spec, bool inverse)
{
    const bool saves = spec->restores == inverse;
    if (show_is_for_proj()) {
        pipeline_show_hold(saves, spec->kind == STEP_HOLD_HEIGHT);
        return;
    }
    show_begin(step_name(spec), NULL);
    show_text("hold", saves ? "save" : "restore");
}

void step_show(struct step *step, bool inverse)
{
    if (step->spec.kind == STEP_HOLD_POSITION || step->spec.kind == STEP_HOLD_HEIGHT)
        show_hold(&step->spec, inverse);
    else
        step->filter->show(step, inverse);
    if (show_is_for_proj())
        return;
    show_control(step->spec.control[inverse], step->spec.control[!inverse]);
    show_order(step->spec.fitted_order);
    if (step->spec.exchanges_axes)
        show_text("axes", "swap");
}

int filter_main(const struct filter *filter, int argc, char **argv)
{
    static struct step step;
    struct chain chain = {.count = 1, .step = {&step}};
    step.filter = filter;
    command_parse(&step.command, &filter->tool, argc, argv);
    step_prepare_command(&step);
    params_forbid(&step.command.params, "axes", "is for a step of geochain");
    const bool for_proj = option_given(&step.command.options, OPT_SHOW_PROJ);
    if (step.command.show)
        show_start(&step.command);
    if (for_proj && filter->needs_pipeline) {
        chain_join(&chain, &step.command);
        pipeline_show(&chain, &step.command);
        return show_end();
    }
    if (step.command.show) {
        show_choose(for_proj ? AS_PROJ : AS_FILE);
        step_show(&step, step.inverse);
        return show_end();
    }
    chain_join(&chain, &step.command);
    return loop_run(&step.command, &chain, NULL);
}
