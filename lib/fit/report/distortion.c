/* What the report, and the head of the grid's own file, say of the distortion. */
#include "fit/distortion/distortion.h"
#include "cli/version.h"
#include "fit/report/cells.h"
#include "fit/report/report.h"
#include "text/end_mark.h"

enum { LABEL_WIDTH = 18, FEW_PLACES = 50 };

static void write_accuracy(struct sink *sink, const char *label, const struct point_rms *accuracy)
{
    sink_printf(sink, "#   %-*s", LABEL_WIDTH, label);
    cell_figures(sink, *accuracy);
    sink_printf(sink, "\n");
}

static void write_covariance(struct sink *sink, const struct fit *fit)
{
    const struct surface *surface = &fit->distortion->surface;
    if (surface_is_flat(surface))
        sink_printf(sink, "#   None was found: no surface predicts clearly better than the model "
                          "alone,\n#   so the grid holds zeros.\n");
    else
        sink_printf(
            sink,
            "#   The covariance is Matern's of order %d/2, with a range of %.4g %s;\n#   the "
            "noise has %.2g of the signal's variance.\n",
            2 * (int)surface->covariance.smoothness + 1, surface->covariance.range,
            fit->settings.unit, surface->covariance.noise);
}

static void write_lattice(struct sink *sink, const struct fit *fit)
{
    const struct distortion *distortion = fit->distortion;
    const struct lattice *lattice = &distortion->lattice;
    const char *const unit = fit->settings.unit;
    double largest = 0;
    for (size_t i = 0; i < lattice->x.count * lattice->y.count; i++)
        largest = fmax(largest,
                       hypot(lattice->nodes[i][0], lattice->bands == 2 ? lattice->nodes[i][1] : 0));
    sink_printf(sink, "#   Grid: %zu by %zu nodes, %.10g %s apart; its largest shift is %.4f %s.\n",
                lattice->x.count, lattice->y.count, lattice->x.step, unit, largest, unit);
    sink_printf(sink, "#   It reaches %.10g", distortion->coverage.least);
    if (distortion->coverage.most > distortion->coverage.least)
        sink_printf(sink, " to %.10g", distortion->coverage.most);
    sink_printf(sink, " %s from a control point; a point beyond that is a bad record.\n", unit);
    sink_printf(sink, "#   Interpolating between its nodes adds an error of %.4f %s RMS.\n",
                distortion->lattice_error, unit);
}

void report_distortion(struct sink *sink, const struct fit *fit)
{
    sink_printf(sink,
                "#\n# Distortion, by least-squares collocation of what the model leaves over\n");
    write_covariance(sink, fit);
    write_lattice(sink, fit);
    sink_printf(sink, "#   RMS (%s)%*s%*s%*s\n", fit->settings.unit,
                LABEL_WIDTH + FIGURE_WIDTH - (int)(strlen("RMS ()") + strlen(fit->settings.unit)),
                "control", FIGURE_WIDTH, "check", FIGURE_WIDTH, "leave-one-out");
    write_accuracy(sink, "without the grid", &fit->distortion->without);
    write_accuracy(sink, "with the grid", &fit->distortion->with);
    if (!surface_is_flat(&fit->distortion->surface))
        sink_printf(sink, "#   These figures hold among the control points; outside them the error "
                          "grows quickly.\n");
    if (fit->distortion->samples.count < FEW_PLACES)
        sink_printf(sink, "#   With so few control points, new points may miss by twice the "
                          "leave-one-out RMS.\n");
}

void grid_write(struct sink *sink, const struct fit *fit, const struct command *command)
{
    sink_printf(sink,
                START_MARK "\n# Distortion grid from %s\n# Version: datumpipe " DATUMPIPE_VERSION
                           "\n",
                command->tool->name);
    report_model(sink, fit, command);
    report_distortion(sink, fit);
    sink_printf(sink, "#\n");
    node_table_write(sink, &fit->distortion->lattice);
    sink_printf(sink, END_MARK "\n");
}
