#include "fit/report/chart.h"

#include "fit/distortion/distortion.h"
#include "fit/report/summary.h"

#include <stdio.h>

static const struct chart_words WORDS = {
    "residual",
    "Residuals are transformed minus known",
    "A rejected one is dashed, has its value in [ ], and is cut short if it is very long.",
    "a result that is too high",
    {"control", "check", "rejected", "fails the test"}};

static struct chart chart;

static void start_chart(const struct fit *fit, size_t matched)
{
    chart.words = &WORDS;
    chart.unit = fit->settings.unit;
    chart.in_metres = fit->settings.metres == 1;
    chart.summary[0][0] = chart.summary[1][0] = '\0';
    chart.distortion = fit->distortion;
    chart.has_north_first = points_order(fit->points) == NORTH_FIRST;
    chart.matched = matched;
    chart.count = 0;
}

/* Of very many points an even sample is drawn. `seen` counts them. */
static bool is_drawn(size_t *seen)
{
    return (*seen)++ % ((chart.matched - 1) / MOST_MARKS + 1) == 0;
}

static void summarise(char text[CHART_TEXT], const struct fit *fit, const char *name, int column)
{
    snprintf(text, CHART_TEXT, "%s RMS", name);
    for (enum role role = CONTROL; role <= CHECK; role++) {
        const struct summary summary = summary_of(fit, role);
        const size_t length = strlen(text);
        if (summary.count > 0)
            snprintf(text + length, CHART_TEXT - length, "%s %.4f %s at %zu %s point%s",
                     role == CHECK ? "," : "", summary.rms[column], fit->settings.unit,
                     summary.count, role_name(role), summary.count > 1 ? "s" : "");
    }
}

/* From target coordinates to right, up and out of the page. */
static struct matrix orient(const struct fit *fit)
{
    const enum axis_order order = points_order(fit->points);
    struct matrix axes = order == NORTH_FIRST ? (struct matrix){{{0, 1, 0}, {1, 0, 0}, {0, 0, 1}}}
                                              : matrix_identity();
    chart.orientation =
        order == ORDER_UNKNOWN ? "First coordinate to the right, second up" : "North up";
    if (is_on_earth(fit)) {
        geocentric_local_axes(&fit->settings.ellipsoid, fit->moments.target.centre, axes.at);
        chart.orientation =
            "North up, on the plane that touches the centroid; the ticks count from there";
    }
    return axes;
}

/* A grid bends to each control point, so there the residual says little. */
static const double *residual_shown(const struct fit *fit, const struct point *point)
{
    return fit->distortion && point->role == CONTROL
               ? fit->distortion->left_out[point - fit->points->at]
               : point->residual;
}

const struct chart *chart_of_fit(const struct fit *fit)
{
    const struct points *points = fit->points;
    const bool local = fit_is_local(&fit->settings);
    const struct matrix axes = orient(fit), residual_axes = local ? matrix_identity() : axes;
    double origin[3] = {0};
    size_t seen = 0;
    if (is_on_earth(fit))
        matrix_apply(&axes, fit->moments.target.centre, origin);
    start_chart(fit, points->count - points_count(points, SOURCE_ONLY) -
                         points_count(points, TARGET_ONLY));
    /* Heights that were free or had little weight would dwarf what matters. */
    chart.shows[IN_PLAN] = points->dimensions > 1;
    chart.shows[IN_HEIGHT] = points->dimensions != 2 && !local;
    snprintf(chart.title, CHART_TEXT, "Residuals of model %s%s", fit->settings.model.name,
             fit->distortion ? ", with a grid of the distortion" : "");
    if (fit->distortion)
        snprintf(chart.summary[1], CHART_TEXT,
                 "Leave-one-out RMS %.4f %s with the grid, and %.4f %s without it",
                 fit->distortion->with.leave_one_out, chart.unit,
                 fit->distortion->without.leave_one_out, chart.unit);
    if (local)
        summarise(chart.summary[0], fit, "Plan", COLUMN_PLAN);
    else
        summarise(chart.summary[0], fit, chart.shows[IN_PLAN] ? "Point" : "Height", COLUMN_POINT);
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        if (!is_matched(point) || !is_drawn(&seen))
            continue;
        /* A grid of heights lies at the source's positions. */
        const double *const place =
            fit->distortion && points->dimensions == 1 ? point->source : point->target;
        struct mark *mark = &chart.marks[chart.count++];
        *mark = (struct mark){.name = point_name(points, point),
                              .place = {vector_dot(axes.at[0], place) - origin[0],
                                        vector_dot(axes.at[1], place) - origin[1]},
                              .role = {chart.shows[IN_PLAN] ? point->role : SOURCE_ONLY,
                                       chart.shows[IN_HEIGHT] ? point->role : SOURCE_ONLY},
                              .is_flagged = point->finding != SOUND};
        matrix_apply(&residual_axes, residual_shown(fit, point), mark->residual);
    }
    return &chart;
}

const struct chart *chart_of_site(const struct fit *plan, const struct fit *height)
{
    static const struct point no_height = {.role = SOURCE_ONLY};
    const struct points *points = plan->points;
    size_t seen = 0;
    start_chart(plan, points->count);
    chart.orientation = "The site's north is up";
    chart.shows[IN_PLAN] = true;
    chart.shows[IN_HEIGHT] = height != NULL;
    snprintf(chart.title, CHART_TEXT, "Residuals of the site calibration");
    summarise(chart.summary[0], plan, "Plan", COLUMN_POINT);
    if (height)
        summarise(chart.summary[1], height, "Height", COLUMN_POINT);
    for (size_t i = 0; i < points->count; i++) {
        const struct point *point = &points->at[i],
                           *level = height ? &height->points->at[i] : &no_height;
        const double *const place = is_matched(point) ? point->target : level->source;
        if (is_drawn(&seen) && (is_matched(point) || is_matched(level)))
            chart.marks[chart.count++] =
                (struct mark){point_name(points, point),
                              {place[0], place[1]},
                              {point->residual[0], point->residual[1], level->residual[2]},
                              {point->role, level->role},
                              point->finding != SOUND || level->finding != SOUND};
    }
    return &chart;
}
