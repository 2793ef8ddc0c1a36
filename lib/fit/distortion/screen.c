/* The blunder test where there is a surface: each point against what its neighbours predict. A
 * point's misfit is held against the scatter of its own neighbours, for real networks are rough in
 * places. */
#include "fit/blunders.h"
#include "fit/chance.h"
#include "fit/distortion/state.h"
#include "fit/median.h"
#include "io/failure.h"

#include <stdlib.h>

/* Real distortions have longer tails than the normal distribution. With limits this much
 * wider, the official control points of Finland and of Trondheim pass. */
#define LONG_TAILS 1.7

/* No neighbour counts for more than so many variances. */
#define CAP 9.0

/* By this factor the other order of the neighbours must lower their variance, to count. */
#define FAR_LESS 3.0

/* A point whose test value is lower is not tested again in later rounds. */
#define CLEARED 0.4

enum { TEST_NEIGHBOURS = 32 };

enum { ROUNDS_OF_RETURN = 6, MOST_ROUNDS = 12 };

struct misfit {
    double squares;   /* of its misfit, in units of `deviation` */
    double deviation; /* for a signal of variance 1 */
    double variance;  /* of the signal, as the neighbours show it */
};

/* A mean in which a second blunder cannot hide the first. */
static double robust_variance(double *squares, int count, int axes)
{
    static const double median_of_chi_square[] = {[1] = 0.455, [2] = 1.386};
    const double most = CAP * sort_to_median(squares, (size_t)count) / median_of_chi_square[axes];
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += fmin(squares[i], most);
    return sum / (count * axes);
}

/* With the point last, whitening gives its misfit and their scatter at once. */
static struct misfit misfit_in_order(const struct fit *fit, const struct samples *samples,
                                     const struct covariance *covariance, size_t point,
                                     const struct neighbours *near, bool nearest_first)
{
    static struct collocation collocation;
    const struct sample own = point_sample(samples, &fit->points->at[point]);
    double place[2], values[2][TEST_NEIGHBOURS + 2];
    point_place(fit, &fit->points->at[point], place);
    collocation.count = 0;
    for (int i = 0; i < near->count; i++) {
        const uint32_t other = near->index[nearest_first ? i : near->count - 1 - i];
        if (other == samples->of_point[point])
            continue;
        values[0][collocation.count] = samples->at[other].value[0];
        values[1][collocation.count] = samples->at[other].value[1];
        collocation_add(&collocation, samples->places[other], samples->at[other].noise);
    }
    values[0][collocation.count] = own.value[0];
    values[1][collocation.count] = own.value[1];
    collocation_add(&collocation, place, own.noise);
    const int last = collocation.count - 1;
    double squares[TEST_NEIGHBOURS + 2] = {0};
    if (!collocation_factor(&collocation, covariance))
        return (struct misfit){.squares = NAN};
    for (int axis = 0; axis < samples->axes; axis++) {
        collocation_whiten(&collocation, values[axis]);
        for (int i = 0; i <= last; i++)
            squares[i] += values[axis][i] * values[axis][i];
    }
    return (struct misfit){squares[last], collocation.factor[last][last],
                           robust_variance(squares, last, samples->axes)};
}

/* A blunder among the first neighbours spoils all after it. So for a point that stands out, the
 * other order counts if it gives far less scatter. */
static struct misfit misfit_of(const struct fit *fit, const struct samples *samples,
                               const struct covariance *covariance, size_t point)
{
    struct neighbours near;
    double place[2];
    point_place(fit, &fit->points->at[point], place);
    nearest_find(&samples->tree, place, TEST_NEIGHBOURS + 1, &near);
    const struct misfit first = misfit_in_order(fit, samples, covariance, point, &near, true);
    if (!(first.squares > CAP * first.variance))
        return first;
    const struct misfit second = misfit_in_order(fit, samples, covariance, point, &near, false);
    return FAR_LESS * second.variance < first.variance ? second : first;
}

/* The signal's variance, in the middle of the network's range of roughness. */
static double usual_variance(const struct points *points, const struct misfit *misfits)
{
    double *const variances = resize_array(NULL, points->count, sizeof *variances);
    size_t count = 0;
    for (size_t i = 0; i < points->count; i++)
        if (points->at[i].role == CONTROL)
            variances[count++] = misfits[i].variance;
    const double median = sort_to_median(variances, count);
    free(variances);
    return median;
}

static bool is_tested(const struct point *point)
{
    return point->role == CONTROL || point->role == REJECTED;
}

/* The scatter is never taken for less than the expected one, or than rounding gives. */
static void judge(struct fit *fit, const struct samples *samples, const struct misfit *misfits)
{
    const struct points *points = fit->points;
    const double variance = usual_variance(points, misfits),
                 rounding = points_rounding_step(points) / 2,
                 freedom = fmin((double)samples->count - 1, TEST_NEIGHBOURS) * samples->axes,
                 ratio =
                     LONG_TAILS * LONG_TAILS * freedom *
                     critical_ratio(samples->axes, freedom, TEST_LEVEL / (double)samples->count);
    fit->testing = (struct testing){.is_by_neighbours = true};
    for (size_t i = 0; i < points->count; i++) {
        struct point *point = &points->at[i];
        const struct misfit *it = &misfits[i];
        if (!is_tested(point))
            continue;
        const double scatter = it->deviation * sqrt(fmax(it->variance, variance)),
                     most = sqrt(ratio) *
                            fmax(scatter, fmax(fit->settings.sigma0 * point->sigma, rounding));
        point->test = it->deviation * sqrt(it->squares) / most;
        if (point->test <= 1)
            fit->testing.least_found = fmax(fit->testing.least_found, most);
    }
}

struct screening {
    struct distortion *distortion;
    struct fit *fit;
    bool (*refit)(struct distortion *distortion, struct fit *fit);
    struct covariance covariance;
    int rounds;
    struct misfit *misfits; /* by point */
    double *worst;          /* the highest test value at each sample */
};

static void judge_round(void *state)
{
    struct screening *it = state;
    const struct samples *samples = &it->distortion->samples;
    struct points *points = it->fit->points;
    for (size_t i = 0; i < points->count; i++)
        if (is_tested(&points->at[i]) && (it->rounds == 0 || points->at[i].test >= CLEARED))
            it->misfits[i] = misfit_of(it->fit, samples, &it->covariance, i);
    it->rounds++;
    judge(it->fit, samples, it->misfits);
    it->worst = resize_array(it->worst, samples->count, sizeof *it->worst);
    memset(it->worst, 0, samples->count * sizeof *it->worst);
    for (size_t i = 0; i < points->count; i++) {
        points->at[i].finding = SOUND;
        if (points->at[i].role == CONTROL)
            it->worst[samples->of_point[i]] =
                fmax(it->worst[samples->of_point[i]], points->at[i].test);
    }
}

static bool is_worst_around(const void *state, const struct point *point)
{
    const struct screening *it = state;
    struct neighbours near;
    double place[2];
    point_place(it->fit, point, place);
    nearest_find(&it->distortion->samples.tree, place, TEST_NEIGHBOURS / 2, &near);
    for (int i = 0; i < near.count; i++)
        if (it->worst[near.index[i]] > point->test)
            return false;
    return true;
}

static bool fit_again(void *state)
{
    const struct screening *it = state;
    return it->refit(it->distortion, it->fit);
}

bool screen_points(struct distortion *distortion, struct fit *fit,
                   bool (*refit)(struct distortion *distortion, struct fit *fit), bool *any_moved)
{
    static const struct blunder_test test = {judge_round, is_worst_around, fit_again,
                                             ROUNDS_OF_RETURN, MOST_ROUNDS};
    struct screening it = {distortion, fit, refit, .covariance = distortion->surface.covariance};
    it.misfits = resize_array(NULL, fit->points->count, sizeof *it.misfits);
    memset(it.misfits, 0, fit->points->count * sizeof *it.misfits);
    const bool fitted = blunders_reject(fit->points, &test, &it);
    free(it.misfits);
    free(it.worst);
    *any_moved = it.rounds > 1;
    return fitted;
}
