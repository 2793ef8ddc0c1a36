#include "fit/rivals.h"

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

void rivals_find(const struct trial *sound)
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
