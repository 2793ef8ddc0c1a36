#include "fit/distortion/distortion.h"

#include "fit/axes.h"
#include "fit/distortion/state.h"
#include "fit/report/summary.h"
#include "grid/interpolate.h"
#include "io/failure.h"

#include <stdlib.h>

/* The lattice may add this share of the error, or what the report cannot show. The search aims
 * lower, for it only samples the lattice's error. */
#define LATTICE_SHARE 0.1
#define AIM 0.85

/* A control point's residual when it is left out: with the surface, or with the model alone. */
static void leave_out(const struct distortion *distortion, const struct fit *fit, size_t point,
                      bool with_surface, double residual[3])
{
    const struct samples *samples = &distortion->samples;
    const uint32_t at = samples->of_point[point];
    const struct sample own = point_sample(samples, &fit->points->at[point]);
    residual[0] = residual[1] = residual[2] = 0;
    for (int axis = 0; axis < samples->axes; axis++) {
        const double miss = with_surface ? distortion->surface.misses[at][axis]
                                         : sample_value_without(samples, at, axis, at);
        residual[model_first_axis(&fit->settings.model) + axis] =
            samples->at[at].value[axis] - own.value[axis] - miss;
    }
}

static void find_left_out(struct distortion *distortion, const struct fit *fit)
{
    const struct points *points = fit->points;
    double squares[2] = {0, 0}, alone[3];
    distortion->left_out =
        resize_array(distortion->left_out, points->count, sizeof *distortion->left_out);
    for (size_t i = 0; i < points->count; i++) {
        double *const residual = distortion->left_out[i];
        residual[0] = residual[1] = residual[2] = NAN;
        if (points->at[i].role != CONTROL)
            continue;
        leave_out(distortion, fit, i, false, alone);
        leave_out(distortion, fit, i, true, residual);
        squares[0] += vector_dot(alone, alone);
        squares[1] += vector_dot(residual, residual);
    }
    distortion->without.leave_one_out = sqrt(squares[0] / (double)fit->moments.count);
    distortion->with.leave_one_out = sqrt(squares[1] / (double)fit->moments.count);
}

bool distortion_at(const struct distortion *distortion, const double place[2], double shift[3])
{
    const struct grid grid = lattice_grid(&distortion->lattice);
    double values[2];
    const enum point_status status = grid_interpolate(&grid, place[1], place[0], values);
    const bool in_plan = grid.band_count == 2;
    shift[0] = in_plan ? values[1] : 0;
    shift[1] = in_plan ? values[0] : 0;
    shift[2] = in_plan ? 0 : values[0];
    return status == POINT_OK;
}

static void apply_grid(const struct distortion *distortion, const struct fit *fit)
{
    const struct points *points = fit->points;
    for (struct point *point = points->at; point < points->at + points->count; point++) {
        double place[2], shift[3];
        if (!is_matched(point))
            continue;
        point_place(fit, point, place);
        point->is_off_grid = !distortion_at(distortion, place, shift);
        for (int i = 0; i < 3 && !point->is_off_grid; i++)
            point->residual[i] += shift[i];
    }
}

static void apply_surface(const struct surface *surface, const struct fit *fit)
{
    const struct points *points = fit->points;
    const int first = model_first_axis(&fit->settings.model);
    for (struct point *point = points->at; point < points->at + points->count; point++) {
        double place[2], signal[2];
        if (!is_matched(point))
            continue;
        point_place(fit, point, place);
        surface_at(surface, place, signal);
        for (int axis = 0; axis < points->dimensions; axis++)
            point->residual[first + axis] += signal[axis];
    }
}

/* The leave-one-out figure stays. */
static void measure(struct point_rms *accuracy, const struct fit *fit)
{
    const struct point_rms now = accuracy_of(fit);
    accuracy->control = now.control;
    accuracy->check = now.check;
}

static void make_lattice(struct distortion *distortion, const struct fit *fit)
{
    static const enum table_axes axes[] = {[ORDER_UNKNOWN] = AXES_UNNAMED,
                                           [EAST_FIRST] = AXES_EAST_FIRST,
                                           [NORTH_FIRST] = AXES_NORTH_FIRST};
    const struct surface *surface = &distortion->surface;
    distortion->tolerance = fmax(LATTICE_SHARE * distortion->with.leave_one_out, UNSEEN);
    const double spacing =
        distortion->given_spacing > 0
            ? distortion->given_spacing
            : nodes_spacing(surface, &distortion->coverage, AIM * distortion->tolerance);
    free(distortion->lattice.nodes);
    distortion->lattice = nodes_of(surface, &distortion->coverage, spacing);
    distortion->lattice.axes = axes[axes_order(fit)];
    distortion->lattice_error = nodes_error(surface, spacing);
    distortion->with.leave_one_out =
        hypot(distortion->with.leave_one_out, distortion->lattice_error);
}

bool distortion_fit(struct distortion *distortion, struct fit *fit, struct points *points,
                    const struct fit_settings *settings)
{
    if (!distortion_settle(distortion, fit, points, settings))
        return false;
    fit->settings = *settings;
    /* The model's residuals are not noise, so they cannot be held against it. */
    if (!surface_is_flat(&distortion->surface))
        fit->settings.sigma0 = 0;
    fit->distortion = distortion;
    find_left_out(distortion, fit);
    measure(&distortion->without, fit);
    make_lattice(distortion, fit);
    apply_grid(distortion, fit);
    measure(&distortion->with, fit);
    return true;
}

bool distortion_estimate(struct distortion *distortion, struct fit *fit)
{
    if (!distortion_take_as_is(distortion, fit))
        return false;
    find_left_out(distortion, fit);
    apply_surface(&distortion->surface, fit);
    measure(&distortion->with, fit);
    return true;
}

void distortion_free(struct distortion *distortion)
{
    samples_free(&distortion->samples);
    coverage_free(&distortion->coverage);
    surface_free(&distortion->surface);
    free(distortion->lattice.nodes);
    free(distortion->left_out);
    *distortion = (struct distortion){0};
}
