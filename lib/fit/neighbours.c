/* Tells a model that does not fit from a heap of blunders, by whether the misfits agree with their
 * neighbours'. In each patch two accounts of the misfits are weighed by the logarithms of their
 * likelihoods: noise and blunders; or noise, a smooth random surface, and only those blunders that
 * stand out from it. The surface has Matern's covariance of order 3/2, tried at a few ranges and
 * shares of noise. The constants were set by the simulations of the tests. */
#include "fit/patches.h"
#include "fit/trial.h"

#include <stdlib.h>

/* What a blunder costs an account for being of no known size; at most for being rare; and in a
 * set of one patch, where each point that is dropped is missed the most. */
#define SIZE_COST 2.0
#define RARITY_COST 6.0
#define SMALL_SET_COST 10.0
/* By how much the surface must win, for it had the choice of its covariance. */
#define SURFACE_COST 3.0
/* A misfit this many times larger than all the others is a blunder without more ado. */
#define LONE 12.0

enum { ROOM = PATCH_POINTS + 3 };

struct patch {
    int count, axes;
    const struct patch_member *members;
    struct point *point[PATCH_POINTS];
    double misfit[PATCH_POINTS][3], squares[PATCH_POINTS]; /* in units of length */
    double noise[PATCH_POINTS];                            /* its variance by the weights */
    double usual_noise, blunder_cost;
};

/* The covariance of the points, bordered by their misfits, and swept on the points that are in. */
struct surface {
    double at[ROOM][ROOM];
    bool is_out[PATCH_POINTS];
    int in;
    double log_determinant, blunders; /* the second is the score of the points that are out */
};

static double blunder_score(const struct patch *patch, int i)
{
    return -patch->axes * (log(patch->squares[i] / patch->axes) + 1) / 2 - patch->blunder_cost;
}

static double score_without_surface(const struct patch *patch, double variance)
{
    double score = 0;
    for (int i = 0; i < patch->count; i++) {
        const double own = variance * patch->noise[i];
        score += patch->point[i]->role == REJECTED
                     ? blunder_score(patch, i)
                     : -(patch->axes * log(own) + patch->squares[i] / own) / 2;
    }
    return score;
}

/* Misfits that mere noise of a larger size explains as well do not agree with each other. */
static double score_as_noise(const struct patch *patch)
{
    const int values = patch->count * patch->axes;
    double squares = 0, log_determinant = 0;
    for (int i = 0; i < patch->count; i++) {
        squares += patch->squares[i] / patch->noise[i];
        log_determinant += log(patch->noise[i]);
    }
    return -(values * (log(squares / values) + 1) + patch->axes * log_determinant) / 2;
}

/* The sweep operator takes a point in, and all but undoes that when it is applied again. Only the
 * rows that are still needed are kept up. */
static void sweep(const struct patch *patch, struct surface *surface, int k)
{
    const int size = patch->count + patch->axes;
    const double pivot = surface->at[k][k];
    double row[ROOM];
    memcpy(row, surface->at[k], sizeof row);
    for (int i = 0; i < size; i++) {
        const double factor = row[i] / pivot;
        if (i < k && pivot > 0 && patch->point[i]->role != REJECTED)
            continue;
        for (int j = 0; j < size; j++)
            surface->at[i][j] -= factor * row[j];
        surface->at[i][k] = factor;
    }
    for (int j = 0; j < size; j++)
        surface->at[k][j] = row[j] / pivot;
    surface->at[k][k] = -1 / pivot;
    surface->log_determinant += log(fabs(pivot));
}

/* At the surface's likeliest variance. With `without` at 0 or more, that point is out too. */
static double score_of(const struct patch *patch, const struct surface *surface, int without)
{
    const double pivot = without < 0 ? 1 : -surface->at[without][without];
    const int values = (surface->in - (without >= 0)) * patch->axes;
    double squares = 0;
    for (int j = patch->count; j < patch->count + patch->axes; j++)
        squares -= surface->at[j][j] + (without < 0 ? 0 : pow(surface->at[without][j], 2) / pivot);
    return surface->blunders + (without < 0 ? 0 : blunder_score(patch, without)) -
           (values * (log(squares / values) + 1) +
            patch->axes * (surface->log_determinant + log(pivot))) /
               2;
}

/* Takes rejected points out, one by one, while that raises the score; and returns it. */
static double best_score(const struct patch *patch, struct surface *surface)
{
    for (;;) {
        double best = score_of(patch, surface, -1);
        int chosen = -1;
        for (int i = 0; i < patch->count && surface->in > patch->count / 2; i++) {
            if (patch->point[i]->role != REJECTED || surface->is_out[i])
                continue;
            const double score = score_of(patch, surface, i);
            chosen = score > best ? i : chosen;
            best = fmax(best, score);
        }
        if (chosen < 0)
            return best;
        sweep(patch, surface, chosen);
        surface->is_out[chosen] = true;
        surface->in--;
        surface->blunders += blunder_score(patch, chosen);
    }
}

static double distance_between(const struct patch *patch, int i, int j)
{
    double squares = 0;
    for (int axis = 0; axis < 3; axis++)
        squares += pow(patch->members[i].place[axis] - patch->members[j].place[axis], 2);
    return sqrt(squares);
}

/* A geometric mean, which one wild point hardly moves. */
static double usual_distance(const struct patch *patch)
{
    double sum = 0;
    int count = 0;
    for (int i = 0; i < patch->count; i++)
        for (int j = 0; j < i; j++) {
            const double distance = distance_between(patch, i, j);
            sum += distance > 0 ? log(distance) : 0;
            count += distance > 0;
        }
    return count > 0 ? exp(sum / count) : 1;
}

static void set_covariance(const struct patch *patch, double range, struct surface *surface)
{
    *surface = (struct surface){.in = patch->count};
    for (int i = 0; i < patch->count; i++) {
        for (int j = 0; j <= i; j++) {
            const double apart = distance_between(patch, i, j) / range;
            surface->at[i][j] = surface->at[j][i] = (1 + apart) * exp(-apart);
        }
        for (int axis = 0; axis < patch->axes; axis++)
            surface->at[i][patch->count + axis] = surface->at[patch->count + axis][i] =
                patch->misfit[i][axis];
    }
}

/* Leaves in `best` the surface with the highest score, if that is over `needed`. */
static bool find_surface(const struct patch *patch, double needed, struct surface *best)
{
    static const double ranges[] = {0.5, 2}, noise_shares[] = {1e-4, 3e-3, 0.05};
    static struct surface bare, surface;
    const double distance = usual_distance(patch);
    bool found = false;
    for (size_t r = 0; r < sizeof ranges / sizeof *ranges; r++) {
        set_covariance(patch, ranges[r] * distance, &bare);
        for (size_t n = 0; n < sizeof noise_shares / sizeof *noise_shares; n++) {
            surface = bare;
            for (int i = 0; i < patch->count; i++)
                surface.at[i][i] += noise_shares[n] * patch->noise[i] / patch->usual_noise;
            for (int i = 0; i < patch->count; i++)
                sweep(patch, &surface, i);
            const double score = best_score(patch, &surface);
            if (!(score > needed))
                continue;
            needed = score;
            *best = surface;
            found = true;
        }
    }
    return found;
}

/* False if the patch has no rejected point, or only a lone one. */
static bool gather(const struct trial *sound, struct patch *patch)
{
    int rejected = 0;
    double largest[2] = {0, 0}; /* of the control points, and of the rejected */
    for (int i = 0; i < patch->count; i++) {
        patch->point[i] = &sound->fit->points->at[patch->members[i].index];
        rejected += patch->point[i]->role == REJECTED;
    }
    for (int i = 0; i < patch->count && rejected > 0; i++) {
        const double sigma = trial_sigma(sound, patch->point[i]);
        double *const kind = &largest[patch->point[i]->role == REJECTED];
        trial_misfit(sound, patch->point[i], patch->misfit[i]);
        for (int axis = 0; axis < 3; axis++)
            patch->misfit[i][axis] *= sigma;
        patch->squares[i] = vector_dot(patch->misfit[i], patch->misfit[i]);
        patch->noise[i] = sigma * sigma;
        patch->usual_noise += sigma * sigma / patch->count;
        *kind = fmax(*kind, patch->squares[i]);
    }
    return rejected > 1 || (rejected == 1 && largest[1] < LONE * LONE * largest[0]);
}

/* Only a large set shows how common blunders would have to be. */
static double blunder_cost(const struct trial *sound, const struct patches *patches)
{
    const double share = 1 - (double)sound->count / (double)patches->member_count;
    return SIZE_COST + (patches->count > 1 ? fmin(-log(share), RARITY_COST) : SMALL_SET_COST);
}

size_t neighbours_explain(const struct trial *sound)
{
    static struct surface surface;
    const struct patches patches = patches_of(sound->fit->points);
    const struct scatter scatter = trial_scatter(sound);
    const double known = sound->fit->settings.sigma0,
                 variance = known > 0
                                ? known * known
                                : fmax(scatter.squares / scatter.freedom, trial_rounding(sound)),
                 luck = log((double)patches.count); /* of the best among so many */
    size_t explained = 0; /* they gather at the start of the members, whose patches are done */
    for (size_t p = 0; p < patches.count; p++) {
        const size_t start = patch_start(&patches, p);
        struct patch patch = {.count = (int)(patch_start(&patches, p + 1) - start),
                              .axes = sound->observed,
                              .blunder_cost = blunder_cost(sound, &patches),
                              .members = patches.members + start};
        if (!gather(sound, &patch))
            continue;
        const double needed = fmax(score_without_surface(&patch, variance) + SURFACE_COST,
                                   score_as_noise(&patch) - SURFACE_COST);
        if (!find_surface(&patch, needed + luck, &surface))
            continue;
        for (int i = 0; i < patch.count; i++)
            if (patch.point[i]->role == REJECTED && !surface.is_out[i])
                patches.members[explained++] = patch.members[i];
    }
    /* Where blunders are common, a few patches of them agree by chance. */
    const size_t rejected = patches.member_count - sound->count;
    if (patches.count > 1 && 10 * rejected > patches.member_count && 4 * explained < rejected)
        explained = 0;
    for (size_t i = 0; i < explained; i++)
        point_keep(&sound->fit->points->at[patches.members[i].index], OFF_MODEL);
    free(patches.members);
    return explained;
}
