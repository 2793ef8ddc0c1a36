#include "route/via.h"

#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "io/failure.h"
#include "io/notice.h"
#include "system/code.h"
#include "system/datums.h"

#include <math.h>
#include <stdio.h>

enum { MOST_GIVEN = 12 };

void via_refuse(struct span from, struct span to)
{
    refuse_command("via= does not lead from %.*s to %.*s; give the codes in the order that they "
                   "run, as epsgparam FROM TO lists them",
                   SPAN_ARGUMENTS(from), SPAN_ARGUMENTS(to));
}

static struct operation own_operation(const struct request *request, enum entry_kind kind,
                                      const char *name)
{
    struct operation own = operation_of_user(kind, name);
    own.entry.datum[0] = request->from.datum.id;
    own.entry.datum[1] = request->to.datum.id;
    own.own_figures[0] = request->from.datum.figures;
    own.own_figures[1] = request->to.datum.figures;
    return own;
}

/* Whether EPSG has moved it to another datum. Then a script may once have needed via=none. */
static bool has_changed_datum(const struct system *system)
{
    return system->code && catalogue_get(system->code).traits.former_datum;
}

static void add_none(struct request *request)
{
    const struct operation same = own_operation(request, ENTRY_OFFSET, "via=none");
    if (request->from.datum.id != request->to.datum.id)
        route_add(&request->via, &same);
    else if (!has_changed_datum(&request->from) && !has_changed_datum(&request->to))
        warning("via=none has no effect, because both systems are on %.*s; leave it out",
                SPAN_ARGUMENTS(request->from.datum.name));
}

static bool is_code(struct span item)
{
    struct entry entry;
    long code;
    return code_parse(item, &code) || catalogue_find(item, &entry);
}

/* Anything else is a file, even one such as 2024+local.par. */
static bool starts_as_list(struct span text)
{
    struct span first = text;
    span_next_item(&text, ',', &first);
    for (struct span item; span_next_item(&first, '+', &item);)
        if (!span_is_empty(item) && span_choice(item, "none|each") < 0 && !is_code(item))
            return false;
    return true;
}

static void add_given(struct request *request, const struct entry *entry, struct route *shifts)
{
    const struct operation given = {.entry = *entry, .is_given = true};
    struct route *const route = entry_is_for_heights(entry) ? &request->heights : shifts;
    if (entry->kind != ENTRY_FLAT_GEOID || route_find(route, &given) < 0)
        route_add(route, &given);
}

/* A code that has a geoid among other things stands for each of them. The shifts of such a chain
 * only lead to its geoid, unless the chain ends on another datum. */
static void add_code(struct request *request, const struct entry *entry, struct route *shifts)
{
    struct parts parts;
    if (entry->kind != ENTRY_MIXED_CHAIN) {
        add_given(request, entry, shifts);
        if (entry->traits.has_geoid && request_converts_heights(request))
            add_given(request, (const struct entry[]){entry_own_geoid(entry)}, shifts);
        return;
    }
    const bool moves_point = catalogue_get(entry->target).kind == ENTRY_COMPOUND;
    entry_parts(entry, &parts);
    for (int i = 0; i < parts.count; i++)
        add_given(request, &parts.at[i].entry, moves_point ? shifts : &request->heights);
}

static bool read_list(struct request *request, struct span list, struct route *shifts)
{
    for (struct span item; !span_is_empty(list) && span_next_item(&list, ',', &item);) {
        if (shifts == &request->via && span_choice(item, "none") == 0) {
            add_none(request);
            continue;
        }
        if (span_choice(item, "each") == 0) {
            request->routes_each = true;
            continue;
        }
        const struct entry entry = catalogue_require(item);
        if (!kind_is_operation(entry.kind) ||
            request->via.count + request->heights.count >= MOST_GIVEN)
            return false;
        add_code(request, &entry, shifts);
    }
    return true;
}

/* Turns each operation after the first to start where the one before ends. */
static bool joins_up(struct route *via)
{
    for (int i = 1; i < via->count; i++)
        if (!operation_start_at(&via->at[i], operation_to(&via->at[i - 1])))
            return false;
    return operation_to(via->at) != 0;
}

/* How an end of via= meets a system. A datum that is not known may be the one at that end. */
enum meeting { MISSES, HAS_ELLIPSOID, IS_REALISATION, MEETS };

static enum meeting meeting_of(const struct system *system, const struct operation *operation,
                               int side)
{
    const long datum = operation->entry.datum[side];
    if (datum == system->datum.id ||
        (system->shift.hub && datums_meet(datum, system_hub_datum(system))))
        return MEETS;
    if (system_has_known_datum(system))
        return datums_meet(datum, system->datum.id) ? IS_REALISATION : MISSES;
    const struct ellipsoid own = system->datum.figures.ellipsoid;
    return ellipsoids_apart(own, operation_figures(operation, side).ellipsoid) <= ROUNDED_ELLIPSOID
               ? HAS_ELLIPSOID
               : MISSES;
}

/* With the first operation in that direction: 0 if it does not lead from the source to the target,
 * and else more, the surer that is. */
static int try_direction(struct request *request, bool inverse)
{
    const struct operation *first = request->via.at, *last = first + request->via.count - 1;
    request->via.at->inverse = inverse;
    if (!joins_up(&request->via))
        return 0;
    return (int)meeting_of(&request->from, first, first->inverse) *
           (int)meeting_of(&request->to, last, !last->inverse);
}

static void adopt_datum(struct system *system, const struct operation *operation, int side)
{
    if (meeting_of(system, operation, side) != HAS_ELLIPSOID)
        return;
    system->datum.id = operation->entry.datum[side];
    system->shift.hub = 0;
}

static bool leads_to_target(struct request *request)
{
    const struct operation *first = request->via.at, *last = first + request->via.count - 1;
    const int backwards = try_direction(request, true), forwards = try_direction(request, false);
    if (try_direction(request, backwards > forwards) == 0)
        return false;
    adopt_datum(&request->from, first, first->inverse);
    adopt_datum(&request->to, last, !last->inverse);
    return true;
}

/* Other programs run an operation to the system that the Dataset names by mistake. */
static bool leads_as_published(struct request *request)
{
    struct entry *const entry = &request->via.at->entry;
    if (request->via.count > 1 || !entry->traits.wrong_target)
        return false;
    const struct entry meant = catalogue_get(entry->target),
                       named = catalogue_get(entry->traits.wrong_target);
    entry->target = named.code;
    entry->datum[1] = named.datum[0];
    entry->accuracy = INFINITY;
    if (!leads_to_target(request))
        return false;
    warning("EPSG %ld leads to %.*s, and the Dataset names %.*s by mistake, so the points are "
            "wrong; leave out via=",
            entry->code, SPAN_ARGUMENTS(meant.name), SPAN_ARGUMENTS(named.name));
    return true;
}

const char *via_read(struct request *request, const char *text)
{
    const char *const plus = text + strcspn(text, "+");
    if (!starts_as_list(span_of(text))) {
        struct operation own = own_operation(request, ENTRY_HELMERT, "the parameters of via=");
        own.file = text;
        route_add(&request->via, &own);
        return NULL;
    }
    request->via_codes = text;
    if (!read_list(request, (struct span){text, plus}, &request->via) ||
        !read_list(request, span_of(*plus ? plus + 1 : plus), &request->heights))
        return "expected up to 12 transformations; epsgparam FROM TO lists them";
    if (request->via.count > 0 && !leads_to_target(request) && !leads_as_published(request))
        via_refuse(request->from.datum.name, request->to.datum.name);
    return NULL;
}

static bool is_only_a_detour(const struct route *route, const struct operation *operation)
{
    for (const struct operation *it = route->at; it < route->at + route->count; it++)
        if (it->moves_point && operations_match(it, operation))
            return false;
    return !entry_is_for_heights(&operation->entry) && !operation->is_defined;
}

static void append_code(struct via_text *via, const char *joint, struct span id)
{
    const size_t length = strlen(via->text);
    snprintf(via->text + length, sizeof via->text - length, "%s%.*s", joint, SPAN_ARGUMENTS(id));
}

struct via_text via_text(const struct route *route)
{
    struct via_text via = {""};
    const char *joint = "";
    for (const struct operation *it = route->at; it < route->at + route->count; it++)
        if (!span_is_empty(it->entry.id) && (it->moves_point || entry_is_for_heights(&it->entry))) {
            append_code(&via, joint, it->entry.id);
            joint = ",";
        }
    joint = "+";
    for (int i = 0; i < route->count; i++)
        if (is_only_a_detour(route, &route->at[i]) && route_find(route, &route->at[i]) == i) {
            append_code(&via, joint, route->at[i].entry.id);
            joint = ",";
        }
    return via;
}
