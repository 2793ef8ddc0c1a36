/* Fits the model and the surface, and tells the blunders from the distortion. */
#include "fit/distortion/state.h"
#include "fit/distortion/surface.h"
#include "fit/fit.h"

/* A test value of the model's own, from which a point starts as a blunder. */
#define GROSS 10

static bool gather(struct distortion *distortion, struct fit *fit)
{
    if (samples_gather(&distortion->samples, fit)) {
        coverage_find(&distortion->coverage, &distortion->samples, distortion->given_margin);
        return true;
    }
    return reason_set(&fit->reason,
                      "--distortion needs control points at five places or more, and a model that "
                      "can do without any one of them; add points, or choose a simpler model");
}

static bool refit(struct distortion *distortion, struct fit *fit)
{
    struct fit_settings settings = fit->settings;
    settings.skips_test = true;
    settings.reject = false;
    return fit_run(fit, fit->points, &settings) && gather(distortion, fit);
}

static void open_surface(struct distortion *distortion)
{
    surface_open(&distortion->surface, &distortion->samples, distortion->coverage.most);
}

static bool check_size(const struct distortion *distortion, struct fit *fit)
{
    const struct coverage *coverage = &distortion->coverage;
    const struct rectangle box = samples_box(&distortion->samples);
    const double spacing = distortion->given_spacing;
    if (fmax(-box.min[0], box.max[0]) + fmax(-box.min[1], box.max[1]) +
            2 * (coverage->most + spacing) >
        FARTHEST_NODE)
        return reason_set(
            &fit->reason,
            "the grid would reach past %g; check the coordinates, margin= and spacing=",
            FARTHEST_NODE);
    if (spacing > 0 && nodes_count(coverage, spacing) > MOST_NODES)
        return reason_set(
            &fit->reason,
            "spacing=%g would give %.0f nodes, and a grid may have %d; give spacing=%g or more",
            spacing, nodes_count(coverage, spacing), MOST_NODES, nodes_finest_spacing(coverage));
    return true;
}

/* For other samples than the covariance was chosen on. */
static void solve_again(struct distortion *distortion)
{
    const struct covariance covariance = distortion->surface.covariance;
    open_surface(distortion);
    covariance_apply(&distortion->surface, covariance);
}

static bool finds_surface(struct distortion *distortion)
{
    open_surface(distortion);
    covariance_choose(&distortion->surface);
    return !surface_is_flat(&distortion->surface);
}

/* The model's own test may take a local distortion for a few blunders. */
static bool take_back_all_but_gross(const struct points *points)
{
    bool any = false;
    for (struct point *point = points->at; point < points->at + points->count; point++)
        if (point->role == REJECTED && point->test < GROSS) {
            point_keep(point, SUSPECT);
            any = true;
        }
    return any;
}

/* With no surface among the points, with or without its suspects, the model's own test stands. */
static bool find_first_surface(struct distortion *distortion, struct fit *fit)
{
    if (take_back_all_but_gross(fit->points)) {
        if (!refit(distortion, fit))
            return false;
        if (finds_surface(distortion))
            return true;
        points_reject_suspects(fit->points);
        if (!refit(distortion, fit))
            return false;
    }
    finds_surface(distortion);
    return true;
}

/* A blunder can sway the covariance, and a wrong covariance can hide a blunder; so each is sought
 * twice. */
static bool find_sound_surface(struct distortion *distortion, struct fit *fit)
{
    bool any_moved = false;
    if (!surface_is_flat(&distortion->surface) &&
        !screen_points(distortion, fit, refit, &any_moved))
        return false;
    if (!any_moved || !finds_surface(distortion))
        return true;
    if (!screen_points(distortion, fit, refit, &any_moved))
        return false;
    if (any_moved)
        solve_again(distortion);
    return true;
}

/* The covariance stays that of the sound points. */
static bool keep_suspects(struct distortion *distortion, struct fit *fit)
{
    const struct points *points = fit->points;
    if (points_count(points, REJECTED) == 0)
        return true;
    for (struct point *point = points->at; point < points->at + points->count; point++)
        if (point->role == REJECTED)
            point_keep(point, SUSPECT);
    if (!refit(distortion, fit) || !check_size(distortion, fit))
        return false;
    solve_again(distortion);
    return true;
}

bool distortion_settle(struct distortion *distortion, struct fit *fit, struct points *points,
                       const struct fit_settings *settings)
{
    struct fit_settings without_blunders = *settings;
    without_blunders.reject = true;
    if (!fit_run(fit, points, &without_blunders) || !gather(distortion, fit) ||
        !check_size(distortion, fit))
        return false;
    if (!find_first_surface(distortion, fit) || !find_sound_surface(distortion, fit) ||
        !check_size(distortion, fit))
        return false;
    return settings->reject || keep_suspects(distortion, fit);
}

bool distortion_take_as_is(struct distortion *distortion, struct fit *fit)
{
    if (!gather(distortion, fit))
        return false;
    finds_surface(distortion);
    return true;
}
