/* Chooses the covariance and the noise that predict best the samples that are left out. */
#include "fit/distortion/surface.h"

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

void covariance_apply(struct surface *surface, struct covariance covariance)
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

void covariance_choose(struct surface *surface)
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
