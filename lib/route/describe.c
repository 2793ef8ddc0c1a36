#include "route/describe.h"

#include "epsg/areas.h"
#include "io/failure.h"
#include "io/notice.h"
#include "route/downloads.h"
#include "route/request.h"
#include "route/steps.h"

#include <math.h>

/* A published 0 means that the operation defines one of its systems. */
static struct phrase accuracy_phrase(double metres, enum wording wording)
{
    struct phrase phrase = {""};
    if (metres == 0 && wording == FOR_RECORD)
        phrase_add(&phrase, "exact by definition");
    else
        phrase_add(&phrase, isfinite(metres) ? "accurate to %g m" : "of unknown accuracy", metres);
    return phrase;
}

static bool may_be_outside_area(const struct operation *operation, const struct request *request)
{
    return !request_checks_area_of(request, operation) &&
           !areas_hold_all(operation->entry.areas, 0);
}

static struct phrase year_phrase(double year)
{
    struct phrase phrase = {""};
    phrase_add(&phrase, year != 0 ? "%.10g" : "each point's year", year);
    return phrase;
}

static struct phrase motion_phrase(const struct operation *motion, const struct request *request)
{
    const char *const plate = request->velocity.plate;
    struct phrase phrase = {""};
    phrase_add(&phrase, "the %s%s in %.*s, from %s to %s",
               plate ? "motion of the plate " : "velocity", plate ? plate : "",
               SPAN_ARGUMENTS(motion->entry.name), year_phrase(motion->year).text,
               year_phrase(motion->year_out).text);
    if (plate)
        phrase_add(&phrase, ", which holds only far from the plate's edge");
    return phrase;
}

static struct phrase operation_phrase(const struct operation *operation,
                                      const struct request *request, enum wording wording)
{
    if (operation_is_motion(operation))
        return motion_phrase(operation, request);
    const struct entry *entry = &operation->entry;
    const double accuracy = operation_accuracy(operation);
    struct phrase phrase = label_of(entry);
    phrase_add(&phrase, "%s%.*s%s, %s", span_is_empty(entry->id) ? "" : ", ",
               SPAN_ARGUMENTS(entry->name), operation->inverse ? " reversed" : "",
               accuracy_phrase(accuracy, wording).text);
    if (isfinite(accuracy) && may_be_outside_area(operation, request))
        phrase_add(&phrase, " within its area");
    if (entry->traits.epoch != 0)
        phrase_add(&phrase, ", only at epoch %.10g", entry->traits.epoch);
    if (operation_has_own_motion(operation) && operation_epoch_before(operation) != 0)
        phrase_add(&phrase, ", from epoch %.10g", operation_epoch_before(operation));
    if (entry_is_outdated(entry))
        phrase_add(&phrase, ", %.*s", SPAN_ARGUMENTS(entry->status));
    if (operation_is_detour(operation))
        phrase_add(&phrase, ", for the height alone");
    return phrase;
}

/* What follows "in all"; empty if one operation says it all. */
static struct phrase total_phrase(const struct route *route, enum wording wording)
{
    const struct accuracy sum = route_accuracy(route);
    const struct phrase position = accuracy_phrase(sum.position, wording),
                        height = accuracy_phrase(sum.height, wording);
    struct phrase phrase = {""};
    bool moves_points = false, changes_heights = false;
    int lines = 0, motions = 0;
    for (int i = 0; i < route->count; i++) {
        moves_points |= route->at[i].moves_point;
        changes_heights |= route->at[i].changes_height;
        motions += operation_is_motion(&route->at[i]);
        lines += !route_retraces_at(route, i);
    }
    if (lines < 2 || lines == motions)
        return phrase;
    if (!moves_points)
        phrase_add(&phrase, "the heights are %s", height.text);
    else if (changes_heights && sum.height != sum.position)
        phrase_add(&phrase, "positions are %s, and heights are %s", position.text, height.text);
    else
        phrase_add(&phrase, "the route is %s", position.text);
    if (moves_points && motions > 0 && isfinite(sum.position))
        phrase_add(&phrase, ", plus the error of the velocity");
    return phrase;
}

/* `say` is a note or a message. The last line ends with the epoch. */
static void say_route(void (*say)(const char *format, ...), const char *first_words,
                      const struct route *route, const struct request *request)
{
    const struct phrase total = total_phrase(route, AS_PUBLISHED), epoch = phrase_of_epoch(route);
    struct phrase ending = {""};
    if (*epoch.text)
        phrase_add(&ending, "; %s", epoch.text);
    int last = route->count - 1;
    while (last > 0 && route_retraces_at(route, last))
        last--;
    for (int i = 0, lines = 0; i <= last; i++)
        if (!route_retraces_at(route, i))
            say("%s %s%s", lines++ ? "then" : first_words,
                operation_phrase(&route->at[i], request, AS_PUBLISHED).text,
                i == last && !*total.text ? ending.text : "");
    if (*total.text)
        say("in all, %s%s", total.text, ending.text);
}

struct reason phrase_of_shortfall(const struct request *request, const struct route *route,
                                  enum shortfall shortfall)
{
    struct reason phrase;
    if (shortfall == IS_TOO_ROUGH)
        reason_set(&phrase, "accuracy=%g cannot be met, because the route is %s", request->accuracy,
                   accuracy_phrase(route_worst_accuracy(route), AS_PUBLISHED).text);
    else if (shortfall == IS_A_NEIGHBOURS)
        reason_set(&phrase, "--only-best cannot be met, because no route was made for this place; "
                            "leave it out, or give via=");
    else
        reason_set(
            &phrase,
            "--only-best cannot be met, because a better route for this place lacks its grid");
    return phrase;
}

/* No message says which country a point is in, for the outlines are no authority on that. */
static void caution_if_abroad(const struct operation *operation)
{
    struct span areas = operation->entry.areas;
    struct area area;
    if (operation_is_abroad(operation) && areas_next(&areas, &area))
        caution("%s was made for another area (%.*s), and nothing that can be run was made for "
                "this place, so the accuracy is unknown; to accept that, give via=",
                label_of(&operation->entry).text, SPAN_ARGUMENTS(area.name));
}

/* The user's velocity has kept the agency's own model out of the route. */
static void note_own_model(const struct graphs *graphs, const struct route *route)
{
    static struct request unmoved;
    struct graphs without = *graphs;
    struct route other;
    if (!request_moves_in_time(graphs->request) || route_has(route, operation_has_own_motion))
        return;
    unmoved = *graphs->request;
    unmoved.velocity.source = NO_VELOCITY;
    without.request = &unmoved;
    without.where.has_years = true;
    if (route_choose(&without, INSTALLED_GRIDS, &other) != FOUND)
        return;
    for (const struct operation *it = other.at; it < other.at + other.count; it++)
        if (operation_has_own_motion(it))
            note("%s (%g m) is the agency's own model of the ground's motion; to use it, leave out "
                 "%s and t_out=, and give the year in the global frame as t=",
                 label_of(&it->entry).text, it->entry.accuracy,
                 graphs->request->velocity.plate ? "plate=" : "the velocity");
}

static _Noreturn void refuse_shortfall(const struct graphs *graphs, const struct route *route,
                                       enum shortfall shortfall)
{
    struct route better;
    report_refusal("%s", phrase_of_shortfall(graphs->request, route, shortfall).text);
    say_route(message, "it is", route, graphs->request);
    for (int i = 0; i < route->count; i++)
        caution_if_abroad(&route->at[i]);
    if (route_find_better(graphs, route, &better))
        say_missing_grids(&better, graphs);
    leave(STATUS_TROUBLE);
}

static void check_grids(const struct route *route)
{
    struct route_grids missing;
    route_missing_grids(route, &missing);
    if (missing.count == 0)
        return;
    report_refusal("via= names an operation that cannot be run without its grid");
    say_missing_grids(route, NULL);
    leave(STATUS_TROUBLE);
}

static void warn_of_operation(const struct operation *operation, const struct request *request)
{
    const struct entry *entry = &operation->entry;
    const struct system *levelled =
        system_is_levelled(&request->from) ? &request->from : &request->to;
    if (operation->is_defined && entry->kind == ENTRY_HELMERT &&
        operation_figures(operation, 0).ellipsoid.rf == 0)
        warning("%.*s starts from a sphere, and so moves latitudes by up to 21 km; if they are to "
                "stay, as in web maps, give via=none",
                SPAN_ARGUMENTS(entry->name));
    if (operation->own_shift && operation->own_shift->mended_by)
        warning("%.*s is EPSG %ld with the signs of the other convention, so its rotations are "
                "turned; change their three signs in the definition",
                SPAN_ARGUMENTS(entry->name), operation->own_shift->mended_by);
    if (operation->is_misapplied)
        warning("the file of geoid= is known to give %.*s, not %.*s; if it is the right file, "
                "leave the height system out of %s=",
                SPAN_ARGUMENTS(catalogue_get(entry->target).name),
                SPAN_ARGUMENTS(levelled->levelled.name),
                levelled == &request->from ? "from" : "to");
}

static void warn_of_keys(const struct request *request, const struct route *route)
{
    bool leaves_areas = false;
    for (const struct operation *it = route->at; it < route->at + route->count; it++)
        leaves_areas |= may_be_outside_area(it, request);
    if (isfinite(request->accuracy) && leaves_areas)
        warning("accuracy= holds only within the route's areas, which extent=none does not check; "
                "leave out one of the two");
}

/* A route that the user has pinned is silent, so that cron has nothing to mail. */
static bool is_worth_saying(const struct route *route)
{
    for (const struct operation *it = route->at; it < route->at + route->count; it++)
        if (!it->is_given || it->is_defined || entry_is_outdated(&it->entry) ||
            it->entry.traits.epoch != 0)
            return true;
    return false;
}

void route_say_doubts(const struct request *request, const struct route *route,
                      enum shortfall shortfall)
{
    if (shortfall == WAS_GOOD_ENOUGH)
        caution(
            "accuracy=%g is met only by an earlier release's figures or route; today's route is %s",
            request->accuracy, accuracy_phrase(route_worst_accuracy(route), AS_PUBLISHED).text);
    for (int i = 0; i < route->count; i++)
        caution_if_abroad(&route->at[i]);
    warn_of_time(request, route);
    for (int i = 0; i < route->count; i++)
        if (route_find(route, &route->at[i]) == i)
            warn_of_operation(&route->at[i], request);
    warn_of_keys(request, route);
}

void route_announce(const struct graphs *graphs, const struct route *route)
{
    const struct request *request = graphs->request;
    const bool lacks_year = !graphs->where.has_years && route_reads_years(route);
    struct route better;
    check_grids(route);
    const enum shortfall shortfall = route_shortfall(graphs, route);
    if (shortfall > WAS_GOOD_ENOUGH)
        refuse_shortfall(graphs, route, shortfall);
    if (is_worth_saying(route) || lacks_year) {
        say_route(note_in_passing, "using", route, request);
        if (route_find_better(graphs, route, &better))
            caution("%s", phrase_of_better_grids(graphs, route, &better).text);
        note_own_model(graphs, route);
        if (lacks_year)
            note_lack_of_year();
    }
    route_say_doubts(request, route, shortfall);
    warn_of_time_keys(request, route);
}

void route_say_count(const struct request *request, const struct route *route,
                     unsigned long long points)
{
    struct phrase count = {""};
    phrase_add(&count, "%llu point%s by", points, points == 1 ? "" : "s");
    say_route(note_in_passing, count.text, route, request);
}

static void write_name(struct sink *sink, long code, struct span name)
{
    if (code)
        sink_printf(sink, "EPSG %ld, ", code);
    sink_write_on_one_line(sink, name);
}

static void write_system(struct sink *sink, const char *side, const struct system *system)
{
    sink_printf(sink, "# %s ", side);
    write_name(sink, system->code, system->name);
    if (system->levelled.code) {
        sink_printf(sink, " + ");
        write_name(sink, system->levelled.code, system->levelled.name);
    } else if (system->third_axis != NO_HEIGHTS && system->kind != SYSTEM_GEOCENTRIC)
        sink_printf(sink, ", with %s heights",
                    system_is_levelled(system) ? "levelled" : "ellipsoidal");
    sink_printf(sink, "\n");
}

void route_write_ends(struct sink *sink, const struct request *request)
{
    write_system(sink, "From", &request->from);
    write_system(sink, "To  ", &request->to);
}

void route_write_operations(struct sink *sink, const struct request *request,
                            const struct route *route, enum wording wording)
{
    const struct phrase total = total_phrase(route, wording), epoch = phrase_of_epoch(route);
    for (int i = 0; i < route->count; i++) {
        if (route_retraces_at(route, i))
            continue;
        sink_printf(sink, "# By   ");
        sink_write_on_one_line(sink,
                               span_of(operation_phrase(&route->at[i], request, wording).text));
        sink_printf(sink, "\n");
    }
    if (wording == FOR_RECORD && route->count == 0)
        sink_printf(sink,
                    "# No transformation was needed, and a conversion is exact by definition.\n");
    if (wording == FOR_RECORD && *total.text)
        sink_printf(sink, "# In all, %s.\n", total.text);
    if (wording == FOR_RECORD && *epoch.text)
        sink_printf(sink, "# Epoch    %s\n", epoch.text);
}
