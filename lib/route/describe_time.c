/* What the user should hear of the years in a route, once they are set. */
#include "io/notice.h"
#include "route/describe.h"
#include "system/code.h"
#include "system/frames.h"

#include <math.h>

static bool holds_at_one_epoch(const struct operation *operation)
{
    return operation->entry.traits.epoch != 0;
}

static bool depends_on_time(const struct operation *operation)
{
    return operation_takes_year(operation) || holds_at_one_epoch(operation) ||
           operation_is_motion(operation);
}

bool route_depends_on_time(const struct route *route)
{
    return route_has(route, depends_on_time);
}

struct phrase phrase_of_epoch(const struct route *route)
{
    struct phrase phrase = {""};
    if (!route_has(route, depends_on_time) && !route_has(route, operation_has_own_motion))
        return phrase;
    const double year = route->at[route->count - 1].year_out;
    if (year != 0)
        phrase_add(&phrase, "the results are at epoch %.10g", year);
    else
        phrase_add(&phrase, "each result is at the epoch of its own point");
    return phrase;
}

void note_lack_of_year(void)
{
    note("the route depends on time, and needs t=YEAR, or each point's year after its height");
}

static void warn_of_missed_epoch(const struct operation *operation, const struct request *request)
{
    const double epoch = operation->entry.traits.epoch;
    const char *const key = operation->year == request->year_out ? "t_out" : "t";
    if (!entry_misses_epoch(&operation->entry, operation->year))
        return;
    if (request_moves_in_time(request) && operation->moves_point)
        warning("EPSG %ld holds only for points at epoch %g, and these are at %.10g; give %s=%g",
                operation->entry.code, epoch, operation->year, key, epoch);
    else
        warning("EPSG %ld holds only for points at epoch %g, and the ground moves by centimetres a "
                "year; give plate= or velocity= to move them, or t=%g if they are at that epoch",
                operation->entry.code, epoch, epoch);
}

/* A model and the operation beside it may be for different years, if via= has put them together. */
static void warn_of_gaps_in_time(const struct route *route)
{
    const struct operation *earlier = NULL;
    for (const struct operation *it = route->at; it < route->at + route->count; it++) {
        if (!it->moves_point || !(depends_on_time(it) || operation_has_own_motion(it)))
            continue;
        const double epoch =
            operation_epoch_before(it) != 0 ? operation_epoch_before(it) : it->year;
        if (earlier && (operation_has_own_motion(earlier) || operation_has_own_motion(it)) &&
            !holds_at_one_epoch(it) && fabs(earlier->year_out - epoch) > 1)
            warning("%.*s does not leave the points in the year that %.*s takes them in; give "
                    "velocity= to move them, or leave out via=",
                    SPAN_ARGUMENTS(earlier->entry.name), SPAN_ARGUMENTS(it->entry.name));
        earlier = it;
    }
}

/* A shift with no rates from a global frame to a national one holds in one year only, whether or
 * not EPSG says which. A rough one has room for the drift of the plate. */
static void warn_of_unknown_epoch(const struct operation *operation, const struct route *route)
{
    const double rough = 0.2; /* metres */
    const struct entry *entry = &operation->entry;
    if (entry->kind != ENTRY_HELMERT || !entry_is_from_epsg(entry) || entry->accuracy >= rough ||
        depends_on_time(operation) || route_has(route, operation_is_motion))
        return;
    if ((catalogue_get(entry->source).traits.frame_epoch != 0) !=
        (catalogue_get(entry->target).traits.frame_epoch != 0))
        warning("EPSG %ld holds only in the year for which it was made, which EPSG does not give; "
                "ask the agency, and move the points with plate=, t= and t_out=",
                entry->code);
}

/* Beside an operation for one epoch, a national frame moves as a global one does. */
static void warn_of_grid_frame(const struct operation *motion, const struct request *request,
                               const struct route *route)
{
    const long datum = request->velocity_datum;
    if (datum == 0 || route_has(route, holds_at_one_epoch))
        return;
    const struct frame own = frame_of_datum(datum);
    if (own.is_global != frame_of_datum(motion->entry.datum[0]).is_global)
        warning("the grid gives velocities in %.*s, but this route needs them in %.*s, and the two "
                "may differ by the plate's motion; move the points while they are in the grid's "
                "frame, or with epochshift",
                SPAN_ARGUMENTS(own.name), SPAN_ARGUMENTS(motion->entry.name));
}

void warn_of_time_keys(const struct request *request, const struct route *route)
{
    const struct system *from = &request->from;
    const bool has_motion = route_has(route, operation_is_motion);
    if (request->year != 0 && from->datum.id == WGS84 && from->kind != SYSTEM_PROJECTED) {
        const struct system twin = system_twin_frame(from);
        warning("t= is for precise points, but WGS 84 is good only to 2 m; if they are in ITRF2020 "
                "(9989), give from=%s, and if not, leave out t=",
                system_code(&twin).text);
    } else if (request->year != 0 && request->year_out == 0 && !request_moves_in_time(request) &&
               !route_has(route, depends_on_time)) {
        warning("t= has no effect, because nothing in this route depends on time; leave it out, or "
                "move the points to another year with t_out= and plate= or velocity=");
    }
    if (request_moves_in_time(request) && !has_motion && route_has(route, operation_has_own_motion))
        warning("%s has no effect, because the route moves the points by a model of its own; leave "
                "it out, and t_out= too",
                request->velocity.plate ? "plate=" : "the velocity");
    else if (request_moves_in_time(request) && request->year_out == 0 && !has_motion &&
             !route_has(route, holds_at_one_epoch))
        warning(
            "%s has no effect without a year to move the points to; give t_out=, or leave it out",
            request->velocity.plate ? "plate=" : "the velocity");
    if (has_motion && isfinite(request->accuracy))
        warning("accuracy= cannot be checked, because the error of the velocity at this place is "
                "not known; leave it out");
}

void warn_of_time(const struct request *request, const struct route *route)
{
    for (const struct operation *it = route->at; it < route->at + route->count; it++) {
        warn_of_missed_epoch(it, request);
        warn_of_unknown_epoch(it, route);
        if (operation_is_motion(it))
            warn_of_grid_frame(it, request, route);
    }
    warn_of_gaps_in_time(route);
}
