#include "fit/distortion/samples.h"

#include "fit/adjust.h"
#include "fit/median.h"
#include "io/failure.h"

#include <stdlib.h>

/* Points are at one place within this share of the distance that an even spread would give them. */
#define SAME_PLACE 1e-3

/* A model cannot do without a sample whose redundancy is less. */
#define LEAST_REDUNDANCY 1e-6

enum { LEAST_SAMPLES = 5, LONE_SAMPLES = 5, SPACING_RANK = 5 };

struct located {
    int64_t cell[2];
    uint32_t point;
};

void point_place(const struct fit *fit, const struct point *point, double place[2])
{
    for (int i = 0; i < 2; i++)
        place[i] =
            fit->points->dimensions == 1 ? point->source[i] : point->target[i] + point->residual[i];
}

struct sample point_sample(const struct samples *samples, const struct point *point)
{
    const double *const v = point->residual, share = point->sigma / samples->usual_sigma;
    return samples->axes == 1 ? (struct sample){{-v[2], 0}, share * share, 0}
                              : (struct sample){{-v[0], -v[1]}, share * share, 0};
}

static int compare_cells(const void *left, const void *right)
{
    const struct located *a = left, *b = right;
    for (int i = 0; i < 2; i++)
        if (a->cell[i] != b->cell[i])
            return a->cell[i] < b->cell[i] ? -1 : 1;
    return (a->point > b->point) - (a->point < b->point);
}

/* The control points, with those of one place together. The cells are offset by an odd share, so
 * that round coordinates do not lie on their edges. */
static struct located *locate(const struct fit *fit)
{
    const struct points *points = fit->points;
    const struct spread *spread = &fit->moments.source;
    const double size =
        fmax(SAME_PLACE * fmax(spread->max[0] - spread->min[0], spread->max[1] - spread->min[1]) /
                 sqrt((double)fit->moments.count),
             1e-9);
    struct located *located = resize_array(NULL, fit->moments.count, sizeof *located),
                   *next = located;
    for (size_t i = 0; i < points->count; i++) {
        if (points->at[i].role != CONTROL)
            continue;
        for (int axis = 0; axis < 2; axis++)
            next->cell[axis] =
                (int64_t)((points->at[i].source[axis] - spread->min[axis]) / size + 0.382);
        next++->point = (uint32_t)i;
    }
    qsort(located, fit->moments.count, sizeof *located, compare_cells);
    return located;
}

static double usual_sigma_of(const struct points *points, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < points->count; i++)
        sum += points->at[i].role == CONTROL ? log(points->at[i].sigma) : 0;
    return exp(sum / (double)count);
}

/* The weighted mean of the points at one place. */
static void add_sample(struct samples *samples, const struct fit *fit, const struct located *first,
                       const struct located *end)
{
    double weights = 0, sum[2] = {0, 0};
    for (const struct located *it = first; it < end; it++) {
        const struct sample own = point_sample(samples, &fit->points->at[it->point]);
        weights += 1 / own.noise;
        for (int axis = 0; axis < 2; axis++)
            sum[axis] += own.value[axis] / own.noise;
        samples->of_point[it->point] = (uint32_t)samples->count;
    }
    point_place(fit, &fit->points->at[first->point], samples->places[samples->count]);
    samples->at[samples->count++] =
        (struct sample){{sum[0] / weights, sum[1] / weights}, 1 / weights, 0};
}

/* Sets the last sample's rows and its pull, by way of its block of the hat matrix. */
static bool add_pull(struct samples *samples, const struct fit *fit, const struct point *point)
{
    const size_t at = samples->count - 1, terms = (size_t)samples->terms;
    const struct sample *sample = &samples->at[at];
    /* The equations come divided by the point's own sigma. */
    const double weight = pow(point->sigma / samples->usual_sigma, 2) / sample->noise;
    struct linearised equations;
    struct matrix spread = matrix_identity();
    double(*const rows)[MOST_UNKNOWNS] = equations.row + model_first_axis(&fit->settings.model),
                  left_out[3];
    adjust_observe(fit, point, &equations);
    for (int i = 0; i < samples->axes; i++) {
        lsq_forward_substitute(&fit->lsq, rows[i]);
        for (int j = 0; j <= i; j++)
            spread.at[i][j] = spread.at[j][i] =
                (i == j) - weight * lsq_dot(&fit->lsq, rows[i], rows[j]);
    }
    if (!(spread.at[0][0] * spread.at[1][1] - spread.at[0][1] * spread.at[1][0] >
          pow(LEAST_REDUNDANCY, samples->axes)))
        return false;
    const struct matrix inverse = matrix_inverse(spread);
    matrix_apply(&inverse, (const double[]){sample->value[0], sample->value[1], 0}, left_out);
    for (size_t k = 0; k < terms; k++) {
        double pull = 0;
        for (int i = 0; i < samples->axes; i++) {
            samples->rows[(at * (size_t)samples->axes + (size_t)i) * terms + k] =
                (float)(rows[i][k] * point->sigma / samples->usual_sigma);
            pull += rows[i][k] * left_out[i];
        }
        samples->pulls[at * terms + k] =
            (float)(pull * weight * samples->usual_sigma / point->sigma);
    }
    return true;
}

static void measure(struct samples *samples)
{
    const struct rectangle box = samples_box(samples);
    double *const distances = resize_array(NULL, samples->count, sizeof *distances);
    struct neighbours near;
    for (size_t i = 0; i < samples->count; i++) {
        nearest_find(&samples->tree, samples->places[i], 1 + SPACING_RANK, &near);
        distances[i] = samples->at[i].spacing = sqrt(near.distance2[near.count - 1]);
    }
    samples->width = fmax(box.max[0] - box.min[0], box.max[1] - box.min[1]);
    samples->spacing = sort_to_median(distances, samples->count);
    const size_t lone = samples->count / 2 > LONE_SAMPLES ? LONE_SAMPLES : samples->count / 2;
    samples->widest_spacing = fmax(distances[samples->count - 1 - lone], samples->spacing);
    free(distances);
}

static void make_room(struct samples *samples, const struct fit *fit)
{
    const size_t count = fit->moments.count, terms = (size_t)samples->terms;
    samples->at = resize_array(NULL, count, sizeof *samples->at);
    samples->places = resize_array(NULL, count, sizeof *samples->places);
    samples->rows =
        resize_array(NULL, count, (size_t)samples->axes * terms * sizeof *samples->rows);
    samples->pulls = resize_array(NULL, count, terms * sizeof *samples->pulls);
    samples->of_point = resize_array(NULL, fit->points->count, sizeof *samples->of_point);
    for (size_t i = 0; i < fit->points->count; i++)
        samples->of_point[i] = NO_SAMPLE;
}

bool samples_gather(struct samples *samples, const struct fit *fit)
{
    const size_t count = fit->moments.count;
    samples_free(samples);
    samples->axes = fit->points->dimensions;
    samples->terms = model_unknowns(&fit->settings.model);
    samples->usual_sigma = usual_sigma_of(fit->points, count);
    make_room(samples, fit);
    struct located *const located = locate(fit);
    bool can_leave_out = true;
    for (size_t first = 0, end = 0; first < count && can_leave_out; first = end) {
        while (end < count &&
               memcmp(located[end].cell, located[first].cell, sizeof located->cell) == 0)
            end++;
        add_sample(samples, fit, located + first, located + end);
        can_leave_out = add_pull(samples, fit, &fit->points->at[located[first].point]);
    }
    free(located);
    if (!can_leave_out || samples->count < LEAST_SAMPLES)
        return false;
    samples->tree = place_tree_of((const double(*)[2])samples->places, NULL, samples->count);
    measure(samples);
    return samples->spacing > 0;
}

void samples_free(struct samples *samples)
{
    free(samples->at);
    free(samples->places);
    free(samples->of_point);
    free(samples->rows);
    free(samples->pulls);
    place_tree_free(&samples->tree);
    *samples = (struct samples){0};
}
