/* Fits that blunders cannot pull, made on a seeded sample of the control points. Least trimmed
 * squares (Rousseeuw and Van Driessen 2006) gives a sound core. Adding the nearest points to it one
 * by one (Hadi and Simonoff 1993), and dropping the worst from the whole, gives the best subset of
 * each size. */
#include "fit/trial.h"

#include <stdlib.h>

enum { USUAL_SAMPLE = 200, MOST_SAMPLED = 512, MOST_STARTS = 400 };

/* Of the level of the test, groups get this much on top. */
#define GROUP_SHARE 0.1
/* Multiplications to spend on a search. Only polynomials of high degree reach it. */
#define EFFORT 1e8

struct ranked {
    struct point *point;
    double key;
};

struct sample {
    size_t count;
    uint64_t seed;
    struct ranked at[MOST_SAMPLED];
};

static size_t draw_below(struct sample *sample, size_t limit)
{
    sample->seed = sample->seed * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(sample->seed >> 24) % limit;
}

static struct sample draw_sample(const struct points *points, size_t size)
{
    struct sample sample = {.count = 0};
    size_t seen = 0;
    for (struct point *point = points->at; point < points->at + points->count; point++) {
        if (point->role != CONTROL)
            continue;
        const size_t place = ++seen <= size ? sample.count++ : draw_below(&sample, seen);
        if (place < size)
            sample.at[place].point = point;
    }
    return sample;
}

static void exchange(struct sample *sample, size_t i, size_t j)
{
    const struct ranked first = sample->at[i];
    sample->at[i] = sample->at[j];
    sample->at[j] = first;
}

static const struct point *draw_to(struct sample *sample, size_t place)
{
    exchange(sample, place, place + draw_below(sample, sample->count - place));
    return sample->at[place].point;
}

static int by_key(const void *left, const void *right)
{
    const struct ranked *a = left, *b = right;
    if (a->key != b->key)
        return a->key > b->key ? 1 : -1;
    return a->point > b->point ? 1 : -1;
}

static void sort(struct sample *sample)
{
    for (size_t i = 0; i < sample->count; i++)
        sample->at[i].key = fmin(sample->at[i].key, INFINITY);
    qsort(sample->at, sample->count, sizeof *sample->at, by_key);
}

static struct moments moments_of_first(const struct sample *sample, size_t count, int dimensions)
{
    static struct point copies[MOST_SAMPLED];
    for (size_t i = 0; i < count; i++)
        copies[i] = *sample->at[i].point;
    return moments_of(&(struct points){.dimensions = dimensions, .count = count, .at = copies});
}

static double similarity_misfit2(const struct moments *moments, const struct point *point)
{
    double centred[3], misfit[3];
    for (int i = 0; i < 3; i++)
        centred[i] = moments->scale * (point->source[i] - moments->source.centre[i]);
    matrix_apply(&moments->rotation, centred, misfit);
    for (int i = 0; i < 3; i++)
        misfit[i] -= point->target[i] - moments->target.centre[i];
    return vector_dot(misfit, misfit);
}

struct moments robust_moments(const struct fit *fit)
{
    const int dimensions = fit->points->dimensions;
    struct sample sample = draw_sample(fit->points, USUAL_SAMPLE);
    struct moments best = fit->moments;
    const size_t half = sample.count / 2 + 1;
    double least = INFINITY;
    for (int start = 0; start < 16 * dimensions && half > 2; start++) {
        double squares = 0;
        for (size_t i = 0; i < (size_t)dimensions; i++)
            draw_to(&sample, i);
        struct moments moments = moments_of_first(&sample, (size_t)dimensions, dimensions);
        for (size_t i = 0; i < sample.count; i++)
            sample.at[i].key = similarity_misfit2(&moments, sample.at[i].point);
        sort(&sample);
        for (size_t i = 0; i < half; i++)
            squares += sample.at[i].key;
        if (!(squares < least))
            continue;
        moments = moments_of_first(&sample, half, dimensions);
        /* In space, points on a line leave the turn about it open. */
        if (dimensions == 2 || !is_line(&moments.source)) {
            least = squares;
            best = moments;
        }
    }
    return best;
}

static size_t fewest_points(const struct trial *trial, int freedom)
{
    return (size_t)((trial->unknowns + freedom + trial->observed - 1) / trial->observed);
}

size_t robust_majority(const struct trial *trial, size_t count)
{
    const size_t fewest = fewest_points(trial, 1);
    return count / 2 + 1 > fewest ? count / 2 + 1 : fewest;
}

/* The sum of squares; infinite if they do not determine the unknowns. */
static double fit_first(struct trial *trial, const struct sample *sample, size_t count)
{
    trial_clear(trial);
    for (size_t i = 0; i < count; i++)
        trial_add(trial, sample->at[i].point);
    return trial_solve(trial) ? trial->lsq.squares : INFINITY;
}

/* Puts the `core` points that fit best first. The starts make it all but sure that one is free of
 * blunders, even if the other points all are blunders. */
static void find_core(struct trial *trial, struct sample *best, size_t core, double cost)
{
    const size_t fewest = fewest_points(trial, 0);
    const double clean = exp(log_choices((double)core, (double)fewest) -
                             log_choices((double)best->count, (double)fewest));
    const int starts = (int)fmin(fmin(10 / clean, MOST_STARTS), 1 + EFFORT / cost);
    struct sample sample = *best;
    double least = INFINITY;
    for (int start = 0; start < starts; start++) {
        double squares = 0;
        trial_clear(trial);
        while (trial->count < sample.count && !trial_solve(trial))
            trial_add(trial, draw_to(&sample, trial->count));
        for (int step = 0; step < 2 && isfinite(squares); step++) {
            for (size_t i = 0; i < sample.count; i++)
                sample.at[i].key = trial_misfit2(trial, sample.at[i].point);
            sort(&sample);
            squares = fit_first(trial, &sample, core);
        }
        if (squares < least) {
            least = squares;
            memcpy(best->at, sample.at, sample.count * sizeof *sample.at);
        }
    }
}

/* The points in an order, and the sum of squares of the first so many. */
struct path {
    struct sample order;
    double squares[MOST_SAMPLED + 1];
};

/* The place of the point with the most reduction among those in the trial, or with the least among
 * those out of it. */
static size_t next_on_path(const struct trial *trial, const struct sample *order, bool is_in)
{
    size_t chosen = is_in ? 0 : trial->count;
    double best = -INFINITY;
    for (size_t i = chosen; i < (is_in ? trial->count : order->count); i++) {
        const double mark =
            (is_in ? 1 : -1) * trial_influence(trial, order->at[i].point, is_in).reduction;
        chosen = mark > best ? i : chosen;
        best = fmax(best, mark);
    }
    return chosen;
}

static void go_forwards(struct trial *trial, struct path *path, size_t core)
{
    for (size_t count = core; count <= path->order.count; count++) {
        path->squares[count] = fit_first(trial, &path->order, count);
        if (count < path->order.count && isfinite(path->squares[count]))
            exchange(&path->order, count, next_on_path(trial, &path->order, false));
    }
}

static void go_backwards(struct trial *trial, struct path *path, size_t core)
{
    for (size_t count = path->order.count; count >= core; count--) {
        path->squares[count] = fit_first(trial, &path->order, count);
        if (count > core && isfinite(path->squares[count]))
            exchange(&path->order, count - 1, next_on_path(trial, &path->order, true));
    }
}

/* Leaves out the smallest group whose reduction chance would not give to any group of its size, and
 * goes on from there. Returns how many points stay. */
static size_t count_sound(const struct trial *trial, const struct path paths[2], size_t core,
                          double level)
{
    const double known = trial->fit->settings.sigma0, rounding = trial_rounding(trial);
    size_t sound = paths->order.count;
    for (size_t count = sound - 1; count >= core; count--) {
        const double group = (double)(sound - count),
                     squares = fmin(paths[0].squares[count], paths[1].squares[count]),
                     freedom = (double)count * trial->observed - trial->unknowns,
                     share = group > 1 ? GROUP_SHARE / group / (group - 1) : 1;
        const struct scatter reduction = {fmin(paths[0].squares[sound], paths[1].squares[sound]) -
                                              squares,
                                          group * trial->observed},
                             rest = {fmax(squares, group > 1 ? rounding * freedom : 0), freedom};
        if (log_chance(reduction, known > 0 ? scatter_known(known) : rest) <
            log(level * share) - log_choices((double)sound, group))
            sound = count;
    }
    return sound;
}

size_t robust_search(struct trial *trial, double level)
{
    static struct path paths[2];
    const struct points *points = trial->fit->points;
    const size_t ample = 4 * fewest_points(trial, 0);
    paths[0].order = paths[1].order =
        draw_sample(points, ample > USUAL_SAMPLE ? ample : USUAL_SAMPLE);
    const size_t count = paths->order.count, majority = robust_majority(trial, count);
    if (majority >= count)
        return 0;
    const double cost = (double)count * trial->unknowns * trial->unknowns;
    const size_t core = count - (size_t)fmin((double)(count - majority), 1 + EFFORT / cost);
    find_core(trial, &paths[0].order, core, cost);
    go_forwards(trial, &paths[0], core);
    go_backwards(trial, &paths[1], core);
    const size_t sound = count_sound(trial, paths, core, level);
    const struct sample *best = &paths[paths[1].squares[sound] < paths[0].squares[sound]].order;
    for (size_t i = 0; i < points->count && sound < count; i++)
        points->at[i].role = points->at[i].role == CONTROL ? REJECTED : points->at[i].role;
    for (size_t i = 0; i < sound; i++)
        best->at[i].point->role = CONTROL;
    return count - core;
}
