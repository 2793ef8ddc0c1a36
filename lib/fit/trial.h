/* A trial fit to any choice of points: one linear step from the fit's solution, on some of the
 * axes. */
#ifndef FIT_TRIAL_H
#define FIT_TRIAL_H

#include "fit/chance.h"
#include "fit/state.h"

/* Heights alone are fitted by a plane, which takes up what the model can do to them. */
enum axes { ALL_AXES, LEVEL_AXES, UP_AXIS };

/* Large: give it static storage. */
struct trial {
    const struct fit *fit;
    enum axes axes;
    int observed, unknowns; /* for each point, and in all */
    size_t count;
    double weights; /* their sum */
    struct lsq lsq;
    double change[MOST_UNKNOWNS];
};

void trial_open(struct trial *trial, const struct fit *fit, enum axes axes);
void trial_clear(struct trial *trial);
void trial_add(struct trial *trial, const struct point *point);

/* False if the points do not determine the unknowns. */
bool trial_solve(struct trial *trial);

/* Clears, adds the control points and solves. */
bool trial_fit_controls(struct trial *trial);

struct scatter trial_scatter(const struct trial *trial);

/* The standard deviation that the weights give a point. */
double trial_sigma(const struct trial *trial, const struct point *point);

/* The variance that the rounding of the coordinates gives by itself. Rounded coordinates can agree
 * by chance, and then seem far better than they are. */
double trial_rounding(const struct trial *trial);

/* A point's weighted misfit, and its squared length. Before a solution, they are the fit's own. */
void trial_misfit(const struct trial *trial, const struct point *point, double misfit[3]);
double trial_misfit2(const struct trial *trial, const struct point *point);

struct influence {
    bool testable;             /* false if the others cannot do without it */
    double reduction;          /* by how much the sum of squares is less without it */
    double leverage;           /* its share in the unknowns */
    double left_out2;          /* its squared misfit to the fit without it, in units of length */
    double inverse_redundancy; /* 1 over the least redundancy number of its axes */
};

/* By way of the hat matrix, for a point that is in the trial or out of it. */
struct influence trial_influence(const struct trial *trial, const struct point *point, bool is_in);

/* `sound` is the fit without the rejected points. Those of them that a smooth distortion explains
 * become control points that are OFF_MODEL. Returns their count. */
size_t neighbours_explain(const struct trial *sound);

/* The moments of the half of the points that a similarity fits best. */
struct moments robust_moments(const struct fit *fit);

/* The fewest of `count` points that may outvote the others. */
size_t robust_majority(const struct trial *trial, size_t count);

/* If some points are blunders at the given level, singly or as a group, rejects all but those that
 * were found sound. Returns the size of the largest group that it looked for. */
size_t robust_search(struct trial *trial, double level);

#endif
