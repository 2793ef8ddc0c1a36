#include "fit/distortion/settle.h"

#include "fit/distortion/screen.h"
#include "fit/distortion/surface.h"
#include "fit/fit.h"

/* What a surface must gain, as twice the logarithm of a ratio of likelihoods. It is set by the
 * simulations of the tests, so that pure noise seldom gets a surface. */
#define CLEAR_GAIN 11.0

/* Less noise would leave the covariances no digits. */
#define LEAST_NOISE 1e-12

/* A step that gains less than this share is not worth taking. */
#define SLIGHT 1e-4

/* Of the smoothness, the range and the noise. */
enum { CHOICES = 3 };

enum { RANGES = 6, NOISES = 16, FIRST_RANGE = 2, FIRST_NOISE = 8 };

/* Of a large network, the search tries one tile in so many, and at least so many tiles. */
enum { WIDEST_STRIDE = 31, LEAST_TILES = 48 };

struct search {
    struct surface *surface;
    enum smoothness smoothness;
    size_t stride;
    double squares[RANGES][NOISES]; /* 0 until it has been tried */
};

/* Ranges run from about the spacing to past the width. The noise is counted against what the signal
 * does between neighbours, so that the best noise hardly depends on the range. */
static struct covariance candidate(const struct search *search, int range_step, int noise_step)
{
    const struct samples *samples = search->surface->samples;
    const double shortest = samples->spacing / 2.5, longest = fmax(2 * samples->width, shortest),
                 range = shortest * pow(longest / shortest, range_step / (RANGES - 1.0));
    const double local_signal = pow(shortest / range, 2 * search->smoothness + 1);
    return (struct covariance){
        search->smoothness, range,
        fmax(local_signal * pow(4, noise_step - FIRST_NOISE - 2), LEAST_NOISE)};
}

static double squares_at(struct search *search, int range_step, int noise_step)
{
    if (range_step < 0 || range_step >= RANGES || noise_step < 0 || noise_step >= NOISES)
        return INFINITY;
    double *const squares = &search->squares[range_step][noise_step];
    const struct covariance covariance = candidate(search, range_step, noise_step);
    if (*squares == 0)
        *squares = surface_solve(search->surface, &covariance, search->stride);
    return *squares;
}

/* Steps to a better neighbour for as long as there is one. Returns the squares there. */
static double descend(struct search *search, struct covariance *found)
{
    static const int moves[][2] = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}};
    int range = FIRST_RANGE, noise = FIRST_NOISE;
    for (int move = 0, failures = 0; failures < 4;) {
        const int *const by = moves[move];
        if (squares_at(search, range + by[0], noise + by[1]) <
            (1 - SLIGHT) * squares_at(search, range, noise)) {
            range += by[0];
            noise += by[1];
            failures = 0;
        } else {
            move = (move + 1) % 4;
            failures++;
        }
    }
    *found = candidate(search, range, noise);
    return squares_at(search, range, noise);
}

static double solve_whole(struct surface *surface, struct covariance covariance)
{
    double squares = surface_solve(surface, &covariance, 1);
    while (isinf(squares) && covariance.noise < 1) {
        covariance.noise *= 16;
        squares = surface_solve(surface, &covariance, 1);
    }
    return squares;
}

/* Solves it with this covariance or, where rounding forbids that, with more noise. */
static void covariance_apply(struct surface *surface, struct covariance covariance)
{
    if (covariance.range == 0 || isinf(solve_whole(surface, covariance)))
        surface_flatten(surface);
}

/* An odd stride, for tiles come in pairs. */
static size_t stride_of(const struct surface *surface)
{
    const size_t stride = surface->tile_count / LEAST_TILES;
    return stride > WIDEST_STRIDE ? WIDEST_STRIDE : (stride - (stride > 0)) | 1;
}

/* Leaves the surface solved; or flat, unless the best gains more than chance would. */
static void covariance_choose(struct surface *surface)
{
    const struct samples *samples = surface->samples;
    const double flat = surface_flatten(surface);
    struct covariance best = {0};
    double least = INFINITY;
    for (enum smoothness smoothness = ROUGH; smoothness < SMOOTHNESSES && flat > 0; smoothness++) {
        struct search search = {surface, smoothness, stride_of(surface), {{0}}};
        struct covariance found;
        const double squares = descend(&search, &found);
        best = squares < least ? found : best;
        least = fmin(squares, least);
    }
    const double freedom = (double)samples->count * samples->axes - samples->terms - CHOICES;
    if (isinf(least) || freedom <= 0 ||
        !(freedom * log(flat / solve_whole(surface, best)) > CLEAR_GAIN))
        surface_flatten(surface);
}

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
