/* Grids of simulated distortions, judged at fresh points that the fit has not seen. */
#include "../random.h"
#include "bound.h"
#include "fit/distortion/distortion.h"
#include "text/decimal.h"

#include <stdlib.h>

#define NOISE 0.01
#define WIDTH 10000.0

enum { FRESH = 1000, WAVES = 24 };

enum ground { NO_DISTORTION, ROLLING, RUGGED, LOCAL_BUMP };
enum spread_of_points { EVEN, CLUSTERED, TWICE_EACH };

struct network {
    int dimensions, count;
    enum ground ground;
    enum spread_of_points spread;
    int blunders; /* of 40 standard deviations, at the first points */
};

struct waves {
    double wave[WAVES][2], phase[WAVES][2], size[WAVES];
};

/* Rugged ground has waves down to a fiftieth of the width, each as high as the root of its length.
 */
static struct waves waves_of(enum ground ground)
{
    struct waves waves;
    for (int i = 0; i < WAVES; i++) {
        const double cycles = ground == RUGGED ? pow(50, random_between(0, 1))
                                               : random_between(0.3, 1.5),
                     way = random_between(0, 7), turn = 4 * asin(1);
        waves.wave[i][0] = turn * cycles * cos(way) / WIDTH;
        waves.wave[i][1] = turn * cycles * sin(way) / WIDTH;
        waves.phase[i][0] = random_between(0, turn);
        waves.phase[i][1] = random_between(0, turn);
        waves.size[i] = ground == ROLLING || ground == RUGGED ? 5 * NOISE / sqrt(cycles) : 0;
    }
    return waves;
}

static double distortion_of(const struct waves *waves, enum ground ground, const double place[2],
                            int axis)
{
    const double from_bump = hypot(place[0] - 0.6 * WIDTH, place[1] - 0.4 * WIDTH) / (0.15 * WIDTH);
    double sum = ground == LOCAL_BUMP ? 20 * NOISE * exp(-from_bump * from_bump) : 0;
    for (int i = 0; i < WAVES; i++)
        sum += waves->size[i] * sin(waves->wave[i][0] * place[0] + waves->wave[i][1] * place[1] +
                                    waves->phase[i][axis]);
    return sum;
}

static struct points survey(const struct network *network)
{
    struct points points = {.dimensions = network->dimensions, .decimals = 4};
    const struct waves waves = waves_of(network->ground);
    double place[2] = {0, 0};
    for (int i = 0; i < network->count + FRESH; i++) {
        char name[24];
        struct point *point =
            points_add(&points, (struct span){name, decimal_write_whole(name, (uint64_t)i, 1)});
        const bool is_twin = network->spread == TWICE_EACH && i % 2 == 1 && i < network->count;
        const double share = network->spread == CLUSTERED && random_below(3) > 0 ? 0.1 : 1;
        for (int axis = 0; axis < 2; axis++) {
            place[axis] = is_twin ? place[axis] : WIDTH * (0.5 + share * random_between(-0.5, 0.5));
            point->source[axis] = point->target[axis] = place[axis];
        }
        for (int axis = 0; axis < network->dimensions; axis++)
            point->target[network->dimensions == 1 ? 2 : axis] +=
                distortion_of(&waves, network->ground, place, axis) +
                NOISE * (random_normal() + (i < network->blunders && axis == 0 ? 40 : 0));
        point->role = i < network->count ? CONTROL : CHECK;
    }
    return points;
}

struct outcome {
    double stated, actual, alone; /* sums of squared RMS */
    double worst_ratio, lattice;
    double surfaces, found, alarms, uncovered; /* shares */
};

static void count_points(const struct network *network, const struct points *points, int trials,
                         struct outcome *outcome)
{
    bool has_alarm = false;
    for (size_t i = 0; i < points->count; i++) {
        const bool is_rejected = points->at[i].role == REJECTED;
        outcome->uncovered += points->at[i].is_off_grid / (double)(FRESH * trials);
        if (i < (size_t)network->blunders)
            outcome->found += is_rejected / (double)(network->blunders * trials);
        else
            has_alarm |= is_rejected;
    }
    outcome->alarms += has_alarm / (double)trials;
}

static struct outcome simulate(struct network network, int trials)
{
    static struct fit fit;
    static struct distortion distortion;
    const struct fit_settings settings = {
        .model =
            model_named(span_of(network.dimensions == 1 ? "plane" : "affine"), network.dimensions),
        .reject = true};
    struct outcome outcome = {0};
    for (int trial = 0; trial < trials; trial++) {
        struct points points = survey(&network);
        const double failed = distortion_fit(&distortion, &fit, &points, &settings) ? 0 : NAN;
        const struct point_rms with = distortion.with;
        outcome.stated += pow(with.leave_one_out, 2) + failed;
        outcome.actual += pow(with.check, 2);
        outcome.alone += pow(distortion.without.check, 2);
        keep_worst(&outcome.worst_ratio, with.leave_one_out / with.check - 1);
        keep_worst(&outcome.lattice, distortion.lattice_error / with.leave_one_out);
        outcome.surfaces += !surface_is_flat(&distortion.surface) / (double)trials;
        count_points(&network, &points, trials, &outcome);
        points_free(&points);
        distortion_free(&distortion);
    }
    return outcome;
}

static void expect(const struct network *network, const char *what, double value, double least,
                   double most)
{
    static const char *const grounds[] = {"noise alone", "rolling", "rugged", "a bump"},
                             *const spreads[] = {"even", "clustered", "twice each"};
    printf("%dD, %3d points, %s, %s: ", network->dimensions, network->count,
           spreads[network->spread], grounds[network->ground]);
    expect_between(what, value, least, most);
}

static void check_figures(struct network network, int trials, double most_left)
{
    const struct outcome outcome = simulate(network, trials);
    expect(&network, "stated over true RMS", sqrt(outcome.stated / outcome.actual), 0.75, 1.25);
    expect(&network, "true RMS with the grid over that without",
           sqrt(outcome.actual / outcome.alone), 0, most_left);
    expect(&network, "the lattice's share", outcome.lattice, 0, 0.1);
    expect(&network, "new points outside the grid", outcome.uncovered, 0,
           network.count < 50 ? 0.01 : 0.001);
    if (network.count >= 300)
        expect(&network, "worst set's stated RMS is off by", outcome.worst_ratio, 0, 0.25);
    if (network.ground == NO_DISTORTION)
        expect(&network, "sets that get a surface", outcome.surfaces, 0, 0.05);
    else if (network.count >= 100)
        expect(&network, "sets that lose a good point", outcome.alarms, 0, 0.1);
    if (network.blunders > 0)
        expect(&network, "blunders found", outcome.found, 0.9, 1.001);
}

/* Across the edges of many tiles, no step along a line is far larger than those beside it. */
static void check_seams(void)
{
    static struct fit fit;
    static struct distortion distortion;
    struct points points = survey(&(struct network){2, 600, ROLLING, CLUSTERED, 0});
    const struct fit_settings settings = {.model = model_named(span_of("affine"), 2)};
    double worst = distortion_fit(&distortion, &fit, &points, &settings) &&
                           distortion.surface.tile_count > 20
                       ? 0
                       : NAN,
           along[3][2] = {{0}};
    for (int metre = 0; metre < 10000; metre++) {
        memmove(along, along + 1, 2 * sizeof *along);
        surface_at(&distortion.surface, (const double[]){metre, 2000 + 0.6 * metre}, along[2]);
        if (metre >= 2)
            keep_worst(&worst, 1000 * (along[2][0] - 2 * along[1][0] + along[0][0]));
    }
    expect_between("the largest second difference over a metre, in mm", worst, 0, 0.005);
    points_free(&points);
    distortion_free(&distortion);
}

/* With an argument, so many times as many sets. */
int main(int argc, char **argv)
{
    const int more = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 1;
    for (int d = 1; d <= 2; d++) {
        check_figures((struct network){d, 15, NO_DISTORTION, EVEN, 0}, 100 * more, 1.02);
        check_figures((struct network){d, 60, NO_DISTORTION, EVEN, 0}, 30 * more, 1.01);
        check_figures((struct network){d, 300, NO_DISTORTION, CLUSTERED, 0}, more, 1.01);
        check_figures((struct network){d, 50, ROLLING, EVEN, 0}, 20 * more, 0.3);
        check_figures((struct network){d, 100, RUGGED, EVEN, 0}, 6 * more, 0.8);
        check_figures((struct network){d, 200, RUGGED, TWICE_EACH, 0}, 6 * more, 0.8);
        check_figures((struct network){d, 100, LOCAL_BUMP, EVEN, 0}, 6 * more, 0.5);
        check_figures((struct network){d, 400, ROLLING, CLUSTERED, 0}, more, 0.2);
        check_figures((struct network){d, 300, ROLLING, EVEN, 3}, more, 0.2);
    }
    check_seams();
    return any_bound_failed;
}
