#include "fit/fit.h"
#include "fit/report/cells.h"
#include "fit/report/report.h"
#include "fit/report/summary.h"

enum { WIDTH = 15 };

static void write_figure(struct sink *sink, bool known, double value)
{
    if (known)
        cell_number(sink, value, 4, WIDTH);
    else
        sink_printf(sink, "%*s", WIDTH, "-");
}

static void write_row(struct sink *sink, const struct fit *fit)
{
    const struct summary control = summary_of(fit, CONTROL), check = summary_of(fit, CHECK);
    sink_printf(sink, "%-12s%11d%9ld", fit->settings.model.name, fit->lsq.unknowns, fit->freedom);
    write_figure(sink, true, control.rms[COLUMN_POINT]);
    write_figure(sink, check.count > 0, check.rms[COLUMN_POINT]);
    write_figure(sink, fit->leave_one_out >= 0, fit->leave_one_out);
    sink_printf(sink, "\n");
}

bool compare_write(struct sink *sink, struct fit *fit, struct points *points,
                   struct fit_settings settings)
{
    struct span names = span_of(points->dimensions == 1 ? HEIGHT_MODELS : PLANE_MODELS), name;
    struct reason first_reason = {""};
    bool any = false;
    while (span_next_item(&names, '|', &name)) {
        settings.model = model_named(name, points->dimensions);
        settings.skips_test = true;
        if (!fit_run(fit, points, &settings)) {
            first_reason = first_reason.text[0] ? first_reason : fit->reason;
            continue;
        }
        if (!any)
            sink_printf(
                sink,
                "# Point RMS (%s) at %zu control and %zu check points\n%-12s%11s%9s%*s%*s%*s\n",
                settings.unit, fit->moments.count, points_count(points, CHECK), "# model",
                "parameters", "freedom", WIDTH, "control", WIDTH, "check", WIDTH, "leave-one-out");
        write_row(sink, fit);
        any = true;
    }
    if (any)
        sink_printf(
            sink,
            "# Control RMS always falls with more parameters: judge by the last two columns.\n");
    fit->reason = first_reason;
    return any;
}
