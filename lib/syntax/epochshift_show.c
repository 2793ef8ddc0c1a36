#include "syntax/epochshift_show.h"

#include "cli/show.h"
#include "geodesy/plates.h"
#include "grid/velocity.h"
#include "io/failure.h"
#include "syntax/grid_keys.h"
#include "syntax/helmert_show.h"
#include "syntax/pipeline/show.h"

#include <stdio.h>

/* With its unit, so that a glacier's does not get a warning each time that it is read. */
static void show_speeds(const char *key, const double *speeds, int count)
{
    char text[3 * (sizeof(struct exact_text) + 2)] = "";
    for (int i = 0; i < count; i++)
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s%sm", i ? "," : "",
                 decimal_exact(speeds[i]).text);
    show_text(key, text);
}

void show_velocity(const struct command *command, const struct velocity *velocity)
{
    static const char *const geocentric_keys[] = {"vx", "vy", "vz"};
    if (velocity->source == OF_PLATE)
        show_text("plate", param_text(&command->params, "plate", ""));
    if (velocity->source == OF_GRID)
        show_grids(command, "velocity", "velocity");
    if (velocity->source == GIVEN_LOCAL)
        show_speeds("velocity", velocity->vector, 3);
    for (int i = 0; velocity->source == GIVEN_GEOCENTRIC && i < 3; i++)
        show_speeds(geocentric_keys[i], velocity->vector + i, 1);
}

/* PROJ counts from +t_epoch to the point's own year, so the other way is its inverse. */
static void show_deformation(const struct command *command, const struct grid_motion *prepared,
                             bool inverse)
{
    const struct interval interval = prepared->motion.interval;
    if (grids_are_biquadratic(&prepared->grids))
        refuse_command("PROJ's deformation is always bilinear; give interpolation=bilinear");
    show_begin(NULL, "deformation");
    show_grids_for_proj(command, "velocity", ".tif|.tiff");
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

/* Of X Y Z. geochain could not read a second push within that of the whole pipeline. */
static void show_height_hold(bool saves)
{
    if (pipeline_show_keeps_height())
        return;
    show_begin(NULL, "cart");
    show_text("ellps", "GRS80");
    show_text("inv", NULL);
    pipeline_show_hold(saves, true);
    show_begin(NULL, "cart");
    show_text("ellps", "GRS80");
}

void show_motion_as_proj(const struct step *step, enum velocity_source source, bool inverse)
{
    const struct motion *motion = step->prepared;
    if (source == GIVEN_LOCAL)
        refuse_command(
            "PROJ has no step for one velocity east, north and up; give it as vx= vy= vz=");
    if (source == OF_GRID)
        show_deformation(&step->command, step->prepared, inverse);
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
