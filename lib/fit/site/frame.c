/* The projection at a site, and the steps of the job that lead to it. */
#include "fit/median.h"
#include "fit/site/site.h"
#include "geodesy/trig.h"
#include "io/failure.h"
#include "syntax/filters.h"

#include <stdlib.h>

/* Of the plan control. Unlike a mean, it stays on the site if one point does not. NaN for none. */
static double median_of(const struct points *points, int axis)
{
    double *const values = resize_array(NULL, points->count, sizeof *values);
    size_t count = 0;
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        const double value = point->source[axis];
        if (point->role != CONTROL || !has_position(point) || isnan(value))
            continue;
        values[count] =
            axis == 1 && count > 0 ? values[0] + longitude_from(values[0], value) : value;
        count++;
    }
    const double upper = count > 0 ? sort_to_median(values, count) : NAN,
                 median = count > 0 ? (values[(count - 1) / 2] + upper) / 2 : NAN;
    free(values);
    return median;
}

/* Of curvature: along the meridian, and across it. */
static void find_radii(const struct geocentric *ellipsoid, double latitude, double radii[2])
{
    const double w2 = 1 - ellipsoid->e2 * pow(sin(latitude * RADIANS_PER_DEGREE), 2);
    radii[1] = ellipsoid->a / sqrt(w2);
    radii[0] = radii[1] * (1 - ellipsoid->e2) / w2;
}

/* So that the figures in the report are those of the job. */
static double rounded(double value, double parts)
{
    return rint(value * parts) / parts;
}

void frame_add_step(struct site *site, const struct step_spec *spec)
{
    message_set_place("step %d (%s): ", site->chain.count + 1, step_name(spec));
    refuse_fault(NULL, chain_add(&site->chain, spec));
    message_set_place("%s", "");
}

static void make_steps(struct site *site)
{
    const struct site_request *request = &site->request;
    const struct height_spec heights = {.in.sort = request->geoid ? LEVELLED : ELLIPSOIDAL,
                                        .out = {LEVELLED, request->common.metres},
                                        .files.names = request->geoid,
                                        .content = GRID_GEOID,
                                        .factor = -1};
    const struct map_parameters map = {.ellipsoid = {WGS84_FIGURES},
                                       .lat0 = site->origin[0],
                                       .lon0 = site->origin[1],
                                       .k0 = site->k0,
                                       .lat_ts = NAN,
                                       .unit = request->common.metres};
    chain_empty(&site->chain, false);
    if (site->has_height || request->geoid)
        frame_add_step(site,
                       &(struct step_spec){request->geoid ? &STEP_HEIGHT_GRID : &STEP_HEIGHT_OFFSET,
                                           .height = heights});
    frame_add_step(site, &(struct step_spec){&STEP_TRANSVERSE_MERCATOR,
                                             .map = {&TRANSVERSE_MERCATOR, .given = map}});
    refuse_fault(NULL, chain_join(&site->chain, (struct axis_orders){0}, false));
}

void frame_choose(struct site *site)
{
    double *const origin = site->origin, radii[2];
    for (int i = 0; i < 3; i++)
        origin[i] = isnan(site->request.origin[i])
                        ? rounded(median_of(&site->stations.points, i), i < 2 ? 1e9 : 1e3)
                        : site->request.origin[i];
    origin[1] = wrap_longitude(origin[1]);
    find_radii(&site->request.common.ellipsoid, origin[0], radii);
    if (!isnan(origin[2]) && !may_be_height(origin[2]))
        fail(STATUS_TROUBLE,
             "the site's height would be %g m; check the rover's heights, or give h0=", origin[2]);
    site->k0 = isnan(origin[2]) ? 1 : rounded(1 + origin[2] / sqrt(radii[0] * radii[1]), 1e12);
    make_steps(site);
}

void frame_project(const struct site *site, const struct point *station, double projected[3])
{
    static struct block block = {.count = 1};
    const char *const name = point_name(&site->stations.points, station);
    block.x[0] = station->source[0];
    block.y[0] = wrap_longitude(station->source[1]);
    block.z[0] = isnan(station->source[2]) ? 0 : station->source[2];
    chain_run(&site->chain, false, &block);
    const enum point_status cause = chain_cause(block.status[0]);
    if (cause == POINT_GRID_DAMAGED)
        fail(STATUS_TROUBLE, "the geoid file is damaged at point %.60s; get a new copy", name);
    if (cause == POINT_OUTSIDE_GRID || cause == POINT_NO_DATA)
        fail(STATUS_TROUBLE,
             "the geoid file has no value at point %.60s; check the file, and whether the rover's "
             "needs --lonlat",
             name);
    if (cause != POINT_OK)
        fail(STATUS_TROUBLE, "point %.60s is far from the site; check it in the rover's file",
             name);
    projected[0] = block.x[0];
    projected[1] = block.y[0];
    projected[2] = block.z[0];
}

void frame_spread(const struct site *site, const struct point *station, double spread[2])
{
    const struct fit_settings *settings = &site->request.common;
    const struct occupations *seen =
        &site->stations.occupations[station - site->stations.points.at];
    const double latitude = station->source[0];
    double radii[2], range[3];
    find_radii(&settings->ellipsoid, latitude, radii);
    for (int i = 0; i < 3; i++)
        range[i] = (seen->most[i] - seen->least[i]) / settings->metres;
    spread[0] =
        RADIANS_PER_DEGREE *
        hypot(range[0] * radii[0], range[1] * radii[1] * cos(latitude * RADIANS_PER_DEGREE));
    spread[1] = range[2];
}
