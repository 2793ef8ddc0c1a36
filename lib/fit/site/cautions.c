/* What is said of a finished calibration on standard error. */
#include "fit/median.h"
#include "fit/notices.h"
#include "fit/report/summary.h"
#include "fit/site/site.h"
#include "io/failure.h"
#include "io/notice.h"

#include <stdlib.h>

/* In metres: several times the error of any fixed RTK position. */
#define LARGE_MISS 0.1
/* More than a national grid on a high plateau has, and than any geoid's slope. */
#define LARGE_SCALE 0.002
#define LARGE_SLOPE 0.001

static void warn_of_stations(const struct site *site)
{
    const struct points *points = &site->stations.points;
    const struct fit_settings *settings = &site->request.common;
    size_t warned = 0, levels = 0, zeros = 0;
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        double spread[2];
        if (!is_matched(point))
            continue;
        frame_spread(site, point, spread);
        const double apart = fmax(spread[0], site->has_height ? spread[1] : 0);
        if (apart * settings->metres > LARGE_MISS && ++warned <= POINTS_NAMED)
            warning("the occupations of point %.60s lie %.3f %s apart, and their mean is used; "
                    "remove the wrong one" OR_ALLOW,
                    point_name(points, point), apart, settings->unit);
        if (!has_level(point) || !site->has_height)
            continue;
        levels++;
        zeros += point->target[2] == 0;
        if (!(may_be_height(point->target[2]) && may_be_height(point->source[2])) &&
            ++warned <= POINTS_NAMED)
            warning("a height of point %.60s cannot be a real one; if it has none, leave its level "
                    "empty" OR_ALLOW,
                    point_name(points, point));
    }
    if (levels > 1 && zeros == levels)
        warning("every level is 0; if the control has no levels, use height=none" OR_ALLOW);
}

/* `unit` is the metres in a unit of the control, as the fit has found them. */
static const char *cure_for_scale(double unit)
{
    if (is_foot(unit))
        return "for control in feet give units=ft or units=us-ft";
    if (fabs(unit - 1) < 0.01)
        return "for control in metres leave out units=";
    return "check the names, units=, and the order of the columns";
}

static void warn_of_plan(const struct site *site)
{
    const double scale = hypot(site->to_site.a[1], site->to_site.b[1]),
                 metres = site->request.common.metres;
    /* The control's unit, if the site keeps ground distances. */
    const double unit = metres / scale;
    if (!site->stations.knows_order && is_line(&site->plan.moments.source))
        warning("these points cannot show that the control file has the easting first; name its "
                "columns in a header, or use --ne if the northing is first" OR_ALLOW);
    if (isnan(site->request.scale) && fabs(scale - 1) > LARGE_SCALE)
        warning("the scale is %.6f, where a site's is close to 1; %s" OR_ALLOW, scale,
                cure_for_scale(unit));
    if (!isnan(site->request.scale) && isnan(site->origin[2]))
        warning("the rover has no heights, so scale= holds on the ellipsoid and not on the ground; "
                "give the site's height as h0=");
}

/* The mean by which the levels miss the rover's heights times `ratio`, in metres, once the two are
 * shifted together. */
static double misfit_at_ratio(const struct site *site, double ratio)
{
    const struct points *levels = &site->levels;
    double *const misses = resize_array(NULL, levels->count, sizeof *misses), sum = 0;
    size_t count = 0;
    for (const struct point *point = levels->at; point < levels->at + levels->count; point++)
        if (is_matched(point))
            misses[count++] = point->target[2] - ratio * point->source[2];
    const double shift = sort_to_median(misses, count);
    for (size_t i = 0; i < count; i++)
        sum += fabs(misses[i] - shift);
    free(misses);
    return sum / (double)count * site->request.common.metres;
}

static double ratio_of_sums(const struct points *levels)
{
    double known = 0, measured = 0;
    for (const struct point *point = levels->at; point < levels->at + levels->count; point++) {
        known += is_matched(point) ? point->target[2] : 0;
        measured += is_matched(point) ? point->source[2] : 0;
    }
    return known / measured;
}

/* A geoid lies between the two sorts of height, so only their rises and falls can prove a unit. On
 * a flat site the offset takes up the difference, and the ratio may be chance. */
static void warn_of_ratio(const struct site *site, double as_given, double ratio, const char *cure)
{
    const double noticeable = 0.03, clearly = 4;
    const double in_feet = misfit_at_ratio(site, ratio);
    if (as_given > noticeable && clearly * in_feet < as_given)
        warning(
            "the levels rise and fall %.2f times as much as the rover's heights, so %s" OR_ALLOW,
            ratio, cure);
    else if (in_feet < as_given + noticeable &&
             fabs(ratio_of_sums(&site->levels) / ratio - 1) < 0.05)
        note("the levels are %.2f times the rover's heights, so %s", ratio, cure);
}

static void warn_of_feet(const struct site *site)
{
    const double as_given = misfit_at_ratio(site, 1);
    warn_of_ratio(site, as_given, FOOT,
                  "the rover's may be in feet; convert its heights with vshift in_units=ft");
    warn_of_ratio(site, as_given, 1 / FOOT,
                  "the levels may be in feet; give units=ft or, if the grid is in metres, "
                  "convert them with vshift in_units=ft");
}

static void warn_of_slope(const struct fit *height)
{
    const struct solution *solution = &height->solution;
    const double slope = hypot(solution->unknown[1], solution->unknown[2]) * solution->per_metre;
    if (solution->model.degree > 0 && slope > LARGE_SLOPE)
        warning("the surface slopes by %.0f mm in a kilometre, which no geoid does; check the "
                "levels, or use height=offset" OR_ALLOW,
                slope * 1e6);
}

/* A few points that all miss pass every test against their own scatter. */
static void warn_of_largest_miss(const struct fit *fit)
{
    const struct fit_settings *settings = &fit->settings;
    const struct point *control = worst_of(fit, CONTROL), *check = worst_of(fit, CHECK),
                       *worst =
                           check && miss_of(fit, check) > miss_of(fit, control) ? check : control;
    if (settings->limit == 0 && miss_of(fit, worst) * settings->metres > LARGE_MISS)
        warning("%s point %.60s misses by %.3f %s; check the points, or say with --limit how much "
                "you accept",
                role_name(worst->role), point_name(fit->points, worst), miss_of(fit, worst),
                settings->unit);
}

static size_t notice_part(const struct fit *fit)
{
    notice_blunders(fit->points);
    notice_fit(fit);
    warn_of_largest_miss(fit);
    return notice_misses(fit);
}

size_t site_notice(const struct site *site)
{
    const bool allows_odd = site->request.common.allows_odd;
    if (!allows_odd)
        warn_of_stations(site);
    if (!site->has_height && !site_declines_height(&site->request))
        warning(
            "no control point has a level%s, so the job leaves the heights %s; give a level, or "
            "height=none",
            points_count(&site->stations.points, CHECK) > 0 ? " outside --check" : "",
            site->request.geoid ? "as the geoid gives them" : "ellipsoidal, in metres");
    message_set_place(PLAN_PLACE);
    if (!allows_odd)
        warn_of_plan(site);
    size_t misses = notice_part(&site->plan);
    message_set_place(HEIGHT_PLACE);
    if (site->has_height && !allows_odd) {
        warn_of_feet(site);
        warn_of_slope(&site->height);
    }
    misses += site->has_height ? notice_part(&site->height) : 0;
    message_set_place("%s", "");
    return misses;
}
