#include "route/via.h"

#include "io/failure.h"
#include "io/notice.h"
#include "system/datums.h"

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

static void add_none(struct request *request)
{
    const struct operation same = own_operation(request, ENTRY_OFFSET, "via=none");
    if (request->from.datum.id == request->to.datum.id)
        warning("via=none has no effect, because both systems are on %.*s; leave it out",
                SPAN_ARGUMENTS(request->from.datum.name));
    else
        route_add(&request->via, &same);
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
        if (!span_is_empty(item) && span_choice(item, "none") != 0 && !is_code(item))
            return false;
    return true;
}

static bool read_list(struct request *request, struct span list, struct route *shifts)
{
    for (struct span item; !span_is_empty(list) && span_next_item(&list, ',', &item);) {
        if (shifts == &request->via && span_choice(item, "none") == 0) {
            add_none(request);
            continue;
        }
        const struct operation given = {.entry = catalogue_require(item), .is_given = true};
        if (!kind_is_operation(given.entry.kind) ||
            request->via.count + request->heights.count >= MOST_GIVEN)
            return false;
        route_add(entry_is_for_heights(&given.entry) ? &request->heights : shifts, &given);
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
enum meeting { MISSES, HAS_ELLIPSOID, MEETS };

static enum meeting meeting_of(const struct system *system, const struct operation *operation,
                               int side)
{
    const long datum = operation->entry.datum[side];
    if (datum == system->datum.id ||
        (system->shift.hub && datum == catalogue_get(system->shift.hub).datum[0]))
        return MEETS;
    if (system_has_known_datum(system))
        return MISSES;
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

const char *via_read(struct request *request, const char *text)
{
    const char *const plus = text + strcspn(text, "+");
    if (!starts_as_list(span_of(text))) {
        struct operation own = own_operation(request, ENTRY_HELMERT, "the parameters of via=");
        own.file = text;
        route_add(&request->via, &own);
        return NULL;
    }
    if (!read_list(request, (struct span){text, plus}, &request->via) ||
        !read_list(request, span_of(*plus ? plus + 1 : plus), &request->heights))
        return "expected up to 12 transformations; epsgparam FROM TO lists them";
    if (request->via.count > 0 && !leads_to_target(request))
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

void via_write(struct sink *sink, const struct route *route)
{
    const char *joint = "";
    for (const struct operation *it = route->at; it < route->at + route->count; it++)
        if (!it->is_defined && (it->moves_point || entry_is_for_heights(&it->entry))) {
            sink_printf(sink, "%s%.*s", joint, SPAN_ARGUMENTS(it->entry.id));
            joint = ",";
        }
    joint = "+";
    for (int i = 0; i < route->count; i++)
        if (is_only_a_detour(route, &route->at[i]) && route_find(route, &route->at[i]) == i) {
            sink_printf(sink, "%s%.*s", joint, SPAN_ARGUMENTS(route->at[i].entry.id));
            joint = ",";
        }
}
