#include "fit/blunders.h"

#include "fit/robust.h"

/* Below this leverage, dropping a point moves no other residual by 1% of its own. */
#define NO_PULL 0.01

/* After so many rounds no point comes back, so that the search ends. */
enum { ROUNDS_OF_RETURN = 12 };

static struct trial trial;

static bool is_turned(const struct fit *fit)
{
    const enum family family = fit->settings.model.family;
    return (family == RIGID || family == SEVEN) && !fit_is_local(&fit->settings);
}

/* Trials are linear about this. Between datums the small-angle matrix serves, which is linear. */
static void start_from(struct fit *fit, struct moments moments)
{
    fit->solution = solution_start(&fit->settings.model, &moments, is_turned(fit));
}

struct judge {
    double level;    /* for one point */
    double ratio[2]; /* the critical ones, for a point that is out and for one that is in */
    double noise2;
};

static struct scatter usual_scatter(double relief, bool is_in)
{
    const struct scatter all = trial_scatter(&trial);
    return trial.fit->settings.sigma0 > 0 ? scatter_known(trial.fit->settings.sigma0)
                                          : (struct scatter){fmax(all.squares - is_in * relief, 0),
                                                             all.freedom - is_in * trial.observed};
}

/* Sets the point's `test` and `pulls`, and returns the least blunder that would fail it. */
static double judge_point(const struct judge *judge, struct point *point)
{
    const bool is_in = point->role == CONTROL;
    const struct influence influence = trial_influence(&trial, point, is_in);
    const double most = judge->ratio[is_in] * usual_scatter(influence.relief, is_in).squares;
    point->pulls = influence.leverage >= NO_PULL;
    point->test = !influence.testable || isnan(most) ? NAN
                  : influence.left_out2 > judge->noise2
                      ? sqrt(influence.relief / fmax(most, 1e-200))
                      : 0;
    return is_in && !isnan(point->test)
               ? trial_sigma(&trial, point) * sqrt(most * influence.weakness)
               : 0;
}

/* Returns the worst control point, if it fails. */
static struct point *judge_points(struct fit *fit, struct judge *judge)
{
    struct point *worst = NULL;
    const bool can_test = trial_scatter(&trial).freedom > trial.observed;
    for (int is_in = 0; is_in < 2; is_in++)
        judge->ratio[is_in] =
            is_in && !can_test
                ? NAN
                : critical_ratio(trial.observed, usual_scatter(0, is_in).freedom, judge->level);
    fit->testing.least_found = 0;
    for (size_t i = 0; i < fit->points->count; i++) {
        struct point *point = &fit->points->at[i];
        if (point->role != CONTROL && point->role != REJECTED)
            continue;
        fit->testing.least_found = fmax(fit->testing.least_found, judge_point(judge, point));
        if (point->role == CONTROL && point->test > (worst ? worst->test : 1))
            worst = point;
    }
    return worst;
}

/* One refit for each blunder would make a million points quadratic, so those that have no pull on
 * the others go together. Returns how many points changed their role. */
static size_t move_points(struct points *points, const struct point *worst, bool may_return)
{
    size_t moved = 0;
    for (struct point *point = points->at; point < points->at + points->count; point++) {
        const enum role role = point->role;
        if (role == REJECTED && may_return && point->test <= 1)
            point->role = CONTROL;
        if (role == CONTROL && worst &&
            (point == worst || (point->test > 1 && !point->pulls && !worst->pulls)))
            point->role = REJECTED;
        moved += point->role != role;
    }
    return moved;
}

/* A point that is out of the fit either becomes a suspect or not. */
static void take_all_back(struct points *points, bool as_suspects)
{
    for (struct point *point = points->at; point < points->at + points->count; point++)
        if (point->role == REJECTED) {
            point->role = CONTROL;
            point->suspect |= as_suspects;
        }
}

/* Leaves the blunders on these axes rejected. */
static void search(struct fit *fit, enum axes axes, double level)
{
    struct points *points = fit->points;
    /* In exact data the residuals are rounding, and prove nothing. */
    const double *const centre = fit->moments.target.centre;
    struct judge judge = {
        .level = level / (double)fit->moments.count,
        .noise2 = pow(1e-12 * (sqrt(vector_dot(centre, centre)) + fit->moments.target.along), 2)};
    trial_open(&trial, fit, axes);
    const size_t majority = robust_majority(&trial, fit->moments.count);
    fit->testing.most_at_once = robust_search(&trial, level);
    if (is_turned(fit))
        start_from(fit, moments_of(points));
    for (int round = 0; trial_fit_controls(&trial); round++) {
        if (!move_points(points, judge_points(fit, &judge), round < ROUNDS_OF_RETURN))
            return;
        if (points_count(points, CONTROL) < majority) {
            fit->testing.no_majority = true;
            break;
        }
    }
    take_all_back(points, false);
    if (trial_fit_controls(&trial))
        judge_points(fit, &judge);
}

/* The ratio of the two weights may be wrong, so each group is held to its own scatter. */
static void search_level_then_up(struct fit *fit)
{
    struct points *points = fit->points;
    search(fit, LEVEL_AXES, TEST_LEVEL / 2);
    struct testing level = fit->testing;
    trial_open(&trial, fit, ALL_AXES);
    if (trial_fit_controls(&trial))
        solution_step(&fit->solution, trial.change);
    take_all_back(points, true);
    for (size_t i = 0; i < points->count; i++)
        points->at[i].level_test = points->at[i].test;
    search(fit, UP_AXIS, TEST_LEVEL / 2);
    level.no_majority |= fit->testing.no_majority;
    fit->testing = level;
    for (struct point *point = points->at; point < points->at + points->count; point++)
        point->test = point->test > fmin(point->level_test, 1)
                          ? fmax(point->test, point->level_test)
                          : point->level_test;
}

void blunders_find(struct fit *fit)
{
    const struct fit_settings *settings = &fit->settings;
    const int degree = settings->model.degree;
    /* A wild coordinate would also spoil the scaling of a polynomial. */
    const bool needs_start =
        is_turned(fit) || (settings->model.dimensions == 2 && (degree == 2 || degree == 3));
    for (size_t i = 0; i < fit->points->count; i++)
        fit->points->at[i].test = NAN;
    fit->testing = (struct testing){0};
    start_from(fit, needs_start ? robust_moments(fit) : fit->moments);
    if (settings->sigma_h > 0 && settings->sigma0 == 0)
        search_level_then_up(fit);
    else
        search(fit, settings->free_height == FREE_NONE ? ALL_AXES : LEVEL_AXES, TEST_LEVEL);
    take_all_back(fit->points, true);
}
