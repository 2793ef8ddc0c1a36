#include "cli/show.h"
#include "geodesy/plates.h"
#include "io/failure.h"
#include "syntax/filters.h"
#include "syntax/grid_keys.h"
#include "syntax/helmert.h"
#include "syntax/motion_keys.h"
#include "syntax/pipeline/show.h"

#include <stdio.h>

static const struct param_row PARAMS[] = {
    {"t", PARAM_NUMBER, "year of the points (or field 4)", NULL},
    {"t_out", PARAM_NUMBER, "the year to move them to", NULL},
    {"t_epoch", PARAM_NUMBER, "or move them from this year to their own", NULL},
    {"dt", PARAM_NUMBER, "or move them by so many years", NULL},
    {"model", PARAM_TEXT, "or a deformation model: from its frame to the year t", NULL},
    {"ellps", PARAM_CHOICE, NULL, "GRS80|WGS84"}, /* of a PROJ string; the two give one result */
    {0},
};

static void read_years(struct params *params, struct motion_spec *motion)
{
    params_exclusive(params, "t_out", "t_epoch dt");
    params_exclusive(params, "dt", "t t_epoch");
    params_require(params, "t_out t_epoch dt", "no year to move the points to; give t_out=");
    motion->year = param_year(params, "t");
    motion->year_out = param_year(params, "t_out");
    motion->epoch = param_year(params, "t_epoch");
    motion->span = param_number(params, "dt", 0);
    if (fabs(motion->span) > LATEST_EPOCH - EARLIEST_EPOCH)
        params_forbid(params, "dt", "expected a number of years; to reach a year, give t_out=");
}

static void read_keys(struct command *command, struct step_spec *spec)
{
    struct params *params = &command->params;
    if (param_find(params, "model")) {
        params_forbid(params, "plate velocity vx vy vz t_out t_epoch dt interpolation",
                      "does not go with model=, which moves points from its own frame to the year "
                      "t=; for another year, go back with -I first");
        spec->kind = &STEP_DEFORMATION;
        spec->deformation =
            (struct deformation_spec){params_grid_files(params, "model"), param_year(params, "t")};
        return;
    }
    spec->kind = &STEP_MOTION;
    spec->motion.velocity = params_velocity(params);
    if (spec->motion.velocity.source == NO_VELOCITY)
        params_refuse(params, NULL, "no velocity; give plate=, velocity=, model= or vx= vy= vz=");
    params_warn_of_speed(params);
    read_years(params, &spec->motion);
    if (spec->motion.velocity.source != OF_GRID)
        params_forbid(params, "interpolation", "is for a grid of velocities; leave it out");
}

/* With its unit, so that a glacier's does not get a warning each time that it is read. */
static void show_speeds(const char *key, const double *speeds, int count)
{
    char text[3 * (sizeof(struct exact_text) + 2)] = "";
    for (int i = 0; i < count; i++)
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s%sm", i ? "," : "",
                 decimal_exact(speeds[i]).text);
    show_text(key, text);
}

static void show_velocity(const struct step_spec *spec)
{
    const struct velocity *velocity = &spec->motion.velocity;
    static const char *const geocentric_keys[] = {"vx", "vy", "vz"};
    if (velocity->source == OF_PLATE)
        show_text("plate", velocity->plate);
    if (velocity->source == OF_GRID)
        show_grids("velocity", spec, &velocity->files);
    if (velocity->source == GIVEN_LOCAL)
        show_speeds("velocity", velocity->vector, 3);
    for (int i = 0; velocity->source == GIVEN_GEOCENTRIC && i < 3; i++)
        show_speeds(geocentric_keys[i], velocity->vector + i, 1);
}

/* PROJ counts from +t_epoch to the point's own year, so the other way is its inverse. */
static void show_deformation(const struct step *step, struct interval interval, bool inverse)
{
    if (grids_are_biquadratic(&step->grids))
        refuse_command("PROJ's deformation is always bilinear; give interpolation=bilinear");
    show_begin(NULL, "deformation");
    show_grids_for_proj(&step->spec.motion.velocity.files, ".tif|.tiff");
    if (interval.own == 0)
        show_number("dt", interval.years);
    else
        show_number("t_epoch", -interval.years / interval.own);
    show_text("ellps", "GRS80");
    if (inverse != (interval.own < 0))
        show_text("inv", NULL);
}

/* `rotation` is in milliarcseconds a year. */
static void show_rigid_motion(const double shift[3], const double rotation[3],
                              struct interval interval, bool inverse)
{
    struct helmert_parameters helmert = {0};
    const bool has_rates = interval.own != 0;
    double *const values = has_rates ? helmert.rate : helmert.value;
    const double factor = (inverse ? -1 : 1) * (has_rates ? interval.own : interval.years);
    for (int i = 0; i < 3; i++) {
        values[HELMERT_SHIFT + i] = factor * shift[i];
        values[HELMERT_ROTATION + i] = factor * rotation[i] / 1000;
    }
    helmert.epoch = has_rates ? -interval.years / interval.own : 0;
    show_helmert_as_proj(&helmert, false);
}

static void show_cart(bool inverse)
{
    show_begin(NULL, "cart");
    show_text("ellps", "GRS80");
    if (inverse)
        show_text("inv", NULL);
}

/* Of X Y Z. geochain could not read a second push within that of the whole pipeline. */
static void show_height_hold(bool saves)
{
    if (pipeline_show_keeps_height())
        return;
    show_cart(true);
    pipeline_show_hold(saves, true);
    show_cart(false);
}

static void show_for_proj(const struct step *step, bool inverse)
{
    const enum velocity_source source = step->spec.motion.velocity.source;
    const struct motion *motion = step->prepared;
    if (source == GIVEN_LOCAL)
        refuse_command(
            "PROJ has no step for one velocity east, north and up; give it as vx= vy= vz=");
    if (source == OF_GRID)
        show_deformation(step, motion->interval, inverse);
    if (source == GIVEN_GEOCENTRIC)
        show_rigid_motion(motion->vector, (const double[3]){0}, motion->interval, inverse);
    if (source == OF_PLATE) {
        show_height_hold(true);
        show_rigid_motion(ORIGIN_RATE_BIAS, motion->vector, motion->interval, inverse);
        show_height_hold(false);
    }
    if (motion->new_year != 0) {
        show_begin(NULL, "set");
        show_number("v_4", motion->new_year);
    }
}

/* PROJ's defmodel takes angles, and has no key for the year. */
static void show_model(const struct step_spec *spec, bool inverse)
{
    const struct deformation_spec *model = &spec->deformation;
    if (!show_is_for_proj()) {
        show_grids("model", spec, &model->file);
        if (model->year != 0)
            show_number("t", model->year);
        return;
    }
    if (model->year != 0) {
        show_begin(NULL, "push");
        show_text("v_4", NULL);
        show_begin(NULL, "set");
        show_number("v_4", model->year);
    }
    show_cart(true);
    show_begin(NULL, "defmodel");
    show_model_for_proj("model", &model->file);
    if (inverse)
        show_text("inv", NULL);
    show_cart(false);
    if (model->year != 0) {
        show_begin(NULL, "pop");
        show_text("v_4", NULL);
    }
}

static void show_motion(const struct step *step, bool inverse)
{
    const struct motion_spec *motion = &step->spec.motion;
    if (show_is_for_proj()) {
        show_for_proj(step, inverse);
        return;
    }
    show_velocity(&step->spec);
    if (motion->year != 0)
        show_number("t", motion->year);
    if (motion->year_out != 0)
        show_number("t_out", motion->year_out);
    else if (motion->epoch != 0)
        show_number("t_epoch", motion->epoch);
    else
        show_number("dt", motion->span);
}

static void show(const struct step *step, bool inverse)
{
    if (!show_is_for_proj() && inverse)
        show_refuse_inverse();
    if (!show_is_for_proj())
        show_begin("epochshift", NULL);
    if (step->spec.kind == &STEP_DEFORMATION)
        show_model(&step->spec, inverse);
    else
        show_motion(step, inverse);
}

const struct filter EPOCHSHIFT_FILTER = {
    .tool =
        {
            .name = "epochshift",
            .summary = "Moves points with the ground to another year: X Y Z [t] -> X Y Z [t].",
            .example =
                "echo 4201575.8 189856.3 4779066.0 | epochshift plate=EURA t=2025.5 t_out=2010",
            .options = FILTER_OPTIONS | OPTION(INVERSE) | OPTION(SHOW_PROJ),
            .tables = {PARAMS, MOTION_PARAMS, INTERPOLATION_PARAMS},
            .proj = "deformation",
        },
    .read = read_keys,
    .show = show,
    .needs_pipeline = true,
};
