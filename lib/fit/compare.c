#include "fit/compare.h"

#include "fit/distortion/distortion.h"
#include "fit/fit.h"
#include "fit/report/summary.h"

/* A richer model must predict this much better to be chosen. */
#define CLEAR_GAIN 1.1
/* If a model that cannot be judged is this much better, the others are no choice either. */
#define FAR_BETTER 10.0

enum { LEAST_FREEDOM = 3, MOST_ROUNDS = 3 };

bool has_redundancy_to_judge(const struct compared *row)
{
    return row->rms.leave_one_out >= 0 && row->freedom >= LEAST_FREEDOM &&
           2 * row->freedom >= model_unknowns(&row->model);
}

static const struct compared *choose(const struct comparison *comparison)
{
    const struct compared *const end = comparison->at + comparison->count, *choice = NULL;
    double least[2] = {INFINITY, INFINITY}; /* of those that cannot be judged, and that can */
    for (const struct compared *row = comparison->at; row < end; row++)
        if (row->rms.leave_one_out >= 0)
            least[has_redundancy_to_judge(row)] =
                fmin(least[has_redundancy_to_judge(row)], fmax(row->rms.leave_one_out, UNSEEN));
    for (const struct compared *row = comparison->at; row < end; row++)
        if (has_redundancy_to_judge(row) && row->rms.leave_one_out <= CLEAR_GAIN * least[true] &&
            (!choice || row->freedom > choice->freedom))
            choice = row;
    return FAR_BETTER * least[false] < least[true] ? NULL : choice;
}

static void fit_all(struct comparison *comparison, struct fit *fit, struct points *points,
                    struct fit_settings settings)
{
    struct span names = span_of(points->dimensions == 1 ? HEIGHT_MODELS : PLANE_MODELS), name;
    struct reason first_reason = {""};
    comparison->count = 0;
    settings.skips_test = true;
    while (span_next_item(&names, '|', &name)) {
        settings.model = model_named(name, points->dimensions);
        if (!fit_run(fit, points, &settings)) {
            first_reason = first_reason.text[0] ? first_reason : fit->reason;
            continue;
        }
        comparison->at[comparison->count++] =
            (struct compared){settings.model, fit->freedom, accuracy_of(fit)};
    }
    fit->reason = first_reason;
    comparison->choice = choose(comparison);
}

static void try_grid(struct comparison *comparison, struct fit *fit, struct points *points,
                     struct fit_settings settings)
{
    static struct distortion distortion;
    const struct compared *const choice = comparison->choice;
    settings.skips_test = true;
    settings.reject = false;
    const bool has_grid = fit_run(fit, points, &settings) && distortion_estimate(&distortion, fit);
    comparison->with_grid =
        (struct compared){settings.model, has_grid ? fit->freedom : 0, distortion.with};
    comparison->grid_is_best =
        has_grid && choice && !surface_is_flat(&distortion.surface) &&
        CLEAR_GAIN * fmax(distortion.with.leave_one_out, UNSEEN) < choice->rms.leave_one_out;
    distortion_free(&distortion);
}

/* A blunder can sway the choice, and a wrong model can hide a blunder; so the two take turns. */
bool compare_models(struct comparison *comparison, struct fit *fit, struct points *points,
                    struct fit_settings settings)
{
    const struct fit_settings asked = settings;
    fit_all(comparison, fit, points, settings);
    for (int round = 0; settings.reject && round < MOST_ROUNDS && comparison->choice; round++) {
        if (round > 0 && strcmp(settings.model.name, comparison->choice->model.name) == 0)
            break;
        const size_t before = points_count(points, REJECTED);
        settings.model = comparison->choice->model;
        for (struct point *point = points->at; point < points->at + points->count; point++) {
            point->role = point->role == REJECTED ? CONTROL : point->role;
            point->finding = SOUND;
        }
        fit_run(fit, points, &settings);
        if (before + points_count(points, REJECTED) > 0)
            fit_all(comparison, fit, points, settings);
    }
    if (comparison->count > 0)
        try_grid(comparison, fit, points, asked);
    return comparison->count > 0;
}
