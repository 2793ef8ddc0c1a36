#include "fit/blunders.h"

#include "fit/trial.h"

#include <limits.h>

/* Below this leverage, dropping a point moves no other residual by 1% of its own. */
#define NO_PULL 0.01

/* In standard deviations: a test that would miss such a blunder passes no point. */
#define ABSURD_BLUNDER 30.0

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
    struct fit *fit;
    double level;    /* for one point */
    double sigma0;   /* to test against; 0 for the points' own scatter */
    double ratio[2]; /* the critical ones, for a point that is out and for one that is in */
    double noise2;
    size_t majority;
    const struct point *worst; /* of the control points, if it fails */
};

static struct scatter usual_scatter(const struct judge *judge, double reduction, bool is_in)
{
    const struct scatter all = trial_scatter(&trial);
    return judge->sigma0 > 0 ? scatter_known(judge->sigma0)
                             : (struct scatter){fmax(all.squares - is_in * reduction, 0),
                                                all.freedom - is_in * trial.observed};
}

/* Sets the point's `test` and `leverage`, and notes the least blunder that would fail it. */
static void judge_point(const struct judge *judge, struct point *point, struct testing *testing)
{
    const bool is_in = point->role == CONTROL;
    const struct influence influence = trial_influence(&trial, point, is_in);
    const struct scatter usual = usual_scatter(judge, influence.reduction, is_in);
    const double most = judge->ratio[is_in] * usual.squares;
    point->leverage = (float)fmin(influence.leverage, 1e9);
    if (!influence.testable || isnan(most))
        point->test = NAN;
    else
        point->test = influence.left_out2 > judge->noise2
                          ? sqrt(influence.reduction / fmax(most, 1e-200))
                          : 0;
    if (!is_in || !(point->test <= 1))
        return;
    const bool is_weak = judge->ratio[is_in] * usual.freedom * influence.inverse_redundancy >
                         ABSURD_BLUNDER * ABSURD_BLUNDER;
    double *const least = is_weak ? &testing->least_found_weakly : &testing->least_found;
    *least = fmax(*least, trial_sigma(&trial, point) *
                              sqrt(fmax(most, judge->noise2) * influence.inverse_redundancy));
    point->test = is_weak ? NAN : point->test;
}

static void judge_points(void *state)
{
    struct judge *judge = state;
    struct fit *fit = judge->fit;
    judge->worst = NULL;
    /* The points' own scatter takes one more degree of freedom. */
    const bool can_test = trial_scatter(&trial).freedom >= trial.observed + (judge->sigma0 == 0);
    for (int is_in = 0; is_in < 2; is_in++)
        judge->ratio[is_in] =
            is_in && !can_test
                ? NAN
                : critical_ratio(trial.observed, usual_scatter(judge, 0, is_in).freedom,
                                 judge->level);
    fit->testing.least_found = fit->testing.least_found_weakly = 0;
    for (size_t i = 0; i < fit->points->count; i++) {
        struct point *point = &fit->points->at[i];
        if (point->role != CONTROL && point->role != REJECTED)
            continue;
        judge_point(judge, point, &fit->testing);
        if (point->role == CONTROL && point->test > (judge->worst ? judge->worst->test : 1))
            judge->worst = point;
    }
}

bool blunders_reject(struct points *points, const struct blunder_test *test, void *state)
{
    for (int round = 0; round < test->most_rounds; round++) {
        bool any_moved = false;
        test->judge(state);
        for (struct point *point = points->at; point < points->at + points->count; point++) {
            const enum role before = point->role;
            if (before == CONTROL && point->test > 1 && test->is_culprit(state, point))
                point->role = REJECTED;
            if (before == REJECTED && point->test <= 1 && round < test->rounds_of_return)
                point->role = CONTROL;
            any_moved |= point->role != before;
        }
        if (!any_moved)
            break;
        if (!test->refit(state))
            return false;
    }
    return true;
}

/* One refit for each blunder would make a million points quadratic, so those that have no pull on
 * the others go with the worst. */
static bool is_culprit(const void *state, const struct point *point)
{
    const struct point *worst = ((const struct judge *)state)->worst;
    return point == worst || fmaxf(point->leverage, worst->leverage) < NO_PULL;
}

static bool refit_majority(void *state)
{
    const struct judge *judge = state;
    const bool too_few = points_count(judge->fit->points, CONTROL) < judge->majority;
    judge->fit->testing.no_majority |= too_few;
    return !too_few && trial_fit_controls(&trial);
}

/* A point that is out of the fit either becomes a suspect or not. */
static void take_all_back(struct points *points, bool as_suspects)
{
    for (struct point *point = points->at; point < points->at + points->count; point++)
        if (point->role == REJECTED) {
            point->role = CONTROL;
            point->finding = as_suspects ? SUSPECT : point->finding;
        }
}

/* Moves points out and in until all that are in pass. False if too few are left for that. */
static bool settle(struct fit *fit, struct judge *judge)
{
    static const struct blunder_test test = {judge_points, is_culprit, refit_majority,
                                             ROUNDS_OF_RETURN, INT_MAX};
    judge->majority = robust_majority(&trial, fit->moments.count);
    return trial_fit_controls(&trial) && blunders_reject(fit->points, &test, judge);
}

/* With no point to spare, all that fail are in doubt. With some, there was no majority. */
static void keep_all(struct fit *fit, struct judge *judge)
{
    struct points *points = fit->points;
    take_all_back(points, false);
    if (!trial_fit_controls(&trial))
        return;
    judge_points(judge);
    if (!judge->worst || robust_majority(&trial, fit->moments.count) < fit->moments.count)
        return;
    fit->testing.no_majority = false;
    for (struct point *point = points->at; point < points->at + points->count; point++)
        if (point->role == CONTROL && point->test > 1)
            point_keep(point, IN_DOUBT);
}

/* Where the model does not fit, a blunder must also stand out from what the model leaves over. */
static void keep_like_misfits(struct fit *fit, struct judge *judge)
{
    struct points *points = fit->points;
    bool any = true;
    judge->sigma0 = 0;
    fit->testing.no_majority = false;
    for (int round = 0; any && round < ROUNDS_OF_RETURN && trial_fit_controls(&trial); round++) {
        any = false;
        judge_points(judge);
        for (struct point *point = points->at; point < points->at + points->count; point++)
            if (point->role == REJECTED && point->test <= 1) {
                point_keep(point, OFF_MODEL);
                any = true;
            }
    }
}

/* A point is dropped only if it is this much likelier than any other to be the wrong one. */
#define CLEAR_ODDS 10.0

/* Two points with less of a share in the fit cannot take on each other's errors. */
#define LEAST_LEVERAGE 0.1

enum { MOST_CANDIDATES = 10 * MOST_UNKNOWNS };

struct candidate {
    struct point *point;
    double reduction; /* in the sound fit */
};

/* How much larger than the sound fit's a sum of squares may be, and not be clearly worse. */
static double leeway(const struct trial *sound)
{
    const struct scatter scatter = trial_scatter(sound);
    const double known = sound->fit->settings.sigma0,
                 squares = fmax(scatter.squares, scatter.freedom * trial_rounding(sound));
    return known > 0 ? 2 * log(CLEAR_ODDS) * known * known
                     : squares * pow(CLEAR_ODDS, 2 / scatter.freedom) - scatter.squares;
}

/* A rival takes up about as much misfit as the accused does, and it is the same misfit. */
static bool mark_rivals(const struct trial *sound, const struct point *accused,
                        const struct candidate *candidates, size_t count)
{
    static struct trial with;
    bool any = false;
    with = *sound;
    trial_add(&with, accused);
    if (!trial_solve(&with))
        return false;
    const double least = with.lsq.squares - sound->lsq.squares - leeway(sound);
    for (const struct candidate *it = candidates; it < candidates + count; it++) {
        const double reduction = trial_influence(&with, it->point, true).reduction;
        if (reduction > least && reduction > 2 * it->reduction) {
            point_keep(it->point, IN_DOUBT);
            any = true;
        }
    }
    return any;
}

/* `sound` is the fit without the rejected points. If leaving out a control point in place of a
 * rejected one would serve about as well, both become control points that are IN_DOUBT. */
static void rivals_find(const struct trial *sound)
{
    static struct candidate candidates[MOST_CANDIDATES];
    struct point *const first = sound->fit->points->at, *const end =
                                                            first + sound->fit->points->count;
    size_t count = 0;
    for (struct point *point = first; point < end && count < MOST_CANDIDATES; point++)
        if (point->role == CONTROL && point->leverage >= LEAST_LEVERAGE)
            candidates[count++] =
                (struct candidate){point, trial_influence(sound, point, true).reduction};
    for (struct point *point = first; point < end && count > 0; point++)
        if (point->role == REJECTED && point->leverage >= LEAST_LEVERAGE &&
            mark_rivals(sound, point, candidates, count))
            point_keep(point, IN_DOUBT);
}

/* Leaves the blunders on these axes rejected. */
static void search(struct fit *fit, enum axes axes, double level)
{
    /* In exact data the residuals are rounding, and prove nothing. */
    const double *const centre = fit->moments.target.centre;
    struct judge judge = {
        .fit = fit,
        .level = level / (double)fit->moments.count,
        .sigma0 = fit->settings.sigma0,
        .noise2 = pow(1e-12 * (sqrt(vector_dot(centre, centre)) + fit->moments.target.along), 2)};
    trial_open(&trial, fit, axes);
    fit->testing.most_at_once = robust_search(&trial, level);
    if (is_turned(fit))
        start_from(fit, moments_of(fit->points));
    /* A wrong model may leave no majority, but then enough points to show what they miss by. */
    const bool settled = settle(fit, &judge),
               has_core = settled || (trial_fit_controls(&trial) &&
                                      trial_scatter(&trial).freedom >= trial.unknowns);
    const size_t rejected = fit->moments.count - trial.count,
                 explained = has_core && rejected > 0 ? neighbours_explain(&trial) : 0;
    if (explained > 0 && 2 * explained >= rejected)
        keep_like_misfits(fit, &judge);
    else if (!settled)
        keep_all(fit, &judge);
    else if (explained == 0)
        rivals_find(&trial);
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
