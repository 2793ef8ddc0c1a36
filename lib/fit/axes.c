#include "fit/axes.h"

#include "geodesy/plausibility.h"
#include "io/notice.h"
#include "syntax/filters.h"

/* Nobody gives lengths to a tenth of a micrometre, but degrees need that many. */
enum { DECIMALS_OF_DEGREES = 7 };

enum axis_order axes_order(const struct fit *fit)
{
    const struct points *points = fit->points;
    return transformation_mirrors(&fit->transformation) ? points->side[SOURCE].order
                                                        : points_order(points);
}

/* A northing may be as large as the Earth's radius, but a height is not. */
static bool lies_in_space(const struct fit *fit, const struct spread *spread)
{
    return fit_is_geocentric(&fit->settings, spread) && !may_be_height(spread->centre[2]);
}

struct extent axes_box(const struct spread *spread)
{
    return (struct extent){true,
                           {floor(spread->min[0]), floor(spread->min[1])},
                           {ceil(spread->max[0]), ceil(spread->max[1])}};
}

/* A polynomial or a surface has its extent, and X Y Z have only one order. */
void axes_show(const struct fit *fit)
{
    const struct spread *source = &fit->moments.source, *target = &fit->moments.target;
    const enum applier applier = fit->transformation.applier;
    if (applier == BY_AFFINE2D || (applier == BY_HELMERT && !lies_in_space(fit, source)))
        show_control(axes_box(source), axes_box(target));
    show_order(axes_order(fit));
}

static double width_of(const struct spread *spread)
{
    return fmax(spread->max[0] - spread->min[0], spread->max[1] - spread->min[1]);
}

static double farthest_on(const struct spread *spread, int axis)
{
    return fmax(-spread->min[axis], spread->max[axis]);
}

bool could_be_degrees(const struct spread *spread)
{
    const double first = farthest_on(spread, 0), second = farthest_on(spread, 1);
    return fmin(first, second) <= 90 && fmax(first, second) <= 360;
}

/* A network under 1 wide and far from 0 is in degrees, or under a microscope. */
bool seems_in_degrees(const struct side_facts *facts, const struct spread *spread,
                      int telling_decimals)
{
    const double width = width_of(spread),
                 farthest = fmax(farthest_on(spread, 0), farthest_on(spread, 1));
    if (facts->first_name == ROLE_LAT || facts->first_name == ROLE_LON)
        return true;
    return could_be_degrees(spread) && width > 0 &&
           (facts->decimals >= telling_decimals || (width < 1 && farthest > 5 * width));
}

static void warn_of_degrees(const struct fit *fit, enum side side)
{
    const struct spread *spread = side == SOURCE ? &fit->moments.source : &fit->moments.target;
    if (seems_in_degrees(&fit->points->side[side], spread, DECIMALS_OF_DEGREES))
        warning("the %s seems to be in degrees, where the fit needs lengths; %s" OR_ALLOW,
                side == SOURCE ? "source" : "target",
                fit->points->dimensions == 3 ? "pass it through geo2ecef"
                                             : "project it with geo2tm, or use fitsite");
}

/* False unless the points are geocentric, or lie as flat as a site does. */
static bool find_up(const struct fit *fit, const struct spread *spread, double up[3])
{
    const double radius = sqrt(vector_dot(spread->centre, spread->centre));
    const bool is_geocentric = lies_in_space(fit, spread);
    for (int i = 0; i < 3; i++)
        up[i] = is_geocentric ? spread->centre[i] / radius : i == 2;
    return is_geocentric || 2 * (spread->max[2] - spread->min[2]) < width_of(spread);
}

/* A half turn about a level line does to a flat site what a mirror would. */
static void warn_if_turned_over(const struct fit *fit)
{
    double source[3], target[3], turned[3];
    if (fit->settings.model.family != SEVEN || !find_up(fit, &fit->moments.source, source) ||
        !find_up(fit, &fit->moments.target, target))
        return;
    matrix_apply(&fit->moments.rotation, source, turned);
    if (vector_dot(turned, target) < -0.5)
        warning("the fit turns the site upside down, as when one list is northing first; name "
                "the columns easting and northing in a header of each list" OR_ALLOW);
}

/* One side names its order and the other does not, or X and Y stand the other way round. */
static bool orders_may_differ(const struct points *points)
{
    const struct side_facts *source = &points->side[SOURCE], *target = &points->side[TARGET];
    return (source->order == ORDER_UNKNOWN) != (target->order == ORDER_UNKNOWN) ||
           (source->first_name == ROLE_X && target->first_name == ROLE_Y) ||
           (source->first_name == ROLE_Y && target->first_name == ROLE_X);
}

static void warn_of_order(const struct fit *fit)
{
    const bool mirrors = transformation_mirrors(&fit->transformation);
    if (orders_may_differ(fit->points) && (mirrors || is_line(&fit->moments.source)))
        warning(
            "%s; name the columns easting and northing in a header of each list" OR_ALLOW,
            mirrors
                ? "the fit exchanges the axes, so results would appear under the wrong column names"
                : "these points cannot show whether the two lists have the same axis order");
}

void axes_notice(const struct fit *fit)
{
    const struct points *points = fit->points;
    const enum axis_order target = points->side[TARGET].order;
    if (target != ORDER_UNKNOWN && target != points_order(points))
        note("the target has the %s first; it is read in the order of the source",
             target == NORTH_FIRST ? "northing" : "easting");
    if (fit->settings.allows_odd)
        return;
    if (points->dimensions > 1 || fit->settings.model.family != SHIFTS || fit->distortion)
        warn_of_degrees(fit, SOURCE);
    if (points->dimensions > 1)
        warn_of_degrees(fit, TARGET);
    if (points->dimensions == 2)
        warn_of_order(fit);
    warn_if_turned_over(fit);
}
