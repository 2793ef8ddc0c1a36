/* Refuses points that cannot carry a model. */
#include "fit/adjust.h"

#include <math.h>

/* A strip this much longer than it is wide is a line. */
#define LINE_RATIO 1e4
/* By how much the errors of the points may grow, anywhere between them. */
#define MOST_GROWTH 1000

enum { PROBES = 200 };

static bool needs_area(const struct model *model)
{
    return model->family == POLYNOMIAL || model->family == SEVEN;
}

static const char *cure_for_too_few(const struct fit *fit, size_t count, size_t least)
{
    const size_t checks = points_count(fit->points, CHECK);
    if (checks > 0)
        return count + checks >= least ? CHECK_FEWER : "add points, or choose a simpler model";
    if (points_count(fit->points, SOURCE_ONLY) > 0 && !fit->settings.words)
        return HOW_NAMES_MATCH "; without names, make pairs: paste SOURCE TARGET";
    return count > 0 ? "add points, or choose a simpler model" : "give the common points";
}

static bool check_count(struct fit *fit)
{
    const struct model *model = &fit->settings.model;
    const int observed = fit_observed(&fit->settings), unknowns = model_unknowns(model);
    const size_t count = points_count(fit->points, CONTROL);
    const int least = (unknowns + observed - 1) / observed;
    fit->freedom = (long)count * observed - unknowns;
    if (count >= (size_t)least)
        return true;
    return reason_set(&fit->reason, "%s=%s needs at least %d control point%s, and there %s %zu; %s",
                      fit_words_of(&fit->settings)->model_key, model->name, least,
                      least > 1 ? "s" : "", count == 1 ? "is" : "are", count,
                      cure_for_too_few(fit, count, (size_t)least));
}

static bool refuse_line(struct fit *fit)
{
    return reason_set(
        &fit->reason,
        "the control points lie on a line, or nearly; add a point well off it, or use %s",
        fit->points->dimensions == 2 ? "model=similarity" : fit_words_of(&fit->settings)->simplest);
}

static bool check_spread(struct fit *fit, const struct spread *spread)
{
    const struct model *model = &fit->settings.model;
    const double size = sqrt(vector_dot(spread->centre, spread->centre));
    if (fit_is_local(&fit->settings) && fabs(size / fit->settings.ellipsoid.a - 1) > 0.1)
        return reason_set(&fit->reason,
                          "free_height= and sigma_h= need geocentric X Y Z on both sides; "
                          "pass the points through geo2ecef");
    if (model->family != SHIFTS && !(spread->along > 1e-9 * size + 1e-12))
        return reason_set(&fit->reason,
                          "the control points coincide; add points that stand apart, or use %s",
                          fit_words_of(&fit->settings)->simplest);
    return !needs_area(model) || spread->across * LINE_RATIO > spread->along || refuse_line(fit);
}

/* Points on a line or, in space, in a plane fit both ways, and chance may favour the mirror. So it
 * must be far better, and with little redundancy the other way must be plainly wrong. */
static bool check_mirror(struct fit *fit)
{
    const struct moments *moments = &fit->moments;
    const double proper = moments->unexplained,
                 mirrored = fmax(moments->unexplained_if_mirrored, 1e-14);
    const bool redundant = moments->count > 3;
    /* Where heights are not trusted, only a mirror that also turns the network counts. */
    const struct matrix *turn = &moments->rotation;
    const bool is_upright =
        fit_is_local(&fit->settings) && turn->at[0][0] + turn->at[1][1] + turn->at[2][2] > 2.9;
    if (fit->settings.model.family == POLYNOMIAL || fit->points->dimensions == 1 || is_upright ||
        !((proper > 10 * mirrored && proper > (redundant ? 1e-6 : 1e-4)) ||
          (proper > 100 * mirrored && moments->count > 4)))
        return true;
    return reason_set(&fit->reason,
                      "the two systems are mirrored, as when one list is northing first; %s",
                      fit_words_of(&fit->settings)->mirror_cure);
}

bool geometry_check_before(struct fit *fit)
{
    if (!check_count(fit))
        return false;
    fit->moments = moments_of(fit->points);
    return check_spread(fit, &fit->moments.source) && check_spread(fit, &fit->moments.target) &&
           check_mirror(fit);
}

bool geometry_refuse(struct fit *fit)
{
    const struct model *model = &fit->settings.model;
    if (model->degree > 1)
        return reason_set(
            &fit->reason,
            "the control points do not determine a polynomial of degree %d, as when they lie along "
            "a few lines or a curve, or repeat; spread them over the area, or lower the degree",
            model->degree);
    return reason_set(
        &fit->reason,
        "the control points do not determine model=%s; check that the pairs belong together, "
        "or choose a simpler model",
        model->name);
}

/* Probes half way from the centroid to the points, which is always inside the network. */
static bool holds_between_points(const struct fit *fit)
{
    const struct points *points = fit->points;
    const double *const centre = fit->solution.source_centre;
    double largest_sigma = 0, largest = 0;
    for (size_t i = 0; i < points->count; i++) {
        const struct point *point = &points->at[i];
        struct linearised probe;
        if (point->role != CONTROL)
            continue;
        largest_sigma = fmax(largest_sigma, point->sigma);
        if (i % (points->count / PROBES + 1) != 0)
            continue;
        solution_linearise(&fit->solution,
                           (const double[]){(point->source[0] + centre[0]) / 2,
                                            (point->source[1] + centre[1]) / 2, 0},
                           &probe);
        double *const row = probe.row[model_first_axis(&fit->settings.model)];
        lsq_forward_substitute(&fit->lsq, row);
        largest = fmax(largest, sqrt(lsq_dot(&fit->lsq, row, row)));
    }
    return largest <= MOST_GROWTH * largest_sigma;
}

static bool is_line_within_errors(const struct fit *fit)
{
    const struct points *points = fit->points;
    const struct spread *target = &fit->moments.target;
    double squares = 0;
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        if (point->finding != SOUND)
            return false;
        for (int i = 0; i < fit_observed(&fit->settings) && point->role == CONTROL; i++)
            squares += point->residual[i] * point->residual[i];
    }
    return fit->freedom > 0 && is_line(target) &&
           target->across < 3 * sqrt(squares / (double)fit->freedom);
}

bool geometry_check_after(struct fit *fit)
{
    if (needs_area(&fit->settings.model) && is_line_within_errors(fit))
        return refuse_line(fit);
    return fit->settings.model.degree < 2 || holds_between_points(fit) || geometry_refuse(fit);
}
