/* Says why there is no route, and names the nearest thing that works. */
#include "io/failure.h"
#include "route/defined.h"
#include "route/describe.h"
#include "route/downloads.h"
#include "route/via.h"
#include "system/code.h"

#include <stdio.h>

static bool advise_grids(const struct graphs *graphs)
{
    struct route route;
    return graphs->where.place && route_choose_with_least_grids(graphs, &route) &&
           say_missing_grids(&route, graphs);
}

static bool advise_other_order(const struct graphs *graphs, const char *option)
{
    const double *const place = graphs->where.place;
    struct graphs turned;
    struct route route;
    if (!place || !option)
        return false;
    const double exchanged[] = {place[1], place[0]};
    graphs_open_at(&turned, graphs->request,
                   (struct whereabouts){exchanged, graphs->where.has_years});
    const bool found = route_choose(&turned, INSTALLED_GRIDS, &route) == FOUND;
    graphs_close(&turned);
    if (found)
        message("there is a route for the other axis order, which %s reads", option);
    return found;
}

static bool find_route(const struct graphs *graphs, long from, long to, struct route *way)
{
    return search_best(&graphs->positions, (struct query){.graphs = graphs, .from = from, .to = to},
                       way);
}

/* How much of the first name the second repeats, if that is the whole name or all before its
 * bracket: NAD83(CSRS)v8 and NAD83(2011) are both kin to NAD83(CSRS), the first more closely. */
static size_t kinship(struct span name, struct span other)
{
    size_t length = 0;
    while (length < span_length(name) && length < span_length(other) &&
           name.start[length] == other.start[length])
        length++;
    const struct span shared = {name.start, name.start + length};
    return length == span_length(name) || length == span_length(other) || span_holds(shared, '(')
               ? length
               : 0;
}

/* Before the other is read, for there are thousands. A grid is known here only by its row. */
static bool may_have_same_form(const struct system *one, const struct entry *other)
{
    if (one->kind != SYSTEM_PROJECTED)
        return !entry_is_projected(other);
    return !one->is_defined &&
           span_equals_ignoring_case(catalogue_get(one->code).words, other->words);
}

static bool has_same_form(const struct system *one, const struct system *other)
{
    return one->kind == other->kind &&
           (one->third_axis == ELLIPSOIDAL_HEIGHTS || other->third_axis == NO_HEIGHTS);
}

/* A system that could stand in for one side of the request. */
struct stand_in {
    struct system system;
    size_t kinship;
    int operations;
};

/* The closest of its kin; of those the one with the shortest route, and then the newest. */
static struct stand_in find_realisation(const struct graphs *graphs, const struct system *own,
                                        long other_datum)
{
    struct stand_in best = {.kinship = 0};
    struct route route;
    for (size_t index = 0; index < catalogue_size(); index++) {
        const struct entry entry = catalogue_entry(index);
        if (!entry_is_for_positions(&entry) || !span_is_empty(entry.status) ||
            !may_have_same_form(own, &entry))
            continue;
        struct stand_in next = {.system = system_from_entry(&entry)};
        next.kinship = kinship(own->datum.name, next.system.datum.name);
        if (next.kinship == 0 || next.kinship < best.kinship || !has_same_form(own, &next.system) ||
            !find_route(graphs, other_datum, next.system.datum.id, &route))
            continue;
        next.operations = route.count;
        if (next.kinship > best.kinship || next.operations <= best.operations)
            best = next;
    }
    best.system.third_axis = own->third_axis;
    best.system.levelled = own->levelled;
    return best;
}

static bool advise_realisation(const struct graphs *graphs)
{
    const struct request *request = graphs->request;
    for (int is_target = 1; is_target >= 0; is_target--) {
        const struct system *own = is_target ? &request->to : &request->from,
                            *other = is_target ? &request->from : &request->to;
        const struct stand_in found = find_realisation(graphs, own, other->datum.id);
        if (found.kinship == 0)
            continue;
        message("there is a route %s %.*s; if that is the realisation you mean, give %s=%s",
                is_target ? "to" : "from", SPAN_ARGUMENTS(found.system.name),
                is_target ? "to" : "from", system_code(&found.system).text);
        return true;
    }
    return false;
}

/* No route leads on from the null shift between WGS 84 and a global frame, but the user may say
 * that the points are in the other. */
static bool advise_twin_frame(const struct graphs *graphs)
{
    const struct request *request = graphs->request;
    struct route join, rest;
    for (int is_target = 0; is_target < 2; is_target++) {
        const struct system *own = is_target ? &request->to : &request->from,
                            *other = is_target ? &request->from : &request->to;
        const struct system twin = system_twin_frame(own);
        const char *const side = is_target ? "to" : "from";
        if (own->kind == SYSTEM_PROJECTED ||
            !find_route(graphs, twin.datum.id, own->datum.id, &join) || join.count != 1 ||
            !join.at->entry.traits.is_join ||
            !find_route(graphs, twin.datum.id, other->datum.id, &rest))
            continue;
        message(
            "there is a route %s %.*s, which is within %g m of %.*s; if that will do, give %s=%s%s",
            side, SPAN_ARGUMENTS(twin.datum.name), join.at->entry.accuracy,
            SPAN_ARGUMENTS(own->datum.name), side, system_code(&twin).text,
            route_needs_year(&rest) ? " and t=YEAR" : "");
        return true;
    }
    return false;
}

static bool advise_for_unknown_datum(const struct system *system, const char *side)
{
    if (system_has_known_datum(system) || system->shift.hub)
        return false;
    message("the definition of %s= has no known datum and no shift; if you know the datum, give "
            "the code of its transformation with via=CODE",
            side);
    return true;
}

static struct span height_name(const struct system *system)
{
    return system_is_levelled(system) ? system->levelled.name : system->datum.name;
}

static void say_named_geoid(const struct request *request, const struct system *system)
{
    if (uses_defined_geoid(request, system) && system->levelled.geoid.models)
        message(
            "the definition of %s= names the geoid %.*s, so no other is taken; to take another, "
            "give its code with via=",
            system == &request->from ? "from" : "to", SPAN_ARGUMENTS(system->levelled.geoid.name));
}

static void advise_for_heights(const struct request *request)
{
    say_named_geoid(request, &request->from);
    say_named_geoid(request, &request->to);
    const int levelled = system_is_levelled(&request->from) + system_is_levelled(&request->to);
    if (request->geoid)
        message(
            "the file of geoid= belongs to another datum; bring the points to that datum first");
    else if (levelled == 1)
        message("give a geoid that you have with geoid=FILE, or fit one to benchmarks with fit1d");
    else if (levelled == 2)
        message("leave the height systems out and use vshift, with a fit by fit1d if need be");
    else
        message("no transformation there carries ellipsoidal heights; give your own with via=FILE, "
                "which fit3d derives from common points");
}

void route_refuse(const struct graphs *graphs, enum outcome outcome, const char *other_order)
{
    const struct request *request = graphs->request;
    const double *const place = graphs->where.place;
    const bool of_heights = outcome == NO_ROUTE_FOR_HEIGHTS;
    const struct span from = of_heights ? height_name(&request->from) : request->from.datum.name;
    const struct span to = of_heights ? height_name(&request->to) : request->to.datum.name;
    struct route route;
    char where[80] = "";
    if (of_heights && request->heights.count > 0 && route_choose(graphs, ANY_GRID, &route) != FOUND)
        via_refuse(from, to);
    if (place)
        snprintf(where, sizeof where, " at latitude %.4f, longitude %.4f", place[0], place[1]);
    report_refusal("no transformation of %s from %.*s to %.*s can be run%s",
                   of_heights ? "heights" : "positions", SPAN_ARGUMENTS(from), SPAN_ARGUMENTS(to),
                   where);
    const bool advised = advise_grids(graphs) || advise_other_order(graphs, other_order);
    if (of_heights) {
        advise_for_heights(request);
        leave(STATUS_TROUBLE);
    }
    const bool has_unknown = advise_for_unknown_datum(&request->from, "from") ||
                             advise_for_unknown_datum(&request->to, "to");
    if (!advised && !has_unknown && !advise_realisation(graphs))
        advise_twin_frame(graphs);
    message("give your own parameters with via=FILE, which fit3d derives from common points");
    message("or give via=none to treat the two datums as the same; the points are then out by "
            "metres between modern datums, and by hundreds of metres with an old one");
    leave(STATUS_TROUBLE);
}
