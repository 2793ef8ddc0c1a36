#include "cli/show.h"
#include "geodesy/plates.h"
#include "grid/velocity.h"
#include "io/failure.h"
#include "syntax/epochshift_show.h"
#include "syntax/filters.h"
#include "syntax/grid_keys.h"

static const struct param_row PARAMS[] = {
    {"t", PARAM_NUMBER, "year of the points (or field 4)", NULL},
    {"t_out", PARAM_NUMBER, "the year to move them to", NULL},
    {"t_epoch", PARAM_NUMBER, "or move them from this year to their own", NULL},
    {"dt", PARAM_NUMBER, "or move them by so many years", NULL},
    {"ellps", PARAM_CHOICE, NULL, "GRS80|WGS84"}, /* of a PROJ string; the two give one result */
    {0},
};

static struct interval read_interval(struct params *params)
{
    params_exclusive(params, "t_out", "t_epoch dt");
    params_exclusive(params, "dt", "t t_epoch");
    params_require(params, "t_out t_epoch dt", "no year to move the points to; give t_out=");
    const double year = param_year(params, "t"), own = year == 0;
    if (param_find(params, "t_out"))
        return (struct interval){param_year(params, "t_out") - year, -own};
    if (param_find(params, "t_epoch"))
        return (struct interval){year - param_year(params, "t_epoch"), own};
    if (fabs(param_number(params, "dt", 0)) > LATEST_EPOCH - EARLIEST_EPOCH)
        params_forbid(params, "dt", "expected a number of years; to reach a year, give t_out=");
    return (struct interval){param_number(params, "dt", 0), 0};
}

static void prepare(struct step *step)
{
    static const struct kernel *const fields[] = {[OF_PLATE] = &PLATE_VELOCITY,
                                                  [OF_GRID] = &GRID_VELOCITY_FIELD,
                                                  [GIVEN_LOCAL] = &LOCAL_VELOCITY,
                                                  [GIVEN_GEOCENTRIC] = &GEOCENTRIC_VELOCITY};
    struct params *params = &step->command.params;
    const struct velocity velocity = params_velocity(params);
    if (velocity.source == NO_VELOCITY)
        params_refuse(params, NULL, "no velocity; give plate=, velocity= or vx= vy= vz=");
    params_warn_of_speed(params);
    struct grid_motion prepared = {
        .motion = {.field = fields[velocity.source],
                   .ellipsoid = geocentric_prepare((struct ellipsoid){GRS80_FIGURES}, 0),
                   .interval = read_interval(params),
                   .inverse = step->command.inverse}};
    struct motion *motion = &prepared.motion;
    struct signature signature = {motion->interval.own != 0 ? XYZ_AND_YEAR : GEOCENTRIC_XYZ,
                                  KIND_ECEF, WRITES_XYZ, .turned = 0};
    memcpy(motion->vector, velocity.vector, sizeof velocity.vector);
    if (param_find(params, "t_out") && !param_find(params, "t")) {
        if (motion->inverse)
            refuse_command("there is no way back, because t_out= has replaced each point's year; "
                           "give the year to go back to with t=");
        step->signature.new_year = motion->new_year = param_year(params, "t_out");
        signature.writes |= WRITES_YEAR;
    }
    signature.reads.outdates_year = param_find(params, "t_out") && param_find(params, "t");
    if (velocity.source == OF_GRID)
        prepared.grids = command_grids(&step->command, "velocity", GRID_VELOCITY);
    else
        params_forbid(params, "interpolation", "is for a grid of velocities; leave it out");
    step->judges.before = velocity.source == GIVEN_GEOCENTRIC ? &JUDGE_SURFACE : &JUDGE_ON_EARTH;
    step_set(step, signature, &MOTION, &prepared, sizeof prepared);
}

static void show(struct step *step, bool inverse)
{
    const struct params *params = &step->command.params;
    const struct velocity velocity = params_velocity(&step->command.params);
    if (show_is_for_proj()) {
        show_motion_as_proj(step, velocity.source, inverse);
        return;
    }
    if (inverse)
        show_refuse_inverse();
    show_begin("epochshift", NULL);
    show_velocity(&step->command, &velocity);
    for (const char *const *key = (const char *[]){"t", "t_out", "t_epoch", "dt", NULL}; *key;
         key++)
        if (param_find(params, *key))
            show_number(*key, param_number(params, *key, 0));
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
    .prepare = prepare,
    .show = show,
    .needs_pipeline = true,
};
