#include "fit/job.h"

#include "cli/show.h"
#include "fit/fit.h"
#include "fit/point_files.h"
#include "fit/report/report.h"
#include "io/atomic.h"
#include "io/failure.h"
#include "io/output.h"

/* Null if the option was not given. */
static struct sink *open_side_file(const struct options *options, enum option option)
{
    static struct sink sink;
    const char *const path = options->value[option];
    if (path && strcmp(path, "-") == 0)
        refuse_command("%s needs a file; standard output has the parameters",
                       OPTION_ROWS[option].name);
    if (path)
        sink_open(&sink, atomic_open(path), path);
    return path ? &sink : NULL;
}

static void write_side_files(const struct options *options, const struct fit *fit)
{
    struct sink *sink = open_side_file(options, OPT_RESIDUALS);
    if (sink) {
        residual_table_write(sink, fit->points);
        sink_flush(sink);
    }
    sink = open_side_file(options, OPT_PLOT);
    if (sink) {
        plot_write(sink, fit, option_given(options, OPT_NE));
        sink_flush(sink);
    }
}

/* The report may go to a file that nobody opens, so these are said as well. */
static void notice_points(const struct points *points)
{
    enum { NAMED = 10 };
    size_t count = 0;
    for (const struct point *point = points->at; point < points->at + points->count; point++)
        if ((point->suspect || point->role >= REJECTED) && ++count <= NAMED)
            notice("point %.60s %s", point_name(points, point),
                   point->suspect            ? "is a suspected blunder; check it, or use --reject"
                   : point->role == REJECTED ? "is rejected as a blunder"
                   : point->role == SOURCE_ONLY ? "is unmatched: it is only in the source"
                                                : "is unmatched: it is only in the target");
    if (count > NAMED)
        notice("%zu more points are unmatched, suspect or rejected; the report lists them",
               count - NAMED);
}

int fit_job(const struct command *command, struct fit_settings settings)
{
    static struct fit fit;
    static struct points points; /* still reachable when a fault ends the tool */
    const struct options *options = &command->options;
    const bool compare = option_given(options, OPT_COMPARE);
    points_free(&points);
    points = (struct points){.dimensions = settings.model.dimensions};
    settings.reject = option_given(options, OPT_REJECT);
    points_read(&points, command);
    if (compare ? !compare_write(output(), &fit, &points) : !fit_run(&fit, &points, &settings))
        fail(STATUS_TROUBLE, "%s", fit.reason.text);
    for (size_t i = 0; i < points.count && compare; i++)
        points.at[i].suspect = false;
    notice_points(&points);
    if (compare)
        return output_finish(STATUS_OK);
    write_side_files(options, &fit);
    report_write(output(), &fit, command);
    transformation_show(&fit.transformation);
    return show_end();
}
