/* Fits to simulated surveys: the known parameters come back, their stated standard deviations match
 * their scatter, planted blunders are found, and clean sets are seldom flagged. */
#include "../random.h"
#include "bound.h"
#include "fit/chance.h"
#include "fit/fit.h"
#include "fit/trial.h"
#include "text/decimal.h"

enum { TRIALS = 1000, BLUNDER_TRIALS = 300, MOST_WATCHED = 4 };
#define NOISE 0.01
#define ARCSEC (LONG_DEGREE / 3600)

struct scenario {
    const char *name;
    struct fit_settings settings;
    int count, blunders;
    bool weighted;
    double height_noise; /* where it is not NOISE */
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

static void tilted(const double source[3], double target[3])
{
    target[0] = source[0];
    target[1] = source[1];
    target[2] = source[2] - 47 + 2e-5 * (source[0] - 4e6) - 3e-5 * (source[1] - 1e6);
}

/* The same turn about z, in space. */
static void turned_in_space(const double source[3], double target[3])
{
    turned(source, target);
    target[2] = source[2] + 7;
}

/* On the local axes, where the fit has them. */
static void displace(const struct scenario *scenario, struct point *point, const double error[3])
{
    struct matrix axes = matrix_identity();
    if (fit_is_local(&scenario->settings))
        geocentric_local_axes(&scenario->settings.ellipsoid, point->target, axes.at);
    const int first = model_first_axis(&scenario->settings.model);
    for (int axis = first; axis < first + scenario->settings.model.dimensions; axis++)
        for (int j = 0; j < 3; j++)
            point->target[j] += error[axis] * point->sigma * axes.at[axis][j];
}

/* A network 60 km wide, with 500 m of relief where the fit knows which way is up. */
static struct points survey(const struct scenario *scenario, double network)
{
    static const double centre[] = {4e6, 1e6, 4.85e6};
    struct points points = {.dimensions = scenario->settings.model.dimensions,
                            .decimals = 9,
                            .weighted = scenario->weighted};
    for (int i = 0; i < scenario->count; i++) {
        char name[24];
        struct point *point =
            points_add(&points, (struct span){name, decimal_write_whole(name, (uint64_t)i, 1)});
        double *const at = point->source;
        for (int j = 0; j < (points.dimensions == 2 ? 2 : 3); j++)
            at[j] = centre[j] + 3e4 * sin((i + 1) * (i + 2.3 * j + 1) + network * (i + j + 1));
        const double lift = (6366000 + 250 * sin(i * i)) / sqrt(vector_dot(at, at));
        for (int j = 0; j < 3 && fit_is_local(&scenario->settings); j++)
            at[j] *= lift;
        scenario->truth(at, point->target);
        point->sigma = scenario->weighted ? 1 + i % 4 : 1;
        const double east = NOISE * random_normal(), north = NOISE * random_normal(),
                     up = fmax(NOISE, scenario->height_noise) * random_normal();
        displace(scenario, point, (const double[]){east, north, up});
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

/* Free heights are taken on to their limit, the fit to the positions alone. */
static void find_estimates(const struct fit *done, struct estimates *estimates)
{
    static struct trial trial;
    struct solution solution = done->solution;
    trial_open(&trial, done, LEVEL_AXES);
    if (done->settings.free_height != FREE_NONE && trial_fit_controls(&trial))
        solution_step(&solution, trial.change);
    estimates_of(&solution, done->errors, estimates);
}

static void check_clean_sets(const struct scenario *scenario)
{
    static struct estimates estimates;
    double sum[MOST_WATCHED] = {0}, squares[MOST_WATCHED] = {0}, stated[MOST_WATCHED] = {0},
           flagged = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        struct points points = survey(scenario, 0);
        bool any = false;
        estimates.count = 0;
        if (fit_run(&fit, &points, &scenario->settings))
            find_estimates(&fit, &estimates);
        for (int i = 0; i < MOST_WATCHED && scenario->watched[i].key; i++) {
            const struct estimate estimate = estimate_named(&estimates, scenario->watched[i].key);
            const double error = estimate.value - scenario->watched[i].value;
            sum[i] += error;
            squares[i] += error * error;
            stated[i] += estimate.deviation * estimate.deviation;
        }
        for (size_t i = 0; i < points.count; i++)
            any |= points.at[i].finding != SOUND;
        flagged += any;
        points_free(&points);
    }
    for (int i = 0; i < MOST_WATCHED && scenario->watched[i].key; i++) {
        expect(scenario, scenario->watched[i].key, ": bias in standard errors",
               sum[i] / sqrt(squares[i]), -4, 4);
        expect(scenario, scenario->watched[i].key, ": scatter over stated",
               sqrt(squares[i] / stated[i]), 0.88, 1.12);
    }
    expect(scenario, "", "clean sets flagged", flagged / TRIALS, 0.001, 0.02);
}

/* Each of 100 sigma, in any direction, in a new network each time. */
static void check_blunders(const struct scenario *scenario)
{
    struct fit_settings settings = scenario->settings;
    double found = 0;
    settings.reject = true;
    for (int trial = 0; trial < BLUNDER_TRIALS; trial++) {
        struct points points = survey(scenario, random_between(0, 100));
        const int first = random_below(scenario->count);
        for (int i = 0; i < scenario->blunders; i++) {
            const double angle = random_between(0, 7), size = 100 * NOISE;
            displace(scenario, &points.at[(first + i) % scenario->count],
                     (const double[]){size * cos(angle), size * sin(angle),
                                      points.dimensions == 1 ? copysign(size, cos(angle)) : 0});
        }
        bool right = fit_run(&fit, &points, &settings) &&
                     points_count(&points, REJECTED) == (size_t)scenario->blunders;
        for (int i = 0; i < scenario->blunders; i++)
            right &= points.at[(first + i) % scenario->count].role == REJECTED;
        found += right;
        points_free(&points);
    }
    expect(scenario, "", "just the blunders rejected", found / BLUNDER_TRIALS, 0.95, 1);
}

/* 99th percentiles, from the tables of the NIST/SEMATECH e-Handbook. */
static void check_critical_values(void)
{
    const struct scatter unit = scatter_known(1);
    expect_between("F(2, 10)", critical_ratio(2, 10, 0.01) * 10 / 2, 7.558, 7.560);
    expect_between("F(3, 10)", critical_ratio(3, 10, 0.01) * 10 / 3, 6.551, 6.553);
    expect_between("F(1, 1)", critical_ratio(1, 1, 0.01), 4052.1, 4052.3);
    expect_between("chi-square(1)", critical_ratio(1, unit.freedom, 0.01) * unit.squares, 6.634,
                   6.636);
    expect_between("chi-square(100)", critical_ratio(100, unit.freedom, 0.01) * unit.squares,
                   135.806, 135.808);
}

static void check_all(const struct scenario *scenarios, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        check_clean_sets(&scenarios[i]);
        check_blunders(&scenarios[i]);
    }
}

static struct fit_settings named(const char *model, int dimensions, double sigma0)
{
    return (struct fit_settings){.model = model_named(span_of(model), dimensions),
                                 .sigma0 = sigma0};
}

static void check_planes_and_heights(void)
{
    /* clang-format off */
    const struct scenario scenarios[] = {
        {"rigid, 2 of 8", named("rigid", 2, 0), 8, 2, false, 0, turned, {{"x0", 120}, {"theta", 1e5}}},
        {"similarity, 2 of 8", named("similarity", 2, 0), 8, 2, false, 0, turned, {{"y0", -75}, {"scale", 0}}},
        {"similarity, 3 of 15", named("similarity", 2, 0), 15, 3, false, 0, turned, {{"theta", 1e5}}},
        {"sigma0, 2 of 6", named("similarity", 2, NOISE), 6, 2, false, 0, turned, {{"theta", 1e5}}},
        {"weighted affine, 3 of 15", named("affine", 2, 0), 15, 3, true, 0, sheared, {{"A0", 120}, {"B2", 0.9997}}},
        {"poly2, 3 of 20", named("poly2", 2, 0), 20, 3, false, 0, sheared, {{"A3", 0}, {"B4", 0}}},
        {"complex2, 2 of 12", named("complex2", 2, 0), 12, 2, false, 0, turned, {{"A3", 0}, {"A4", 0}}},
        {"heights, 2 of 10", named("plane", 1, 0), 10, 2, false, 0, tilted, {{"along_x", 20}, {"along_y", -30}}},
    };
    /* clang-format on */
    check_all(scenarios, sizeof scenarios / sizeof *scenarios);
}

static void check_space(void)
{
    const struct fit_settings seven = {
        .model = {.name = "helmert", .dimensions = 3, .family = SEVEN},
        .ellipsoid = geocentric_prepare((struct ellipsoid){6378137, 298.257223563}, 0)};
    struct fit_settings apart = seven, wrong = seven, loose = seven;
    apart.sigma_h = NOISE;
    apart.sigma_v = 0.5;
    wrong.sigma_h = 0.02;
    wrong.sigma_v = 10;
    loose.free_height = FREE_TARGET;
    loose.tolerance = 0.01;
    /* clang-format off */
    const struct scenario scenarios[] = {
        {"helmert, 2 of 8", seven, 8, 2, false, 0, shifted_datum, {{"tx", 80}, {"ry", -3}, {"rz", 5}, {"s", 4}}},
        {"full matrix, 2 of 8", seven, 8, 2, false, 0, turned_in_space, {{"tz", 7}, {"rx", 0}, {"rz", -1e5}}},
        {"sigma_h and sigma_v, 2 of 10", apart, 10, 2, false, 0.5, shifted_datum, {{"ty", -90}, {"rx", 2}, {"s", 4}}},
        {"their ratio wrong, 1 of 8", wrong, 8, 1, false, 0.2, shifted_datum, {{"ty", -90}, {"rx", 2}, {"s", 4}}},
        {"free heights, 1 of 6", loose, 6, 1, false, 0.5, shifted_datum, {{"ty", -90}, {"rx", 2}, {"s", 4}}},
    };
    /* clang-format on */
    check_all(scenarios, sizeof scenarios / sizeof *scenarios);
}

int main(void)
{
    check_critical_values();
    check_planes_and_heights();
    check_space();
    return any_bound_failed;
}
