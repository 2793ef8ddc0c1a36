#include "cli/show.h"
#include "geodesy/surface.h"
#include "grid/shift.h"
#include "io/notice.h"
#include "syntax/filters.h"
#include "syntax/grid_keys.h"
#include "syntax/pipeline/show.h"
#include "syntax/polynomial_keys.h"

static const struct param_row PARAMS[] = {
    {"offset offset_after", PARAM_METRES, "added before, and after, a change of direction (m)",
     NULL},
    {"in out", PARAM_CHOICE, "height (default), depth or ellipsoidal", "height|depth|ellipsoidal"},
    {"in_units out_units", PARAM_UNIT, "m (default), ft, us-ft", NULL},
    {"geoid|grids", PARAM_TEXT, "a GeoTIFF or GTX file: ellipsoidal to levelled", NULL},
    {"grid", PARAM_TEXT, "", NULL},
    {"multiplier", PARAM_NUMBER, "or offsets to add; 0.001 for a file in mm", NULL},
    {"A0 A1 A9", PARAM_NUMBER, "", NULL},
    {"xs0 ys0 ms", PARAM_NUMBER, "or a surface to add, as fit1d writes it", NULL},
    {"extent", PARAM_TEXT, NULL, NULL},
    {"hold", PARAM_CHOICE, NULL, "save|restore"},
    {0},
};

#define OFFSET_KEYS "offset offset_after in out in_units out_units geoid grid multiplier"

static struct polynomial read_surface(const struct params *params, bool inverse)
{
    static const char only[] = "a surface has the coefficients A0 to A9";
    struct polynomial surface = {.source_scale = param_positive(params, "ms", 1),
                                 .extent = param_extent(params)};
    param_numbers(params, "xs0 ys0", surface.source_origin);
    param_coefficients(params, 'A', 0, SURFACE_TERMS - 1, surface.coefficient[0], only);
    param_coefficients(params, 'B', 0, -1, NULL, only);
    for (int i = 0; i < SURFACE_TERMS && inverse; i++)
        surface.coefficient[0][i] = 0 - surface.coefficient[0][i];
    return surface;
}

/* Sets the unit that the step writes, and returns the one that it reads. */
static double set_units(struct step *step)
{
    const struct params *params = &step->command.params;
    const double sides[] = {param_number(params, "in_units", 0),
                            param_number(params, "out_units", 0)};
    step->signature.height_unit = sides[!step->command.inverse];
    return sides[step->command.inverse];
}

static enum height_sort sort_named(const struct params *params, const char *key)
{
    if (param_is(params, key, "ellipsoidal"))
        return ELLIPSOIDAL;
    return param_is(params, key, "depth") ? DEPTHS : LEVELLED;
}

/* Sets the sort of height that the step writes, and returns the one that it reads. */
static enum height_sort set_sorts(struct step *step)
{
    const struct params *params = &step->command.params;
    const enum height_sort sides[] = {param_find(params, "geoid") ? ELLIPSOIDAL
                                                                  : sort_named(params, "in"),
                                      sort_named(params, "out")};
    step->signature.heights =
        (struct height_change){sides[0] != sides[1], sides[!step->command.inverse]};
    return sides[step->command.inverse];
}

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

/* PROJ's +grids is of either kind, and adds +multiplier times the value: above 0 that is the
 * inverse of a geoid. Returns the factor for the way forwards. */
static double read_factor(struct command *command)
{
    const struct params *params = &command->params;
    const struct param *geoid = param_find(params, "geoid");
    const double multiplier = param_number(params, "multiplier", geoid ? -1 : 1);
    if (multiplier == 0 || (geoid && fabs(multiplier) != 1 && !param_is_spelt(geoid, "grids")))
        params_forbid(params, "multiplier",
                      "a geoid is subtracted as it is; for another factor use grid=, which "
                      "multiplies its values by any number but 0 and adds them");
    command->inverse ^= geoid && multiplier > 0;
    return geoid ? -fabs(multiplier) : multiplier;
}

/* Of a fit to levelled heights. */
static struct signature fitted_signature(bool inverse)
{
    const struct shape reads = {
        .kind = KIND_PLANE, .count = 3, .heights = inverse ? LEVELLED : ELLIPSOIDAL};
    return (struct signature){reads, KIND_PLANE, WRITES_Z, .turned = 0};
}

/* Like a surface, a table of nodes takes x y as they were fitted, and heights in any unit. */
static struct signature table_signature(struct step *step, const struct grid_set *grids)
{
    const struct command *command = &step->command;
    params_forbid(&command->params, "geoid in out in_units out_units",
                  "does not go with a table of nodes; give the table a vshift grid= of its own");
    options_forbid(&command->options, ANGLES_IN_OPTIONS,
                   "does not go with a table of nodes, which reads x y as they were fitted");
    if (step->order == ORDER_UNKNOWN)
        step->order = grids_order(grids);
    return fitted_signature(command->inverse);
}

/* `geoid` is that key, which PROJ spells +grids for a file of either kind; or null. */
static enum grid_kind kind_wanted(const struct param *geoid)
{
    if (!geoid)
        return GRID_VERTICAL;
    return param_is_spelt(geoid, "grids") ? GRID_OF_HEIGHTS : GRID_GEOID;
}

/* A GTX file does not say what it holds. No two height datums are as far apart as most of the geoid
 * is from the ellipsoid. */
static bool is_geoid_shift(const struct height_shift *shift, enum grid_kind wanted)
{
    const double most_between_datums = 10;
    return wanted == GRID_GEOID || shift->grids.kind == GRID_GEOID ||
           (wanted == GRID_OF_HEIGHTS && shift->grids.kind == GRID_OF_HEIGHTS &&
            grids_typical_size(&shift->grids) * fabs(shift->factor) > most_between_datums);
}

static void set_grid(struct step *step)
{
    struct command *command = &step->command;
    const struct params *params = &command->params;
    const struct param *geoid = param_find(params, "geoid");
    const double factor = read_factor(command);
    if (param_is(params, "in", "depth"))
        params_forbid(params, "in",
                      "a grid applies to heights; from depths use -I out=depth, or turn them into "
                      "heights first");
    if (geoid && param_is(params, "out", "ellipsoidal"))
        params_forbid(params, "out", "a geoid gives levelled heights; for the way back use -I");
    const struct height_shift shift = {
        command_grids(command, geoid ? "geoid" : "grid", kind_wanted(geoid)), factor,
        read_offset(params, command->inverse)};
    for (size_t i = 0; i < shift.grids.main.count; i++)
        shift.grids.main.at[i].largest /= fmin(fabs(factor), 1);
    const enum height_sort heights = set_sorts(step);
    const bool is_geoid = is_geoid_shift(&shift, kind_wanted(geoid));
    const enum geoid_use use = command->inverse ? GEOID_ADDED : GEOID_SUBTRACTED;
    const struct signature of_angles = {{.kind = KIND_GEO,
                                         .count = 3,
                                         .heights = heights,
                                         .geoid = is_geoid ? use : NO_GEOID,
                                         .height_unit = set_units(step)},
                                        KIND_GEO,
                                        WRITES_Z,
                                        .turned = 0};
    const bool is_table = shift.grids.main.count > 0 && shift.grids.main.at[0].planar;
    step_set(step, is_table ? table_signature(step, &shift.grids) : of_angles,
             command->inverse ? &HEIGHT_GRID_INVERSE : &HEIGHT_GRID_FORWARD, &shift, sizeof shift);
}

static void prepare_surface(struct step *step)
{
    const struct command *command = &step->command;
    const struct polynomial surface = read_surface(&command->params, command->inverse);
    params_forbid(&command->params, OFFSET_KEYS " hold interpolation",
                  "does not go with a surface; give it a vshift of its own");
    options_forbid(&command->options, ANGLES_IN_OPTIONS,
                   "does not go with a surface, which reads x y as they were fitted");
    step_set(step, fitted_signature(command->inverse), &HEIGHT_SURFACE, &surface, sizeof surface);
}

static void set_hold(struct step *step)
{
    static const struct shape reads = {.kind = KIND_HEIGHT, .count = 3, .heights = LEVELLED};
    const struct params *params = &step->command.params;
    const bool saves = param_is(params, "hold", "save") != step->command.inverse;
    params_forbid(params, OFFSET_KEYS, "does not go with hold=; give it a step of its own");
    step_set(step, (struct signature){reads, KIND_HEIGHT, WRITES_Z, .turned = 0},
             saves ? &HEIGHT_SAVE : &HEIGHT_RESTORE, "", 1);
}

static void set_offset(struct step *step)
{
    const struct params *params = &step->command.params;
    params_forbid(params, "multiplier interpolation", "needs a geoid or a grid");
    const struct vertical_offset offset = read_offset(params, step->command.inverse);
    const struct shape reads = {.kind = KIND_HEIGHT,
                                .count = 3,
                                .heights = set_sorts(step),
                                .height_unit = set_units(step)};
    step_set(step, (struct signature){reads, KIND_HEIGHT, WRITES_Z, .turned = 0}, &VERTICAL_OFFSET,
             &offset, sizeof offset);
}

static void prepare(struct step *step)
{
    struct params *params = &step->command.params;
    params_require(params, NULL, "no parameters; give offset=, geoid=, grid= or units, or -f FILE");
    params_exclusive(params, "geoid", "grid");
    step->signature.keeps_system = true;
    if (params_have_coefficients(params)) {
        prepare_surface(step);
        return;
    }
    params_forbid(params, "xs0 ys0 ms extent", "needs the coefficients of a surface");
    if (param_find(params, "hold"))
        set_hold(step);
    else if (param_find(params, "geoid grid"))
        set_grid(step);
    else
        set_offset(step);
}

static void show_grid(const struct command *command, const struct height_shift *shift)
{
    const bool is_geoid = param_find(&command->params, "geoid"),
               is_plain = shift->factor == (is_geoid ? -1 : 1);
    const bool is_true_geoid = is_plain && shift->grids.kind != GRID_VERTICAL;
    if (is_geoid)
        show_grids(command, "geoid", is_true_geoid ? "geoid" : "grids");
    else
        show_grids(command, "grid", "grid");
    if (!is_plain)
        show_number("multiplier", shift->factor);
}

static void show_grid_for_proj(const struct command *command, const struct height_shift *shift,
                               bool inverse)
{
    if (grids_are_biquadratic(&shift->grids))
        warning("PROJ's vgridshift is bilinear, and this grid is read as biquadratic, which may "
                "differ by centimetres; give interpolation=bilinear to its step");
    show_begin(NULL, "vgridshift");
    show_grids_for_proj(command, param_find(&command->params, "geoid") ? "geoid" : "grid",
                        ".tif|.tiff|.gtx");
    show_number("multiplier", inverse ? -shift->factor : shift->factor);
}

/* The grid is added in metres: forwards before the offsets, and backwards after them. */
static void show_for_proj(const struct step *step, const struct vertical_offset *v, bool inverse)
{
    const double offset = v->before * v->direction + v->after;
    if (step->kernel == &HEIGHT_SURFACE) {
        pipeline_show_surface(step->prepared);
    } else if (step->kernel == &HEIGHT_SAVE || step->kernel == &HEIGHT_RESTORE) {
        pipeline_show_hold(step->kernel == &HEIGHT_SAVE, true);
    } else if (step->kernel == &VERTICAL_OFFSET) {
        pipeline_show_height(v->in_unit * v->direction / v->out_unit, offset / v->out_unit);
    } else if (inverse) {
        pipeline_show_height(v->in_unit * v->direction, offset);
        show_grid_for_proj(&step->command, step->prepared, true);
        pipeline_show_height(1 / v->out_unit, 0);
    } else {
        pipeline_show_height(v->in_unit, 0);
        show_grid_for_proj(&step->command, step->prepared, false);
        pipeline_show_height(v->direction / v->out_unit, offset / v->out_unit);
    }
}

static void show(struct step *step, bool inverse)
{
    const struct params *params = &step->command.params;
    const struct vertical_offset offset = read_offset(params, inverse);
    if (show_is_for_proj()) {
        show_for_proj(step, &offset, inverse);
        return;
    }
    if (inverse && param_find(params, "geoid grid"))
        show_refuse_inverse();
    show_begin("vshift", NULL);
    if (params_have_coefficients(params)) {
        const struct polynomial surface = read_surface(params, inverse);
        show_surface(&surface);
        return;
    }
    if (param_find(params, "hold")) {
        show_text("hold", param_is(params, "hold", "save") != inverse ? "save" : "restore");
        return;
    }
    if (step->signature.reads.kind != KIND_PLANE) {
        show_text("in", param_text(params, inverse ? "out" : "in", "height"));
        show_text("out", param_text(params, inverse ? "in" : "out", "height"));
        show_unit("in_units", offset.in_unit);
        show_unit("out_units", offset.out_unit);
    }
    show_numbers("offset offset_after", (const double[]){offset.before, offset.after});
    if (param_find(params, "geoid grid"))
        show_grid(&step->command, step->prepared);
}

const struct filter VSHIFT_FILTER = {
    .tool =
        {
            .name = "vshift",
            .summary = "Changes heights or depths: a b h -> a b h, or one column.",
            .example = "echo BM7 100.00 | vshift in_units=ft out=depth offset=2m -p 2",
            .options = FILTER_OPTIONS | ANGLES_IN_OPTIONS | OPTION(INVERSE) | OPTION(SHOW_PROJ),
            .tables = {PARAMS, INTERPOLATION_PARAMS, ORDER_PARAMS},
            .proj = "vgridshift",
            .numbered_key = coefficient_key,
        },
    .prepare = prepare,
    .show = show,
    .needs_pipeline = true,
};
