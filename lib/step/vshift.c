#include "cli/show.h"
#include "grid/interpolate.h"
#include "step/grid_keys.h"
#include "step/operations.h"

static const struct param_row PARAMS[] = {
    {"offset offset_after", PARAM_METRES, "added before, and after, a change of direction (m)",
     NULL},
    {"in out", PARAM_CHOICE, "height (default) or depth", "height|depth"},
    {"in_units out_units", PARAM_UNIT, "m (default), ft, us-ft", NULL},
    {"geoid|grids", PARAM_TEXT, "a GTX file: ellipsoidal to levelled heights", NULL},
    {"multiplier", PARAM_CHOICE, NULL, "-1|1"},
    {0},
};

static struct vertical_offset read_offset(const struct params *params, bool inverse)
{
    const struct vertical_offset offset = {
        .in_unit = param_number(params, "in_units", 1),
        .before = param_number(params, "offset", 0),
        .direction = param_is(params, "in", "depth") == param_is(params, "out", "depth") ? 1 : -1,
        .after = param_number(params, "offset_after", 0),
        .out_unit = param_number(params, "out_units", 1),
    };
    return inverse ? vertical_offset_inverse(offset) : offset;
}

static void prepare(struct step *step)
{
    struct command *command = &step->command;
    const struct params *params = &command->params;
    params_require(params, NULL, "no parameters; give offset=, geoid= or units, or -f FILE");
    /* PROJ's +multiplier=1 adds the grid, which is the inverse. */
    command->inverse ^= param_is(params, "multiplier", "1");
    const struct vertical_offset offset = read_offset(params, command->inverse);
    step->keeps_earth = true;
    if (!param_find(params, "geoid")) {
        params_forbid(params, "multiplier", "needs a geoid");
        step_set(
            step,
            (struct signature){
                {.kind = KIND_HEIGHT,
                 .count = 3,
                 .heights = param_is(params, command->inverse ? "out" : "in", "depth") ? DEPTHS
                                                                                       : LEVELLED},
                KIND_HEIGHT,
                WRITES_Z,
                0},
            &VERTICAL_OFFSET, &offset, sizeof offset);
        return;
    }
    if (param_is(params, "in", "depth"))
        params_forbid(params, "in",
                      "a geoid applies to ellipsoidal heights; from depths use -I out=depth");
    const struct geoid_shift geoid = {command_grids(command, "geoid", FOR_GEOID), offset};
    const enum height_sort heights = !command->inverse                  ? ELLIPSOIDAL
                                     : param_is(params, "out", "depth") ? DEPTHS
                                                                        : LEVELLED;
    step_set(step,
             (struct signature){
                 {.kind = KIND_GEO, .count = 3, .heights = heights}, KIND_GEO, WRITES_Z, 0},
             command->inverse ? &GEOID_INVERSE : &GEOID_FORWARD, &geoid, sizeof geoid);
}

static void show(struct step *step, bool inverse)
{
    const struct params *params = &step->command.params;
    const struct vertical_offset offset = read_offset(params, inverse);
    if (inverse && param_find(params, "geoid"))
        show_refuse_inverse();
    show_begin("vshift", NULL);
    show_text("in", param_text(params, inverse ? "out" : "in", "height"));
    show_text("out", param_text(params, inverse ? "in" : "out", "height"));
    show_unit("in_units", offset.in_unit);
    show_unit("out_units", offset.out_unit);
    show_numbers("offset offset_after", (const double[]){offset.before, offset.after});
    if (param_find(params, "geoid"))
        show_grids(&step->command, "geoid");
}

const struct operation VSHIFT_OPERATION = {
    .tool =
        {
            .name = "vshift",
            .summary = "Changes heights or depths: a b h -> a b h, or one column.",
            .example = "echo BM7 100.00 | vshift in_units=ft out=depth offset=2m -p 2",
            .options = FILTER_OPTIONS | ANGLES_IN_OPTIONS | OPTION(INVERSE),
            .tables = {PARAMS},
            .proj = "vgridshift",
        },
    .prepare = prepare,
    .show = show,
};
