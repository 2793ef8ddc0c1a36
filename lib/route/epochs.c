/* The points start in one year and end in another, and on the way they must be at the epoch of each
 * operation that holds for one. So the route falls into stretches, each with at most one motion.
 * An operation with a motion of its own ends a stretch too, and the next starts where it leaves the
 * points. So no span of years is counted twice.
 *
 * As in ranking.c, the choice of the frame for a motion does not look at the direction. */
#include "route/choice.h"
#include "route/request.h"

/* A datum that the position passes. */
struct stop {
    struct frame frame;
    int arrival, departure; /* the first and the last place in the route at which it is there */
    /* Of the operation to the next stop: the epochs at which it takes and leaves the points, or 0.
     */
    double onward_epoch, next_epoch;
    bool has_own_motion;
};

struct stops {
    int count;
    struct stop at[MOST_OPERATIONS + 1];
};

static void find_stops(const struct request *request, const struct route *route,
                       struct stops *stops)
{
    struct stop *stop = stops->at;
    *stop = (struct stop){.frame = frame_of_datum(request->from.datum.id)};
    for (int i = 0; i < route->count; i++) {
        if (!route->at[i].moves_point)
            continue;
        stop->departure = i;
        stop->onward_epoch = operation_epoch_before(&route->at[i]);
        stop->next_epoch = operation_epoch_after(&route->at[i]);
        stop->has_own_motion = operation_has_own_motion(&route->at[i]);
        *++stop =
            (struct stop){.frame = frame_of_datum(operation_to(&route->at[i])), .arrival = i + 1};
    }
    stop->departure = route->count;
    /* Passing through WGS 84 gives the points of a national frame no plate's motion. */
    for (struct stop *it = stops->at + 1; it < stop; it++)
        it->frame.is_global &= it->frame.datum != WGS84;
    stops->count = (int)(stop - stops->at) + 1;
}

/* An end such as SIRGAS 2000 is tied to the global frames at one epoch, and its coordinates are for
 * that epoch. Returns the stop before the operation that ties it, or null. */
static struct stop *tie_of_source(struct stops *stops)
{
    for (struct stop *it = stops->at; it < stops->at + stops->count && !it->frame.is_global; it++)
        if (it->onward_epoch != 0 || it->has_own_motion)
            return it->onward_epoch != 0 ? it : NULL;
    return NULL;
}

static struct stop *tie_of_target(struct stops *stops)
{
    for (struct stop *it = stops->at + stops->count - 1; it > stops->at && !it->frame.is_global;
         it--)
        if (it[-1].next_epoch != 0 || it[-1].has_own_motion)
            return it[-1].next_epoch != 0 ? it - 1 : NULL;
    return NULL;
}

/* ---- The frame for a motion ---- */

static bool borders_on(const struct stops *stops, const struct stop *stop, bool global)
{
    return (stop > stops->at && stop[-1].frame.is_global == global) ||
           (stop + 1 < stops->at + stops->count && stop[1].frame.is_global == global);
}

/* More is better. Where a national frame holds at one epoch, the global one beside it moves as it
 * would. */
enum fitness { UNFIT, GLOBAL, BESIDE_NATIONAL, NATIONAL, NATIONAL_BESIDE_GLOBAL, OF_THE_GRID };

static enum fitness fitness_of(const struct request *request, const struct stops *stops,
                               const struct stop *stop)
{
    if (request->velocity.source == OF_PLATE)
        return stop->frame.is_global ? GLOBAL : UNFIT;
    if (stop->frame.datum == request->velocity_datum)
        return OF_THE_GRID;
    if (stop->frame.is_global)
        return borders_on(stops, stop, false) ? BESIDE_NATIONAL : GLOBAL;
    return borders_on(stops, stop, true) ? NATIONAL_BESIDE_GLOBAL : NATIONAL;
}

/* The newest global frame is nearest to ITRF2020, for which the plates are given. */
static bool is_newer(const struct frame *one, const struct frame *other)
{
    return one->epoch != other->epoch ? one->epoch > other->epoch : one->datum > other->datum;
}

static const char *choose_stop(const struct request *request, const struct stops *stops,
                               const struct stop *first, const struct stop *last,
                               const struct stop **best)
{
    enum fitness most = UNFIT;
    int rivals = 0;
    for (const struct stop *it = first; it <= last; it++) {
        const enum fitness fitness = fitness_of(request, stops, it);
        rivals += fitness == NATIONAL_BESIDE_GLOBAL;
        if (fitness > most ||
            (fitness == most && most != UNFIT && is_newer(&it->frame, &(*best)->frame)))
            *best = it;
        most = fitness > most ? fitness : most;
    }
    if (most == UNFIT)
        return "plate= moves points in a global frame such as ITRF2020, and this route has none; "
               "for the motion within a national frame give velocity=";
    if (most == NATIONAL_BESIDE_GLOBAL && rivals > 1)
        return "the velocity could belong to either national frame of this route; move the points "
               "in a run of their own, with the same system as from= and to=";
    return NULL;
}

/* ---- The years ---- */

struct timeline {
    const struct request *request;
    struct route *route;
    struct stops stops;
    const struct stop *first; /* of the stretch that is open */
    double year;              /* at its start */
    int motions;              /* that have been put in, and have moved the later places */
};

static struct operation motion_in(const struct frame *frame, double from, double to)
{
    struct operation motion = operation_of_user(ENTRY_MOTION, "");
    motion.entry.name = frame->name;
    motion.entry.datum[0] = motion.entry.datum[1] = frame->datum;
    motion.entry.accuracy = 0;
    motion.is_given = false;
    motion.moves_point = motion.changes_height = true;
    motion.year = from;
    motion.year_out = to;
    return motion;
}

/* The motion goes on the side of any change of heights on which they are ellipsoidal. */
static const char *end_stretch(struct timeline *time, const struct stop *last, double year)
{
    const struct stop *stop = NULL, *const first = time->first;
    const double start = time->year;
    time->first = last + 1;
    time->year = year;
    if (year == start)
        return NULL;
    const char *const problem = choose_stop(time->request, &time->stops, first, last, &stop);
    if (problem)
        return problem;
    const struct operation motion = motion_in(&stop->frame, start, year);
    const int place = is_built_backwards(time->request) ? stop->departure : stop->arrival;
    return route_insert(time->route, place + time->motions++, &motion)
               ? NULL
               : "the route has too many operations; go part of the way in each of two runs";
}

/* The epoch that the next operation after a stop needs, if any does. */
static double year_wanted_after(const struct stops *stops, const struct stop *stop,
                                double last_year)
{
    for (stop++; stop < stops->at + stops->count; stop++)
        if (stop->onward_epoch != 0)
            return stop->onward_epoch;
    return last_year;
}

/* The operation from a stop. Where it takes any year or gives any, the stretch needs no motion. */
static const char *pass_operation(struct timeline *time, const struct stop *stop, double last_year)
{
    if (stop->onward_epoch == 0 && !stop->has_own_motion)
        return NULL;
    const char *const problem =
        end_stretch(time, stop, stop->onward_epoch != 0 ? stop->onward_epoch : time->year);
    if (problem || !stop->has_own_motion)
        return problem;
    time->year =
        stop->next_epoch != 0 ? stop->next_epoch : year_wanted_after(&time->stops, stop, last_year);
    time->route->at[stop->departure + time->motions].year_out = time->year;
    return NULL;
}

/* `start` becomes the year of the points. From a source that is tied to an epoch, a year that is
 * given alone is that of the results, as it is on the way back by an operation with rates. */
static const char *add_motions(const struct request *request, struct route *route, double *start)
{
    struct timeline time = {.request = request, .route = route, .year = request->year};
    struct stops *stops = &time.stops;
    const char *problem = NULL;
    find_stops(request, route, stops);
    struct stop *const source_tie = tie_of_source(stops), *const target_tie = tie_of_target(stops);
    const bool year_is_for_results = source_tie && !target_tie && request->year_out == 0;
    const double last_year = request->year_out != 0 ? request->year_out : request->year;
    if (source_tie && (year_is_for_results || request->year == 0))
        time.year = source_tie->onward_epoch;
    if (source_tie && !source_tie->has_own_motion)
        source_tie->onward_epoch = time.year;
    if (target_tie && !target_tie->has_own_motion && request->year_out != 0)
        target_tie->onward_epoch = request->year_out;
    *start = time.year;
    time.first = stops->at;
    const struct stop *const last = stops->at + stops->count - 1;
    for (const struct stop *it = stops->at; it < last && !problem; it++)
        problem = pass_operation(&time, it, last_year);
    if (!problem && (year_is_for_results || request->year_out != 0))
        problem = end_stretch(&time, last, last_year);
    return problem;
}

/* With no velocity, every operation that takes a year takes the user's. */
const char *route_set_epochs(const struct request *request, struct route *route)
{
    const bool has_velocity = request_moves_in_time(request);
    double year = request->year;
    for (struct operation *it = route->at; it < route->at + route->count; it++)
        it->year_out = operation_epoch_after(it) != 0 ? operation_epoch_after(it) : request->year;
    const char *const problem = has_velocity ? add_motions(request, route, &year) : NULL;
    for (struct operation *it = route->at; it < route->at + route->count; it++) {
        if (operation_has_own_motion(it)) {
            it->year = operation_epoch_after(it) == 0 ? it->year_out : year;
        } else if (!operation_is_motion(it)) {
            it->year = has_velocity ? year : request->year;
            it->year_out = it->moves_point && operation_takes_year(it) ? it->year : year;
        }
        year = it->year_out;
    }
    return problem;
}

static bool reads_year(const struct operation *operation)
{
    return (operation_is_motion(operation) || entry_needs_year(&operation->entry)) &&
           (operation->year == 0 || operation->year_out == 0);
}

bool route_reads_years(const struct route *route)
{
    return route_has(route, reads_year);
}
