/* Free heights, after Zeng, Tan and Huang (2010): fit; move each point of the old datum along its
 * normal to the height that the fit predicts; repeat until no height changes by the tolerance. The
 * rounds are many, but they are linear: a round that changes the unknowns by d changes the heights
 * by B d, where B holds the rows of the heights, and the next changes the unknowns by inverse(N)
 * B'B d. So a round costs a 7 by 7 product, not a fit. A true fit checks the end. */
#include "fit/adjust.h"
#include "io/failure.h"

#include <math.h>
#include <stdlib.h>

enum { UNKNOWNS = 7, MOST_ROUNDS = 1000000, MOST_FITS = 50 };

struct height {
    struct point *point;
    double misfit, row[UNKNOWNS]; /* in metres */
};

struct heights {
    size_t count, restless; /* the last one seen to move too much */
    struct height *at;
    double gradient[UNKNOWNS], products[UNKNOWNS][UNKNOWNS]; /* B'v and B'B, weighted */
};

/* Returns the largest misfit. */
static double gather(const struct fit *fit, struct heights *heights)
{
    const int unknowns = fit->lsq.unknowns;
    struct linearised equations;
    double largest = 0;
    *heights = (struct heights){.at = heights->at};
    for (struct point *point = fit->points->at; point < fit->points->at + fit->points->count;
         point++) {
        if (point->role != CONTROL)
            continue;
        adjust_observe(fit, point, &equations);
        struct height *height = &heights->at[heights->count++];
        *height = (struct height){point, equations.value[2] * point->sigma, {0}};
        largest = fmax(largest, fabs(height->misfit));
        for (int i = 0; i < unknowns; i++) {
            height->row[i] = equations.row[2][i] * point->sigma;
            heights->gradient[i] += equations.row[2][i] * equations.value[2];
            for (int j = 0; j < unknowns; j++)
                heights->products[i][j] += equations.row[2][i] * equations.row[2][j];
        }
    }
    return largest;
}

/* The same point is the worst for many rounds, so this seldom looks at a second. */
static bool any_moves(const struct lsq *lsq, struct heights *heights, const double *change,
                      double tolerance)
{
    for (size_t seen = 0; seen < heights->count; seen++) {
        if (fabs(lsq_dot(lsq, heights->at[heights->restless].row, change)) > tolerance)
            return true;
        heights->restless = (heights->restless + 1) % heights->count;
    }
    return false;
}

static void run_rounds(struct fit *fit, struct heights *heights, double tolerance)
{
    const struct lsq *lsq = &fit->lsq;
    double change[UNKNOWNS], total[UNKNOWNS] = {0};
    memcpy(change, heights->gradient, sizeof change);
    for (; fit->rounds < MOST_ROUNDS; fit->rounds++) {
        double next[UNKNOWNS] = {0};
        lsq_forward_substitute(lsq, change);
        lsq_back_substitute(lsq, change);
        if (!any_moves(lsq, heights, change, tolerance))
            break;
        for (int i = 0; i < lsq->unknowns; i++) {
            total[i] += change[i];
            next[i] = lsq_dot(lsq, heights->products[i], change);
        }
        memcpy(change, next, sizeof change);
    }
    const double sign = fit->settings.free_height == FREE_TARGET ? 1 : -1;
    for (const struct height *height = heights->at; height < heights->at + heights->count; height++)
        height->point->lift += sign * (height->misfit + lsq_dot(lsq, height->row, total));
}

bool free_height_iterate(struct fit *fit)
{
    const double tolerance = fit->settings.tolerance;
    struct heights heights = {.at = resize_array(NULL, fit->moments.count, sizeof *heights.at)};
    bool settled = false;
    fit->rounds = 1;
    for (int fits = 0; fits < MOST_FITS && fit->rounds <= MOST_ROUNDS; fits++, fit->rounds++) {
        settled = gather(fit, &heights) <= tolerance;
        if (settled)
            break;
        /* If the true fit disagreed at the margin, aim a little inside it. */
        run_rounds(fit, &heights, tolerance * (1 - 0.002 * fits));
        if (!adjust_solve(fit))
            break;
    }
    free(heights.at);
    return settled ||
           reason_set(&fit->reason,
                      "the heights have not settled after %ld rounds; raise tolerance=, look "
                      "for a blunder, or use sigma_h= and sigma_v= in place of free_height=",
                      fit->rounds - 1);
}
