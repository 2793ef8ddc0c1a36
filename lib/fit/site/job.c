/* A whole run of fitsite. */
#include "syntax/job.h"
#include "fit/axes.h"
#include "fit/notices.h"
#include "fit/outputs.h"
#include "fit/report/report.h"
#include "fit/site/site.h"
#include "io/notice.h"

static void write_report(struct sink *sink, const void *site, const struct command *command)
{
    site_report_write(sink, site, command);
}

static void write_residuals(struct sink *sink, const void *site)
{
    site_residuals_write(sink, site);
}

static void write_plot(struct sink *sink, const void *result)
{
    const struct site *site = result;
    plot_write(sink, chart_of_site(&site->plan, site->has_height ? &site->height : NULL));
}

/* The fit's own sources have been through the scale and the rotation that were held. */
static struct extent projected_box(const struct site *site)
{
    struct spread spread = {.min = {INFINITY, INFINITY}, .max = {-INFINITY, -INFINITY}};
    for (size_t i = 0; i < site->positions.count; i++) {
        double at[3];
        if (site->positions.at[i].role != CONTROL)
            continue;
        const struct span name = span_of(point_name(&site->positions, &site->positions.at[i]));
        frame_project(site, points_find(&site->stations.points, name), at);
        for (int axis = 0; axis < 2; axis++) {
            spread.min[axis] = fmin(spread.min[axis], at[axis]);
            spread.max[axis] = fmax(spread.max[axis], at[axis]);
        }
    }
    return axes_box(&spread);
}

static void write_steps(void *result)
{
    static const struct command plain;
    struct site *site = result;
    frame_add_step(site,
                   &(struct step_spec){
                       &STEP_AFFINE, .affine = site->to_site, .fitted_order = EAST_FIRST,
                       .control = {projected_box(site), axes_box(&site->plan.moments.target)}});
    /* Even an offset is a surface here, for offset= is always in metres. */
    if (site->has_height)
        frame_add_step(site, &(struct step_spec){&STEP_HEIGHT_SURFACE,
                                                 .surface = &site->height.transformation.polynomial,
                                                 .fitted_order = EAST_FIRST});
    job_show(&site->chain, &plain, true);
}

int site_job(const struct command *command, const struct site_request *request)
{
    static const struct fit_writers writers = {.report = write_report,
                                               .residuals = write_residuals,
                                               .plot = write_plot,
                                               .parameters = write_steps};
    static struct site site; /* still reachable when a fault ends the tool */
    outputs_check(command);
    stations_free(&site.stations);
    points_free(&site.positions);
    points_free(&site.levels);
    site.positions = site.levels = (struct points){0};
    site.request = *request;
    stations_read(&site.stations, command, request->common.metres, site_uses_heights(request));
    notice_unmatched(&site.stations.points);
    site_calibrate(&site);
    warnings_hold();
    return outputs_write(command, &writers, &site, site_notice(&site));
}
