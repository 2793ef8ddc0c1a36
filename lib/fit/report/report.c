#include "fit/report/report.h"

#include "fit/report/cells.h"
#include "text/quote.h"

#include <math.h>

static void write_model(struct sink *sink, const struct fit *fit, const struct command *command)
{
    const struct model *model = &fit->settings.model;
    const char *const file = command->options.value[OPT_OUTPUT];
    char word[1024];
    sink_printf(sink, "# Model:   %s, %d parameters", model->name, model_unknowns(model));
    if (model->family == SEVEN)
        sink_printf(sink, ", %s, %s matrix",
                    model->coordinate_frame ? "coordinate frame" : "position vector",
                    fit->solution.exact ? "full" : "small-angle");
    for (int i = 0; i < command->file_count; i++) {
        sink_printf(sink, "\n# %s",
                    command->file_count == 1 ? "Pairs:   "
                    : i == 0                 ? "Source:  "
                                             : "Target:  ");
        cell_text(sink, command->files[i], 0);
    }
    sink_printf(sink, "\n# Points:  %zu control", fit->moments.count);
    for (enum role role = CHECK; role <= REJECTED; role++)
        if (points_count(fit->points, role) > 0)
            sink_printf(sink, ", %zu %s", points_count(fit->points, role), role_name(role));
    sink_printf(sink, "\n# Apply:   %s%s -f %s POINTS\n", applier_name(fit->transformation.applier),
                fit->points->numeric_names ? " -n" : "",
                file && strcmp(file, "-") != 0 ? shell_word(file, word, sizeof word) : "THIS_FILE");
}

static void write_heights(struct sink *sink, const struct fit *fit)
{
    const struct fit_settings *settings = &fit->settings;
    double least = INFINITY, most = -INFINITY;
    for (const struct point *point = fit->points->at; point < fit->points->at + fit->points->count;
         point++)
        if (point->role == CONTROL) {
            least = fmin(least, point->lift);
            most = fmax(most, point->lift);
        }
    if (settings->free_height != FREE_NONE) {
        sink_printf(sink,
                    "# Heights: the %s's were free; after %ld round%s none moved by %g m.\n#       "
                    "   In all they moved by",
                    settings->free_height == FREE_SOURCE ? "source" : "target", fit->rounds,
                    fit->rounds > 1 ? "s" : "", settings->tolerance);
        cell_number(sink, least, 3, 0);
        sink_printf(sink, " to");
        cell_number(sink, most, 3, 0);
        sink_printf(
            sink,
            " m. The standard\n#          deviations hold them fixed, and sigma0 is horizontal.\n");
    } else {
        sink_printf(sink, "# Weights: %g m horizontal, %g m vertical\n", settings->sigma_h,
                    settings->sigma_v);
    }
    sink_printf(sink, "# Warning: heights from these parameters are not ellipsoidal heights.\n");
}

static void write_estimates(struct sink *sink, const struct fit *fit)
{
    static struct estimates estimates;
    estimates_of(&fit->solution, &fit->lsq, fit_sigma0(fit), &estimates);
    sink_printf(sink, "#\n# %-10s%20s%18s\n", "Parameter", "value", "std dev");
    for (const struct estimate *estimate = estimates.at; estimate < estimates.at + estimates.count;
         estimate++) {
        if (estimate->heading)
            sink_printf(sink, "# %s\n", estimate->heading);
        sink_printf(sink, "#   %-8s", estimate->key);
        cell_number(sink, estimate->value, estimate->decimals, 20);
        if (fit->freedom > 0)
            cell_number(sink, estimate->deviation, estimate->decimals, 18);
        else
            sink_printf(sink, "%18s", "-");
        sink_printf(sink, "%s%s\n", *estimate->unit ? "  " : "", estimate->unit);
    }
    const struct affine *affine = &fit->transformation.affine;
    if (affine->a[1] * affine->b[2] < affine->a[2] * affine->b[1])
        sink_printf(sink, "# This transformation mirrors: the two lists differ in axis order.\n");
}

static void write_quality(struct sink *sink, const struct fit *fit)
{
    size_t suspects = 0;
    for (size_t i = 0; i < fit->points->count; i++)
        suspects += fit->points->at[i].suspect;
    if (fit->freedom == 0) {
        sink_printf(
            sink,
            "#\n# No redundancy (0 degrees of freedom): the model passes through every control\n"
            "# point, so nothing checks them. Add points for sigma0 and standard deviations.\n");
        return;
    }
    sink_printf(sink, "#\n# sigma0");
    cell_number(sink, fit_sigma0(fit), 4, 0);
    sink_printf(sink, "%s, %ld degree%s of freedom\n",
                fit->points->weighted || fit->settings.sigma_h > 0 ? " (1 if the weights are right)"
                                                                   : " m",
                fit->freedom, fit->freedom > 1 ? "s" : "");
    if (!fit->tested)
        sink_printf(sink, "# Blunder test: not possible with so little redundancy\n");
    else if (suspects > 0)
        sink_printf(
            sink, "# Blunder test (1%% for the set): %zu marked below; --reject drops the worst\n",
            suspects);
    else
        sink_printf(sink, "# Blunder test (1%% for the set): the control points pass\n");
}

static void write_unmatched(struct sink *sink, const struct points *points, enum role role)
{
    size_t column = 0;
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        if (point->role != role)
            continue;
        const char *const name = point_name(points, point);
        if (column == 0)
            sink_printf(
                sink, "#\n# Unmatched, only in the %s:", role == SOURCE_ONLY ? "source" : "target");
        if (column == 0 || column + strlen(name) > 78) {
            sink_printf(sink, "\n#  ");
            column = 3;
        }
        sink_printf(sink, " ");
        cell_text(sink, name, 0);
        column += 1 + strlen(name);
    }
    sink_repeat(sink, '\n', column > 0);
}

void report_write(struct sink *sink, const struct fit *fit, const struct command *command)
{
    sink_printf(sink, "# Transformation parameters from %s\n", command->tool->name);
    write_model(sink, fit, command);
    if (fit_is_local(&fit->settings))
        write_heights(sink, fit);
    write_estimates(sink, fit);
    write_quality(sink, fit);
    report_residuals(sink, fit);
    write_unmatched(sink, fit->points, SOURCE_ONLY);
    write_unmatched(sink, fit->points, TARGET_ONLY);
    sink_printf(sink, "#\n");
}
