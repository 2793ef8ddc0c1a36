#include "syntax/filters.h"

#include "cli/show.h"
#include "filter/loop.h"
#include "io/failure.h"
#include "io/notice.h"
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

struct step_spec filter_read(const struct filter *filter, struct command *command)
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
    filter->read(command, &spec);
    return spec;
}

void refuse_fault(const struct params *params, struct step_fault fault)
{
    static const char *const keys[] = {
        [IN_PARAMETERS] = "",       [IN_ELLIPSOID] = ELLIPSOID_KEYS,
        [IN_SCALE] = "s towgs84",   [IN_UNIT] = "units",
        [IN_AXES] = "axis",         [IN_PREFIX] = "prefix",
        [IN_SOURCE_HEIGHTS] = "in", [IN_GRID_NAMES] = "grid geoid velocity model"};
    if (!fault.text)
        return;
    if (fault.subject == IN_GRID_FILE)
        fail(STATUS_TROUBLE, "%s", fault.text);
    if (fault.subject == IN_USE || !params)
        refuse_command("%s", fault.text);
    params_refuse(params, param_find(params, keys[fault.subject]), "%s", fault.text);
}

void filter_add_step(const struct filter *filter, struct chain *chain,
                     const struct command *command, const struct step_spec *spec)
{
    refuse_fault(&command->params, chain_add(chain, spec));
    const struct step *step = chain->step[chain->count - 1];
    if (filter->check)
        filter->check(command, step);
    const enum kind kind = step->signature.reads.kind;
    if (kind != KIND_PLANE && kind != KIND_ECEF)
        params_forbid(&command->params, "order control",
                      "is for plane coordinates, and this step reads none");
}

void filter_join(struct chain *chain, const struct command *run)
{
    refuse_fault(
        NULL, chain_join(chain, command_orders(run), option_given(&run->options, OPT_KEEP_HEIGHT)));
    chain_find_mismatches(chain, warning);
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
        pipeline_show_hold(saves, spec->kind == &STEP_HOLD_HEIGHT);
        return;
    }
    show_begin(step_name(spec), NULL);
    show_text("hold", saves ? "save" : "restore");
}

/* A fit's table has its own order, whatever the user has said. */
static void show_step_options(const struct step *step, bool has_inverse_option)
{
    const struct axis_orders said = step->spec.orders;
    const bool is_plane = step->signature.reads.kind == KIND_PLANE;
    sink_printf(show_sink(), "%s%s%s", has_inverse_option ? " -I" : "",
                said.angles == EAST_FIRST ? " --lonlat" : "",
                said.grid == NORTH_FIRST && !is_plane ? " --ne" : "");
}

/* A line of a job goes back by -I, or by its filter's twin. */
void filter_show(const struct filter *filter, const struct step *step)
{
    const struct step_spec *spec = &step->spec;
    const bool has_inverse_option = step->inverse && show_form() == AS_STEP && !filter->tool.twin,
               inverse = step->inverse && !has_inverse_option;
    if (spec->kind == &STEP_HOLD_POSITION || spec->kind == &STEP_HOLD_HEIGHT)
        show_hold(spec, inverse);
    else
        filter->show(step, inverse);
    if (show_is_for_proj())
        return;
    show_control(spec->control[inverse], spec->control[!inverse]);
    show_order(spec->fitted_order);
    if (spec->exchanges_axes)
        show_text("axes", "swap");
    if (show_form() == AS_STEP)
        show_step_options(step, has_inverse_option);
}

int filter_main(const struct filter *filter, int argc, char **argv)
{
    static struct command command;
    static struct chain chain;
    command_parse(&command, &filter->tool, argc, argv);
    const struct step_spec spec = filter_read(filter, &command);
    const bool for_proj = option_given(&command.options, OPT_SHOW_PROJ);
    chain_empty(&chain, command.show);
    filter_add_step(filter, &chain, &command, &spec);
    params_forbid(&command.params, "axes", "is for a step of geochain");
    if (!command.show) {
        filter_join(&chain, &command);
        return loop_run(&command, &chain);
    }
    show_start(&command);
    if (for_proj && filter->needs_pipeline) {
        filter_join(&chain, &command);
        pipeline_show(&chain, &filter, &command, false);
    } else {
        show_choose(for_proj ? AS_PROJ : AS_FILE);
        filter_show(filter, chain.step[0]);
    }
    return show_end();
}
