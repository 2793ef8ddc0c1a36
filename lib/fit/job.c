#include "fit/job.h"

#include "fit/axes.h"
#include "fit/distortion/distortion.h"
#include "fit/fit.h"
#include "fit/notices.h"
#include "fit/outputs.h"
#include "fit/point_reader.h"
#include "fit/report/report.h"
#include "io/failure.h"
#include "io/notice.h"
#include "io/output.h"

const struct param_row FIT_PARAMS[] = {
    {"sigma0", PARAM_METRES, "expected standard deviation, for the blunder test", NULL},
    {"units", PARAM_UNIT, "of the coordinates, for the report: m, ft, us-ft", NULL},
    {0},
};

const struct param_row DISTORTION_PARAMS[] = {
    {"spacing", PARAM_METRES, "the distance between the nodes of --distortion's grid", NULL},
    {"margin", PARAM_METRES, "how far that grid reaches from a control point", NULL},
    {0},
};

double length_in_units(const char *name, const char *text, double metres_in_unit)
{
    double length;
    if (!quantity_parse(span_of(text), METRES, &length) || !(length > 0))
        refuse_command("%s takes a length above 0, such as 0.02 or 20mm; not %s", name, text);
    return is_letter(text[strlen(text) - 1]) ? length / metres_in_unit : length;
}

const char *unit_in_reports(double metres_in_unit)
{
    const char *const name = length_unit_name(metres_in_unit);
    return name ? name : "units";
}

void fit_read_settings(const struct command *command, struct fit_settings *settings)
{
    const struct options *options = &command->options;
    const struct params *params = &command->params;
    if (option_given(options, OPT_COMPARE))
        options_forbid(options,
                       OPTION(RESIDUALS) | OPTION(PLOT) | OPTION(LIMIT) | OPTION(DISTORTION),
                       "is for one model; it does not go with --compare");
    const double metres = param_number(params, "units", 1);
    settings->reject = option_given(options, OPT_REJECT);
    settings->allows_odd = option_given(options, OPT_ALLOW_ODD);
    settings->metres = metres;
    settings->unit = unit_in_reports(metres);
    if (param_find(params, "sigma0"))
        settings->sigma0 = length_in_units("sigma0=", param_text(params, "sigma0", ""), metres);
    if (option_given(options, OPT_LIMIT))
        settings->limit = length_in_units("--limit", options->value[OPT_LIMIT], metres);
}

static void read_distortion_keys(const struct command *command, double metres,
                                 struct distortion *distortion)
{
    const struct params *params = &command->params;
    distortion_free(distortion);
    if (!option_given(&command->options, OPT_DISTORTION))
        params_forbid(params, "spacing margin", "is for a grid; add --distortion=FILE");
    if (param_find(params, "margin"))
        distortion->given_margin =
            length_in_units("margin=", param_text(params, "margin", ""), metres);
    if (!param_find(params, "spacing"))
        return;
    const double spacing = length_in_units("spacing=", param_text(params, "spacing", ""), metres);
    if (spacing < FINEST_SPACING)
        params_refuse(params, param_find(params, "spacing"), "must be %g or more", FINEST_SPACING);
    /* A table's positions are read to a thousandth. */
    distortion->given_spacing = round(spacing * 1000) / 1000;
}

static void write_grid(struct sink *sink, const void *fit, const struct command *command)
{
    grid_write(sink, fit, command);
}

static void write_report(struct sink *sink, const void *fit, const struct command *command)
{
    report_write(sink, fit, command);
}

static void write_residuals(struct sink *sink, const void *result)
{
    const struct fit *fit = result;
    residual_table_write(sink, fit->points);
}

static void write_plot(struct sink *sink, const void *fit)
{
    plot_write(sink, chart_of_fit(fit));
}

static void write_parameters(void *result)
{
    const struct fit *fit = result;
    transformation_show(&fit->transformation);
    axes_show(fit);
}

int fit_job(const struct command *command, struct fit_settings settings)
{
    static const struct fit_writers writers = {.report = write_report,
                                               .residuals = write_residuals,
                                               .plot = write_plot,
                                               .parameters = write_parameters,
                                               .grid = write_grid};
    static struct distortion distortion;
    static struct comparison comparison;
    static struct fit fit;
    static struct points points; /* still reachable when a fault ends the tool */
    const bool compare = option_given(&command->options, OPT_COMPARE);
    fit_read_settings(command, &settings);
    read_distortion_keys(command, settings.metres, &distortion);
    outputs_check(command);
    points_free(&points);
    points = (struct points){.dimensions = settings.model.dimensions};
    points_read(&points, command);
    bool fitted;
    if (compare)
        fitted = compare_models(&comparison, &fit, &points, settings);
    else if (option_given(&command->options, OPT_DISTORTION))
        fitted = distortion_fit(&distortion, &fit, &points, &settings);
    else
        fitted = fit_run(&fit, &points, &settings);
    /* The report shows why there are warnings, so a fatal one keeps back only the parameters. */
    warnings_hold();
    if (fitted || points_count(&points, CONTROL) > 0) {
        notice_unmatched(&points);
        notice_blunders(&points);
    }
    if (!fitted)
        fail(STATUS_TROUBLE, "%s", fit.reason.text);
    if (compare) {
        compare_write(output(), &comparison, &points, settings.unit);
        warnings_release();
        return output_finish(STATUS_OK);
    }
    axes_notice(&fit);
    notice_fit(&fit);
    return outputs_write(command, &writers, &fit, notice_misses(&fit));
}
