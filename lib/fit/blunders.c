#include "fit/blunders.h"

#include "fit/adjust.h"

#include <math.h>

#define LEVEL 0.01
/* Below this leverage, dropping a point moves no other residual by 1% of its own. */
#define NO_PULL 0.01

struct influence {
    bool testable;  /* false if the others cannot do without it */
    double squares; /* its own weighted squares */
    double relief;  /* by how much the sum of squares falls without it */
    double leverage;
    double left_out2; /* its squared misfit to the fit without it, in metres */
};

static struct influence influence_of(const struct fit *fit, const struct point *point)
{
    const int observed = fit_observed(&fit->settings);
    struct linearised equations;
    struct matrix rest = matrix_identity();
    struct influence influence = {0};
    double sigma[3], left_out[3];
    adjust_observe(fit, point, &equations, sigma);
    for (int i = 0; i < observed; i++) {
        lsq_forward_substitute(&fit->lsq, equations.row[i]);
        for (int j = 0; j <= i; j++)
            rest.at[i][j] = rest.at[j][i] =
                (i == j) - lsq_dot(&fit->lsq, equations.row[i], equations.row[j]);
        influence.leverage += 1 - rest.at[i][i];
    }
    if (observed == 2)
        equations.value[2] = 0;
    const struct matrix inverse = matrix_inverse(rest);
    const double trace = inverse.at[0][0] + inverse.at[1][1] + inverse.at[2][2];
    influence.squares = vector_dot(equations.value, equations.value);
    influence.testable =
        trace > 1 && trace < 1e8 && inverse.at[0][0] > 0.5 && inverse.at[1][1] > 0.5;
    if (!influence.testable)
        return influence;
    matrix_apply(&inverse, equations.value, left_out);
    influence.relief = vector_dot(left_out, equations.value);
    for (int i = 0; i < observed; i++)
        influence.left_out2 += left_out[i] * sigma[i] * left_out[i] * sigma[i];
    return influence;
}

/* The share is beta distributed. As the squared sine of an angle its density is smooth and bounded,
 * so the midpoint rule finds the tail; past 12 / sqrt(freedom) there is none. */
double blunders_critical_share(int observed, long freedom, double probability)
{
    enum { STEPS = 4000 };
    const double others = (double)(freedom - observed),
                 step = fmin(asin(1), 12 / sqrt(others)) / STEPS;
    double density[STEPS], total = 0;
    for (int i = 0; i < STEPS; i++) {
        const double angle = (i + 0.5) * step;
        density[i] = pow(sin(angle), observed - 1) * pow(cos(angle), others - 1);
        total += density[i];
    }
    double tail = probability * total;
    int i = STEPS - 1;
    for (; i > 0 && density[i] < tail; i--)
        tail -= density[i];
    const double sine = sin((i + 1 - tail / density[i]) * step);
    return sine * sine;
}

void blunders_find(struct fit *fit)
{
    struct points *points = fit->points;
    const int observed = fit_observed(&fit->settings);
    const double count = (double)fit->moments.count;
    /* In exact data the residuals are rounding, and prove nothing. */
    const double *const centre = fit->solution.target_centre;
    const double noise = 1e-12 * (sqrt(vector_dot(centre, centre)) + fit->moments.target.along);
    double left_out2 = 0;
    fit->squares = 0;
    for (struct point *point = points->at; point < points->at + points->count; point++) {
        if (point->role != CONTROL)
            continue;
        const struct influence influence = influence_of(fit, point);
        fit->squares += influence.squares;
        left_out2 += influence.testable ? influence.left_out2 : INFINITY;
        point->relief = influence.left_out2 > noise * noise ? influence.relief : 0;
        point->pulls = influence.leverage >= NO_PULL;
    }
    fit->leave_one_out = isfinite(left_out2) ? sqrt(left_out2 / count) : -1;
    fit->tested = fit->freedom > observed;
    const double limit =
        fit->tested ? fit->squares * blunders_critical_share(observed, fit->freedom, LEVEL / count)
                    : INFINITY;
    for (struct point *point = points->at; point < points->at + points->count; point++)
        point->suspect = point->role == CONTROL && point->relief > limit;
}

bool blunders_reject(struct fit *fit)
{
    struct point *worst = NULL, *const end = fit->points->at + fit->points->count;
    for (struct point *point = fit->points->at; point < end; point++)
        if (point->suspect && (!worst || point->relief > worst->relief))
            worst = point;
    /* One refit for each blunder would make a million points quadratic. */
    for (struct point *point = fit->points->at; worst && point < end; point++)
        if (point == worst || (point->suspect && !point->pulls && !worst->pulls))
            point->role = REJECTED;
    return worst != NULL;
}
