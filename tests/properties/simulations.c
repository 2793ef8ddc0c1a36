/* Fits to simulated surveys: the known parameters come back, their stated standard deviations match
 * their scatter, a planted blunder is found, and clean sets are seldom flagged. */
#include "../random.h"
#include "bound.h"
#include "fit/blunders.h"
#include "fit/fit.h"
#include "text/decimal.h"

enum { TRIALS = 600, MOST_WATCHED = 4 };
#define NOISE 0.01
#define ARCSEC (LONG_DEGREE / 3600)

struct scenario {
    const char *name;
    struct fit_settings settings;
    int count;
    bool weighted;
    void (*truth)(const double source[3], double target[3]);
    struct {
        const char *key;
        double value;
    } watched[MOST_WATCHED];
};

static struct fit fit;

/* A turn of 100,000 arc-seconds from y towards x, and no change of scale. */
static void turned(const double source[3], double target[3])
{
    const double c = (double)cosl(1e5 * ARCSEC), s = (double)sinl(1e5 * ARCSEC);
    target[0] = 120 + c * source[0] + s * source[1];
    target[1] = -75 - s * source[0] + c * source[1];
}

static void sheared(const double source[3], double target[3])
{
    target[0] = 120 + 1.0002 * source[0] + 0.003 * source[1];
    target[1] = -75 - 0.001 * source[0] + 0.9997 * source[1];
}

/* Position vector: rx 2, ry -3 and rz 5 arc-seconds, and 4 ppm. */
static void shifted_datum(const double source[3], double target[3])
{
    const double x = source[0], y = source[1], z = source[2], k = (double)ARCSEC;
    target[0] = 80 + 1.000004 * (x - 5 * k * y - 3 * k * z);
    target[1] = -90 + 1.000004 * (5 * k * x + y - 2 * k * z);
    target[2] = 110 + 1.000004 * (3 * k * x + 2 * k * y + z);
}

/* The same turn about z, in space. */
static void turned_in_space(const double source[3], double target[3])
{
    turned(source, target);
    target[2] = source[2] + 7;
}

/* The same network in every trial, 60 km wide; only the noise changes. */
static struct points survey(const struct scenario *scenario)
{
    static const double centre[] = {4e6, 1e6, 4.85e6};
    struct points points = {.dimensions = scenario->settings.model.dimensions,
                            .weighted = scenario->weighted};
    for (int i = 0; i < scenario->count; i++) {
        char name[24];
        struct point *point =
            points_add(&points, (struct span){name, decimal_write_whole(name, (uint64_t)i, 1)});
        struct matrix axes = matrix_identity();
        for (int j = 0; j < 3; j++)
            point->source[j] =
                j < points.dimensions ? centre[j] + 3e4 * sin((i + 1) * (i + 2.3 * j + 1)) : 0;
        scenario->truth(point->source, point->target);
        point->sigma = scenario->weighted ? 1 + i % 4 : 1;
        if (scenario->settings.sigma_h > 0)
            geocentric_local_axes(&scenario->settings.earth, point->target, axes.at);
        for (int axis = 0; axis < points.dimensions; axis++) {
            const double error =
                random_normal() * point->sigma *
                (axis == 2 && scenario->settings.sigma_v > 0 ? scenario->settings.sigma_v : NOISE);
            for (int j = 0; j < 3; j++)
                point->target[j] += error * axes.at[axis][j];
        }
    }
    return points;
}

static struct estimate estimate_named(const struct estimates *estimates, const char *key)
{
    for (int i = 0; i < estimates->count; i++)
        if (strcmp(estimates->at[i].key, key) == 0)
            return estimates->at[i];
    return (struct estimate){.value = NAN};
}

static void expect(const struct scenario *scenario, const char *key, const char *what, double value,
                   double least, double most)
{
    char label[160];
    snprintf(label, sizeof label, "%s, %s%s", scenario->name, key, what);
    expect_between(label, value, least, most);
}

static void check_clean_sets(const struct scenario *scenario)
{
    static struct estimates estimates;
    double sum[MOST_WATCHED] = {0}, squares[MOST_WATCHED] = {0}, stated[MOST_WATCHED] = {0},
           flagged = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        struct points points = survey(scenario);
        bool any = false;
        estimates.count = 0;
        if (fit_run(&fit, &points, &scenario->settings))
            estimates_of(&fit.solution, &fit.lsq, fit_sigma0(&fit), &estimates);
        for (int i = 0; i < MOST_WATCHED && scenario->watched[i].key; i++) {
            const struct estimate estimate = estimate_named(&estimates, scenario->watched[i].key);
            const double error = estimate.value - scenario->watched[i].value;
            sum[i] += error;
            squares[i] += error * error;
            stated[i] += estimate.deviation * estimate.deviation;
        }
        for (size_t i = 0; i < points.count; i++)
            any |= points.at[i].suspect;
        flagged += any;
        points_free(&points);
    }
    for (int i = 0; i < MOST_WATCHED && scenario->watched[i].key; i++) {
        expect(scenario, scenario->watched[i].key, ": bias in standard errors",
               sum[i] / sqrt(squares[i]), -4, 4);
        expect(scenario, scenario->watched[i].key, ": scatter over stated",
               sqrt(squares[i] / stated[i]), 0.88, 1.12);
    }
    expect(scenario, "", "clean sets flagged", flagged / TRIALS, 0, 0.025);
}

static void check_blunders(const struct scenario *scenario)
{
    struct fit_settings settings = scenario->settings;
    double found = 0;
    settings.reject = true;
    for (int trial = 0; trial < TRIALS; trial++) {
        struct points points = survey(scenario);
        struct point *spoilt = &points.at[random_below(scenario->count)];
        spoilt->target[random_below(2)] += 50 * NOISE * spoilt->sigma;
        found += fit_run(&fit, &points, &settings) && spoilt->role == REJECTED &&
                 points_count(&points, REJECTED) == 1;
        points_free(&points);
    }
    expect(scenario, "", "the blunder alone rejected", found / TRIALS, 0.97, 1);
}

/* The 99th percentiles of F(2, 10) and F(3, 10) are 7.559 and 6.552 (NIST/SEMATECH e-Handbook). */
static void check_critical_values(void)
{
    const double two = blunders_critical_share(2, 12, 0.01),
                 three = blunders_critical_share(3, 13, 0.01);
    expect_between("F(2, 10)", two / (1 - two) * 10 / 2, 7.558, 7.560);
    expect_between("F(3, 10)", three / (1 - three) * 10 / 3, 6.551, 6.553);
}

int main(void)
{
    const struct fit_settings seven = {
        .model = {.name = "helmert", .dimensions = 3, .family = SEVEN},
        .earth = geocentric_prepare((struct ellipsoid){6378137, 298.257223563}, 0)};
    struct fit_settings apart = seven;
    apart.sigma_h = NOISE;
    apart.sigma_v = 0.5;
    const struct scenario scenarios[] = {
        {"rigid",
         {.model = plane_model(span_of("rigid"))},
         7,
         false,
         turned,
         {{"x0", 120}, {"theta", 1e5}}},
        {"similarity",
         {.model = plane_model(span_of("similarity"))},
         7,
         false,
         turned,
         {{"y0", -75}, {"theta", 1e5}, {"scale", 0}}},
        {"weighted affine",
         {.model = plane_model(span_of("affine"))},
         12,
         true,
         sheared,
         {{"A0", 120}, {"A2", 0.003}, {"B2", 0.9997}}},
        {"poly2",
         {.model = plane_model(span_of("poly2"))},
         25,
         false,
         sheared,
         {{"A3", 0}, {"B4", 0}}},
        {"complex2",
         {.model = plane_model(span_of("complex2"))},
         12,
         false,
         turned,
         {{"A3", 0}, {"A4", 0}}},
        {"helmert", seven, 7, false, shifted_datum, {{"tx", 80}, {"ry", -3}, {"rz", 5}, {"s", 4}}},
        {"full matrix",
         seven,
         7,
         false,
         turned_in_space,
         {{"tz", 7}, {"rx", 0}, {"rz", -1e5}, {"s", 0}}},
        {"sigma_h and sigma_v",
         apart,
         12,
         false,
         shifted_datum,
         {{"ty", -90}, {"rx", 2}, {"s", 4}}},
    };
    check_critical_values();
    for (size_t i = 0; i < sizeof scenarios / sizeof *scenarios; i++) {
        check_clean_sets(&scenarios[i]);
        check_blunders(&scenarios[i]);
    }
    return any_bound_failed;
}
