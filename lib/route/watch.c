/* One route serves the run. This tells of the points that would fare differently alone. */
#include "io/notice.h"
#include "route/describe.h"
#include "route/later.h"
#include "route/via.h"

/* What else via= gives must stay. With a file it can give nothing else. */
static struct reason cure_by_each(const struct request *request)
{
    struct reason cure;
    if (!request->via_codes && request->via.count > 0)
        reason_set(&cure, "give each area a run of its own");
    else
        reason_set(&cure, "give each point its own route with via=%s%seach",
                   request->via_codes ? request->via_codes : "", request->via_codes ? "," : "");
    return cure;
}

/* How far two results lie apart, in metres. Between X Y Z it is all in the position. */
static struct accuracy results_apart(const struct request *request, const struct block *one,
                                     size_t at, const struct block *other, size_t other_at)
{
    const struct system *to = &request->to;
    const double x = one->x[at] - other->x[other_at], y = one->y[at] - other->y[other_at],
                 z = one->z[at] - other->z[other_at];
    const double unit = system_is_levelled(to) ? to->levelled.axis.unit : to->ellipsoidal.unit;
    const double height = request_converts_heights(request) ? fabs(z) * unit : 0;
    if (to->kind == SYSTEM_GEOCENTRIC)
        return (struct accuracy){sqrt(x * x + y * y + z * z), 0};
    if (to->kind == SYSTEM_PROJECTED)
        return (struct accuracy){sqrt(x * x + y * y) * metres_in(to->map.given.unit), height};
    const double across = wrap_longitude(y) * sincos_degrees(one->x[at]).cos;
    return (struct accuracy){
        sqrt(x * x + across * across) * RADIANS_PER_DEGREE * to->figures.ellipsoid.a, height};
}

/* Where the run's route states no accuracy, the other's must do. None is taken for less than a
 * millimetre. */
static double tolerance(double stated, double other)
{
    return fmax(isfinite(stated) ? stated : isfinite(other) ? other : 0, 0.001);
}

static struct accuracy tolerances(const struct later *later, const struct route *other)
{
    const struct accuracy own = route_published_accuracy(&later->first->course->route),
                          its = route_accuracy(other);
    const struct accuracy each = {tolerance(own.position, its.position),
                                  tolerance(own.height, its.height)};
    const bool is_geocentric = later->request->to.kind == SYSTEM_GEOCENTRIC;
    return is_geocentric ? (struct accuracy){fmax(each.position, each.height), 0} : each;
}

static void warn_of_difference(struct later *later, struct course *course, double metres,
                               struct verdicts *verdicts, size_t at)
{
    later->differing++;
    if (course->has_had_warning || later->warnings == WARNINGS_SHOWN)
        return;
    course->has_had_warning = true;
    later->warnings++;
    verdict_give(verdicts, at, WARNING,
                 "alone, this point would take via=%s and lie %.3f m from this result, which is "
                 "more than the stated accuracy; %s, or keep this one for all with via=%s",
                 via_text(&course->route).text, metres, cure_by_each(later->request).text,
                 via_text(&later->first->course->route).text);
}

/* The user has set a limit, and the route is not for the place, or not the best there. */
static bool is_beyond_limits(const struct ruling *ruling)
{
    return ruling->shortfall > IS_TOO_ROUGH ||
           (ruling->shortfall == IS_TOO_ROUGH &&
            route_has(&ruling->course->route, operation_is_abroad));
}

/* For a point that has a result, but not what it would be told alone. */
static void tell_of_place(struct later *later, struct ruling *ruling, bool lacks_year,
                          struct verdicts *verdicts, size_t at)
{
    const struct route *const route = &ruling->course->route;
    if (ruling->is_said)
        return;
    ruling->is_said = true;
    if (route_has(route, operation_is_abroad) &&
        !route_has(&later->first->course->route, operation_is_abroad))
        verdict_give(verdicts, at, CAUTION,
                     "no route was made for this place, so the accuracy is unknown here and at any "
                     "later point like it");
    else if (lacks_year)
        verdict_give(verdicts, at, CAUTION,
                     "alone, this point would take via=%s, which needs its year; give t= to have "
                     "the two routes compared",
                     via_text(route).text);
}

static void compare_group(struct later *later, const struct group *group,
                          const struct block_run *how, struct block *block)
{
    struct ruling *const ruling = group->ruling;
    struct course *const course = ruling->course;
    struct block *const alone = &later->gathered;
    const struct chain *const chain = course_chain(course, &later->courses, later->request);
    const bool lacks_year =
        chain && chain->signature.reads.count > later->chain->signature.reads.count;
    const struct accuracy most = tolerances(later, &course->route);
    later_gather(later, group);
    if (chain && !lacks_year)
        chain_run(chain, how->tuned, alone);
    for (size_t i = 0; i < group->count; i++) {
        const size_t at = group->member[i];
        const bool has_result = chain && !lacks_year && alone->status[i] == POINT_OK;
        if (block->status[at] != POINT_OK) {
            if (has_result && chain_cause(block->status[at]) != POINT_GRID_DAMAGED)
                verdict_give(
                    how->verdicts, at, REFUSAL,
                    "outside the area of the first point's route, but another route serves it; %s",
                    cure_by_each(later->request).text);
        } else if (is_beyond_limits(ruling)) {
            block->status[at] = POINT_REFUSED;
            verdict_give(
                how->verdicts, at, REFUSAL, "%s",
                phrase_of_shortfall(later->request, &course->route, ruling->shortfall).text);
        } else {
            const struct accuracy apart = has_result
                                              ? results_apart(later->request, block, at, alone, i)
                                              : (struct accuracy){0, 0};
            tell_of_place(later, ruling, lacks_year, how->verdicts, at);
            if (apart.position > most.position || apart.height > most.height)
                warn_of_difference(later, course, hypot(apart.position, apart.height),
                                   how->verdicts, at);
        }
    }
}

void watch_run_block(struct later *later, const struct block_run *how, struct block *block)
{
    const bool is_trusted = later_is_trusted(later, how->tuned, block);
    block_copy_points(&later->source, block);
    block_run_chain(how, later->chain, block);
    if (is_trusted && !block_has_failure(block))
        return;
    later_find_groups(later, how->tuned);
    for (const struct group *it = later->groups; it < later->groups + later->group_count; it++)
        if (it->ruling != later->first && it->ruling->course)
            compare_group(later, it, how, block);
}

void watch_finish(const struct later *later)
{
    if (later->differing > later->warnings)
        warning("%llu points in all would lie elsewhere alone, by more than the stated accuracy",
                later->differing);
}
