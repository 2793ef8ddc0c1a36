#include "fit/trial.h"

#include "fit/adjust.h"

/* Positions hardly fix a network's height and tilt. Heights of this weight keep the equations
 * regular, and change nothing else. */
#define FAINT 1e-9

void trial_open(struct trial *trial, const struct fit *fit, enum axes axes)
{
    const struct model *model = &fit->settings.model;
    trial->fit = fit;
    trial->axes = axes;
    trial->observed = axes == LEVEL_AXES ? 2 : model->dimensions;
    trial->unknowns = model_unknowns(model);
    if (axes == UP_AXIS) {
        trial->observed = 1;
        trial->unknowns = model->family == SHIFTS ? 1 : 3;
    }
    trial_clear(trial);
}

void trial_clear(struct trial *trial)
{
    trial->count = 0;
    trial->weights = 0;
    memset(trial->change, 0, (size_t)trial->unknowns * sizeof *trial->change);
    lsq_start(&trial->lsq, trial->unknowns);
}

static int first_axis(const struct trial *trial)
{
    return trial->observed == 1 ? 2 : 0;
}

double trial_sigma(const struct trial *trial, const struct point *point)
{
    return adjust_sigma(&trial->fit->settings, point, first_axis(trial));
}

static void observe(const struct trial *trial, const struct point *point,
                    struct linearised *equations)
{
    const struct fit *fit = trial->fit;
    adjust_observe(fit, point, equations);
    if (trial->axes != UP_AXIS)
        return;
    double axes[3][3];
    geocentric_local_axes(&fit->settings.ellipsoid, fit->solution.target_centre, axes);
    equations->row[2][0] = 1 / trial_sigma(trial, point);
    for (int i = 0; i < 2; i++)
        equations->row[2][1 + i] =
            equations->row[2][0] * fit->solution.per_metre *
            (vector_dot(axes[i], point->target) - vector_dot(axes[i], fit->solution.target_centre));
}

void trial_add(struct trial *trial, const struct point *point)
{
    struct linearised equations;
    observe(trial, point, &equations);
    for (int i = first_axis(trial); i < first_axis(trial) + trial->observed; i++)
        lsq_add(&trial->lsq, equations.row[i], -equations.value[i]);
    if (trial->axes == LEVEL_AXES) {
        const double weight =
            FAINT * adjust_sigma(&trial->fit->settings, point, 2) / trial_sigma(trial, point);
        for (int j = 0; j < trial->unknowns; j++)
            equations.row[2][j] *= weight;
        lsq_add(&trial->lsq, equations.row[2], 0);
    }
    trial->count++;
    trial->weights += 1 / pow(trial_sigma(trial, point), 2);
}

bool trial_solve(struct trial *trial)
{
    if (trial_scatter(trial).freedom < 0 || !lsq_has_full_rank(&trial->lsq))
        return false;
    memcpy(trial->change, trial->lsq.rhs, (size_t)trial->unknowns * sizeof *trial->change);
    lsq_back_substitute(&trial->lsq, trial->change);
    return true;
}

bool trial_fit_controls(struct trial *trial)
{
    const struct points *points = trial->fit->points;
    trial_clear(trial);
    for (const struct point *point = points->at; point < points->at + points->count; point++)
        if (point->role == CONTROL)
            trial_add(trial, point);
    return trial_solve(trial);
}

struct scatter trial_scatter(const struct trial *trial)
{
    return (struct scatter){trial->lsq.squares,
                            (double)trial->count * trial->observed - trial->unknowns};
}

static void find_misfit(const struct trial *trial, const struct point *point,
                        struct linearised *equations, double misfit[3])
{
    const int first = first_axis(trial);
    observe(trial, point, equations);
    for (int i = 0; i < 3; i++)
        misfit[i] = i < trial->observed
                        ? equations->value[first + i] +
                              lsq_dot(&trial->lsq, equations->row[first + i], trial->change)
                        : 0;
}

double trial_rounding(const struct trial *trial)
{
    const double step = points_rounding_step(trial->fit->points);
    return step * step / 12 * trial->weights / (double)trial->count;
}

void trial_misfit(const struct trial *trial, const struct point *point, double misfit[3])
{
    struct linearised equations;
    find_misfit(trial, point, &equations, misfit);
}

double trial_misfit2(const struct trial *trial, const struct point *point)
{
    double misfit[3];
    trial_misfit(trial, point, misfit);
    return vector_dot(misfit, misfit);
}

struct influence trial_influence(const struct trial *trial, const struct point *point, bool is_in)
{
    const int first = first_axis(trial);
    struct linearised equations;
    struct matrix spread = matrix_identity();
    struct influence influence = {.testable = true};
    double misfit[3], scaled[3];
    find_misfit(trial, point, &equations, misfit);
    for (int i = 0; i < trial->observed; i++) {
        lsq_forward_substitute(&trial->lsq, equations.row[first + i]);
        for (int j = 0; j <= i; j++) {
            const double hat =
                lsq_dot(&trial->lsq, equations.row[first + i], equations.row[first + j]);
            spread.at[i][j] = spread.at[j][i] = (i == j) + (is_in ? -hat : hat);
            influence.leverage += i == j ? hat : 0;
        }
    }
    const struct matrix inverse = matrix_inverse(spread);
    matrix_apply(&inverse, misfit, scaled);
    for (int i = 0; i < trial->observed; i++) {
        const double left_out =
            (is_in ? scaled[i] : misfit[i]) * adjust_sigma(&trial->fit->settings, point, first + i);
        influence.left_out2 += left_out * left_out;
        influence.inverse_redundancy = fmax(influence.inverse_redundancy, inverse.at[i][i]);
        influence.testable &= !is_in || (inverse.at[i][i] > 0.5 && inverse.at[i][i] < 1e8);
    }
    influence.reduction = influence.testable ? fmax(vector_dot(scaled, misfit), 0) : 0;
    return influence;
}
