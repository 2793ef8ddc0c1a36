/* How a route is chosen.
 *
 * The position is settled first, by a search from the one datum to the other. It may use the
 * operations that cover the first point, have their grids and are not superseded. BANS rules some
 * of the ways that they form out, and POSITION_RULES ranks the rest.
 *
 * The same search then lists the ways between the two height systems. Each is fitted into that
 * route, with a detour where its geoid is on another datum, and HEIGHT_RULES ranks the results.
 *
 * ETRS89 and its national realisations meet with no operation between them; see way_may_go_on().
 *
 * The way back must be the same route, so only runs_against_its_way() looks at the direction. */
#include "route/ranking.h"

#include "epsg/areas.h"
#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "route/specs.h"
#include "route/steps.h"

#include <math.h>
#include <stdlib.h>

/* In metres. */
#define COST_OF_AN_OPERATION 0.02
#define PRECISE 0.2
#define ROUGH 2.0
#define COST_OF_UNKNOWN 1e4

/* A share of an area that counts as all of it. */
#define MOSTLY 0.8

/* ---- The rules ---- */

/* Of the last edge of a way. */
typedef bool ban(const struct way *way, const struct edge *last, const struct query *query);
static ban runs_against_its_way, wanders, is_short_cut, equates_members, passes_one_country,
    invents_a_shift;

/* What the user gives is exempt. */
static ban *const BANS[] = {
    runs_against_its_way, /* where each direction has its own parameters */
    wanders,              /* every operation but the first and the last is precise */
    is_short_cut,         /* precise points do not pass through WGS 84 */
    equates_members,      /* two realisations are not the same by way of their ensemble */
    passes_one_country,   /* two frames for all Europe are not joined by a national one */
    invents_a_shift,      /* two datums that are both WGS 84 stay together */
};

typedef double way_rule(const struct way *way, const struct query *query);
typedef double operation_rule(const struct operation *operation, const struct request *request);
static way_rule overrides_years, is_indirect, misuses_time, cost;
static operation_rule is_reserve, is_not_current, is_on_other_realisation, turns_by_old_meridian,
    is_not_null, is_for_another_state, share_of_grid_left_out, size, age;

/* The first rule under which two ways differ decides, and less is better. */
static const struct position_rule {
    way_rule *of_way;
    operation_rule *summed;
} POSITION_RULES[] = {
    {.summed = is_reserve},              /* some kinds serve only where nothing else does */
    {.of_way = overrides_years},         /* the user's word on time comes before a model's */
    {.of_way = is_indirect},             /* a direct operation comes first */
    {.of_way = misuses_time},            /* then what needs no year, unless time is wanted */
    {.of_way = cost},                    /* then the most accurate */
    {.summed = turns_by_old_meridian},   /* of equals, the meridian that defines the datum */
    {.summed = is_not_null},             /* a null shift */
    {.summed = is_for_another_state},    /* what is for the map grid's own state */
    {.summed = share_of_grid_left_out},  /* what covers more of the map grid */
    {.summed = is_not_current},          /* what EPSG holds current */
    {.summed = is_on_other_realisation}, /* what is for the very datum of a system */
    {.summed = size},                    /* the smaller area */
    {.summed = age},                     /* the newer */
};

/* One operation of a whole route. */
struct use {
    const struct operation *operation;
    bool is_for_heights;
    long datum; /* that the point is on when it starts */
    const struct route *route;
    const struct graphs *graphs;
};

typedef double height_rule(const struct use *use);
static height_rule is_misapplied, detour_lacks_year, height_is_reserve, is_geoid, remoteness,
    is_offset, own_error, rough_shift_error, geoid_leaves_grid_out, geoid_age, geoid_is_not_current,
    shift_error, is_detour, is_looked_up_elsewhere;

/* As above, and each is summed over the operations. */
static height_rule *const HEIGHT_RULES[] = {
    is_misapplied,          /* geoid= serves the height system that it is known for, if it can */
    detour_lacks_year,      /* then what needs no year, if there is none */
    height_is_reserve,      /* a slope comes last */
    is_geoid,               /* offsets come before two geoids */
    remoteness,             /* a geoid on the source's or the target's datum comes first */
    is_offset,              /* then one that needs no offset after it */
    own_error,              /* then the most accurate */
    rough_shift_error,      /* of equals, what takes the height through no rough shift */
    geoid_leaves_grid_out,  /* what covers more of the map grid */
    geoid_age,              /* the newer */
    shift_error,            /* for one geoid, the most accurate way to it */
    is_detour,              /* the shorter detour */
    is_looked_up_elsewhere, /* a grid of offsets on its own datum */
    geoid_is_not_current,   /* of two codes for one geoid, the current */
};

/* ---- What may be used ---- */

static bool starts_at(const struct way *way, long datum)
{
    return way->count == 0 || way->edge[0]->vertex[0] == datum || way->edge[0]->vertex[1] == datum;
}

/* A way that has not arrived will have one more at least. The step to a realisation costs nothing,
 * but it makes a way longer, so that the country's own shift comes before a neighbour's. */
static int least_operations(const struct way *way, const struct query *query)
{
    return way->count + (!starts_at(way, query->from) && datum_is_realisation_apart(query->from)) +
           (way->vertex != query->to &&
            (datum_is_realisation_apart(query->to) || !way_has_arrived(way, query)));
}

static bool is_national(long datum)
{
    return datum != ETRS89 && datums_meet(datum, ETRS89);
}

static bool is_an_end(long vertex, const struct query *query)
{
    return datums_meet(vertex, query->from) || datums_meet(vertex, query->to);
}

static bool is_exact(const struct edge *edge)
{
    return edge && edge->operation.entry.traits.is_exact;
}

static bool needs_own_datum(const struct edge *edge)
{
    return is_exact(edge) ||
           (edge && edge->operation.entry.traits.is_for_district && !edge->operation.is_given);
}

static bool has_fixed_epochs(const struct edge *edge)
{
    return entry_moves_in_time(&edge->operation.entry) && !edge->needs_year;
}

static const struct edge *last_edge(const struct way *way)
{
    return way->count > 0 ? way->edge[way->count - 1] : NULL;
}

/* A country's own ties to WGS 84 and the ITRF would hold a job on ETRS89 within that country, and
 * a district's shift within that district. Those between its realisations are for these alone. */
bool way_may_go_on(const struct way *way, long vertex, const struct edge *next,
                   const struct query *query)
{
    return way->vertex == vertex || (!query->is_strict && datums_meet(way->vertex, vertex) &&
                                     !needs_own_datum(last_edge(way)) && !needs_own_datum(next));
}

static bool joins(const struct edge *edge, long one, long other)
{
    return (datums_meet(edge->vertex[0], one) && edge->vertex[1] == other) ||
           (edge->vertex[0] == other && datums_meet(edge->vertex[1], one));
}

static double accuracy_of(const struct operation *operation, const struct graphs *graphs)
{
    const struct entry *entry = &operation->entry;
    const struct request *request = graphs->request;
    /* With a velocity the points will be brought to the epoch at which it holds. */
    const double year = request_moves_in_time(request) ? entry->traits.epoch : request->year;
    return fmin(graphs->as_released ? entry_released_accuracy(entry, year)
                                    : entry_accuracy(entry, year),
                COST_OF_UNKNOWN);
}

/* A global frame is joined to WGS 84 as to its ensemble. A datum that is fixed to a plate may have
 * one of EPSG's null shifts. */
enum null_tie { BY_NULL_SHIFT, AS_MEMBER };

static bool is_tied_to_wgs84(const struct graph *graph, long datum, enum null_tie tie)
{
    for (size_t i = 0; i < graph->count; i++) {
        const struct edge *edge = &graph->at[i];
        const struct entry *entry = &edge->operation.entry;
        if (joins(edge, datum, WGS84) && entry->traits.is_null &&
            entry->traits.is_join == (tie == AS_MEMBER) && span_is_empty(entry->status))
            return true;
    }
    return false;
}

void query_prepare(struct query *query, const struct graph *graph)
{
    query->ends_are_wgs84 = is_tied_to_wgs84(graph, query->from, BY_NULL_SHIFT) &&
                            is_tied_to_wgs84(graph, query->to, BY_NULL_SHIFT);
    query->wants_time = is_tied_to_wgs84(graph, query->from, AS_MEMBER) ||
                        is_tied_to_wgs84(graph, query->to, AS_MEMBER);
    for (size_t i = 0; i < graph->count; i++)
        query->wants_time |=
            has_fixed_epochs(&graph->at[i]) && joins(&graph->at[i], query->from, query->to);
}

/* NAD83(2011) is WGS 84 by a null shift, and NAD83(HARN) by a null one or a real one. To take one
 * of each would put a metre between two datums that agree. So would a trip through an old datum. */
static bool invents_a_shift(const struct way *way, const struct edge *last,
                            const struct query *query)
{
    const struct entry *entry = &last->operation.entry;
    if (!query->ends_are_wgs84 || has_grid_file(entry) || entry->traits.is_null ||
        least_operations(way, query) <= 1)
        return false;
    return entry->accuracy > PRECISE || last->vertex[0] == WGS84 || last->vertex[1] == WGS84;
}

/* additions.sql says which joins of an ensemble serve only at an end. The null shift from ITRF to
 * WGS 84 is one: in a longer route it would throw the precision of the points away. And a step
 * between two fixed epochs is no way between two other datums. */
static bool is_short_cut(const struct way *way, const struct edge *last, const struct query *query)
{
    const bool *const must_end = last->operation.entry.traits.must_end;
    const bool ends[] = {is_an_end(last->vertex[0], query), is_an_end(last->vertex[1], query)};
    (void)way;
    return (must_end[0] && !ends[0]) || (must_end[1] && !ends[1]) ||
           (has_fixed_epochs(last) && !ends[0] && !ends[1]);
}

/* Whoever names two realisations of an ensemble wants the difference between them. */
static bool equates_members(const struct way *way, const struct edge *last,
                            const struct query *query)
{
    (void)query;
    return way->count > 1 && way->edge[way->count - 2]->operation.entry.traits.is_join &&
           last->operation.entry.traits.is_join;
}

static bool passes_one_country(const struct way *way, const struct edge *last,
                               const struct query *query)
{
    const struct edge *const before = way->count > 1 ? way->edge[way->count - 2] : NULL;
    (void)query;
    return is_exact(before) && is_exact(last) && !is_national(way->vertex) &&
           !(is_national(before->vertex[0]) && is_national(before->vertex[1])) &&
           is_national(last->vertex[last->vertex[0] == way->vertex]);
}

static bool wanders(const struct way *way, const struct edge *last, const struct query *query)
{
    return way->count > 1 && !way_has_arrived(way, query) &&
           accuracy_of(&last->operation, query->graphs) > PRECISE;
}

static bool runs_against_its_way(const struct way *way, const struct edge *last,
                                 const struct query *query)
{
    return last->operation.entry.traits.is_one_way &&
           (way->vertex == last->vertex[0]) != query->is_backwards;
}

bool way_is_allowed(const struct way *way, const struct query *query)
{
    const struct edge *last = way->edge[way->count - 1];
    for (size_t i = 0; i < sizeof BANS / sizeof *BANS && !last->operation.is_given; i++)
        if (BANS[i](way, last, query))
            return false;
    return !query->carries_heights || entry_carries_heights(&last->operation.entry);
}

/* The box of Norway holds most of Sweden and Finland. */
static bool is_abroad(const struct entry *entry, const struct query *query)
{
    const double *const place = query->graphs->where.place;
    return entry->traits.mainland.start && place && !areas_hold(entry->traits.mainland, place) &&
           query->from != entry->datum[1] && query->to != entry->datum[1];
}

static bool serves(const struct entry *entry, const struct query *query)
{
    const double *const place = query->graphs->where.place;
    struct parts parts;
    if (!kind_is_operation(entry->kind) || entry->traits.wrong_by != 0 ||
        (place && !areas_hold(entry->areas, place)) || is_abroad(entry, query))
        return false;
    entry_parts(entry, &parts);
    return parts.count > 0 && (!query->carries_heights || entry_carries_heights(entry)) &&
           (span_is_empty(entry_missing_grid(entry)) ? !(place && entry_is_padding_at(entry, place))
                                                     : query->any_grid);
}

static bool has_same_ends(const struct entry *one, const struct entry *other)
{
    const int side = one->datum[0] != other->datum[0];
    return one->datum[0] == other->datum[side] && one->datum[1] == other->datum[!side];
}

/* Only by a successor, or a successor's successor, that does the same job here. */
static bool is_superseded(const struct entry *entry, const struct query *query)
{
    enum { MOST_LISTS = 16 };
    struct span lists[MOST_LISTS] = {entry_successors(entry)}, code;
    struct entry successor;
    for (int next = 0, count = 1; next < count; next++)
        while (span_next_item(&lists[next], ',', &code) && !span_is_empty(code)) {
            if (!catalogue_find(code, &successor))
                continue;
            if (has_same_ends(entry, &successor) && serves(&successor, query))
                return true;
            if (count < MOST_LISTS)
                lists[count++] = entry_successors(&successor);
        }
    return false;
}

bool may_run(const struct operation *operation, const struct query *query)
{
    const struct entry *entry = &operation->entry;
    const bool was_current = query->graphs->as_released && entry->traits.is_revised;
    const bool was_unknown = query->graphs->as_released && entry_has_model(entry);
    return operation->is_given ||
           (!was_unknown && serves(entry, query) && (was_current || !is_superseded(entry, query)));
}

/* ---- Positions ---- */

static bool is_long(const struct way *way, const struct query *query)
{
    return least_operations(way, query) > 2;
}

/* For ETRS89, a realisation's shift is direct too, unless it is rough. One that EPSG has only moved
 * from ETRS89 to a realisation has no more claim there than it had. */
static double is_indirect(const struct way *way, const struct query *query)
{
    if (way->count == 0 || least_operations(way, query) > 1)
        return way->count > 0;
    const struct entry *entry = &way->edge[0]->operation.entry;
    if (!starts_at(way, query->from) || way->vertex != query->to)
        return entry->accuracy > ROUGH &&
               (is_national(entry->datum[0]) || is_national(entry->datum[1]));
    return entry->traits.restates &&
           (datum_is_realisation_apart(query->from) || datum_is_realisation_apart(query->to));
}

static bool is_timed(const struct way *way)
{
    for (int i = 0; i < way->count; i++)
        if (way->edge[i]->needs_year)
            return true;
    return false;
}

/* Whoever gives a velocity moves the points themselves. And a model that goes from one fixed epoch
 * to another is not for points whose year is known. */
static double overrides_years(const struct way *way, const struct query *query)
{
    bool moves = false, takes_year = false;
    for (int i = 0; i < way->count; i++) {
        const bool is_model = entry_moves_in_time(&way->edge[i]->operation.entry);
        moves |= is_model;
        takes_year |= is_model && way->edge[i]->needs_year;
    }
    return moves && (request_moves_in_time(query->graphs->request) ||
                     (graphs_know_year(query->graphs) && !takes_year));
}

/* EPSG calls the shifts to and from the ITRF exact, which would draw a chain between two national
 * datums out through it, and back through any third. Whoever gives a velocity wants that way. A
 * chain that takes the epochs of two datums on trust is half as bad. */
static double misuses_time(const struct way *way, const struct query *query)
{
    bool assumes_epochs = false;
    if (is_timed(way))
        return !request_moves_in_time(query->graphs->request) &&
               (!graphs_know_year(query->graphs) || (is_long(way, query) && !query->wants_time));
    for (int i = 0; i < way->count; i++)
        assumes_epochs |= has_fixed_epochs(way->edge[i]);
    return assumes_epochs && !graphs_know_year(query->graphs) ? 0.5 : 0;
}

/* In whole tenths of a millimetre, so that equal sums compare equal. */
static double tenths(double metres)
{
    return round(metres * 1e4);
}

/* What it costs to pass through a datum. ETRS89 and its realisations are one for this. */
static double ensemble_accuracy(long datum, const struct query *query)
{
    if (datum == WGS84)
        return is_an_end(WGS84, query) ? 0 : 2;
    return datums_meet(datum, ETRS89) && !is_an_end(ETRS89, query) ? 0.1 : 0;
}

/* Accuracies are rough figures, so a long chain must be twice as good as a short one. */
static double cost(const struct way *way, const struct query *query)
{
    double metres = 0;
    for (int i = 0; i < way->count; i++) {
        const struct edge *edge = way->edge[i];
        metres += accuracy_of(&edge->operation, query->graphs) + COST_OF_AN_OPERATION;
        /* An ensemble on the way costs its own accuracy: half to enter, and half to leave. */
        const bool stays_within =
            datums_meet(edge->vertex[0], ETRS89) && datums_meet(edge->vertex[1], ETRS89);
        for (int side = 0; side < 2 && !stays_within; side++)
            metres += ensemble_accuracy(edge->vertex[side], query) / 2;
    }
    return tenths(metres) * (is_long(way, query) ? 2 : 1);
}

/* What joins two map grids is for those two, and a shift that comes with a geoid for its heights. A
 * slope to the EVRF is rougher than two geoids. */
static double is_reserve(const struct operation *operation, const struct request *request)
{
    const struct entry *entry = &operation->entry;
    const long from = request->from.usual_code, to = request->to.usual_code;
    const bool is_at_home = (entry->source == from && entry->target == to) ||
                            (entry->source == to && entry->target == from);
    return entry->traits.is_reserve || entry->traits.has_geoid ||
           entry->kind == ENTRY_VERTICAL_SLOPE || (entry->kind == ENTRY_PLANE && !is_at_home);
}

static double is_not_current(const struct operation *operation, const struct request *request)
{
    (void)request;
    return !span_is_empty(operation->entry.status);
}

static double is_on_other_realisation(const struct operation *operation,
                                      const struct request *request)
{
    const long ends[] = {request->from.datum.id, request->to.datum.id};
    int count = 0;
    for (int i = 0; i < 2; i++) {
        const int side = entry_side_at(&operation->entry, ends[i]);
        count += side >= 0 && operation->entry.datum[side] != ends[i];
    }
    return count;
}

/* EPSG calls an old value of a prime meridian as exact as the one that defines the datum. */
static double turns_by_old_meridian(const struct operation *operation,
                                    const struct request *request)
{
    (void)request;
    if (operation->entry.kind != ENTRY_OFFSET)
        return 0;
    const double meridian = operation_figures(operation, 0).meridian;
    return meridian != 0 && fabs(spec_of_operation(operation).offset.lon / 3600 - meridian) > 1e-7;
}

static double is_not_null(const struct operation *operation, const struct request *request)
{
    (void)request;
    return !operation->entry.traits.is_null;
}

/* The box of Oklahoma holds all of Texas North, so there only the names can tell. */
static double is_for_another_state(const struct operation *operation, const struct request *request)
{
    const struct system *const systems[] = {&request->from, &request->to};
    int count = 0;
    for (int i = 0; i < 2; i++)
        count += systems[i]->kind == SYSTEM_PROJECTED &&
                 areas_lack_region_of(operation->entry.areas, systems[i]->usual_areas);
    return count;
}

/* The area of a geographic system tells nothing of where the points are. */
static double grid_size(const struct system *system)
{
    const double size = system->kind == SYSTEM_PROJECTED ? areas_size(system->usual_areas) : 0;
    return size > 0 ? size : INFINITY;
}

/* Boxes overlap, so a point in Austria may lie in Slovenia's too, and then the map grid tells
 * which is meant. An operation for a district of the grid is as good as one for all of it, and so
 * is one that lacks only its sea. One that covers under half of it was not made for it at all. */
static double share_covered(struct span grid, struct span areas)
{
    const double overlap = areas_overlap(grid, areas), share = overlap / areas_size(grid);
    const bool is_for_a_district = overlap > MOSTLY * areas_size(areas);
    return is_for_a_district || share > MOSTLY ? 1 : fmax(share, 0.5);
}

/* In whole percent, of the smaller map grid. */
static double share_of_grid_left_out(const struct operation *operation,
                                     const struct request *request)
{
    const struct system *const systems[] = {&request->from, &request->to};
    const double sizes[] = {grid_size(systems[0]), grid_size(systems[1])};
    double covered = 0;
    for (int i = 0; i < 2; i++)
        if (isfinite(sizes[i]) && sizes[i] <= sizes[!i])
            covered = fmax(covered, share_covered(systems[i]->usual_areas, operation->entry.areas));
    return covered > 0 ? round(100 * (1 - covered)) : 0;
}

static double size(const struct operation *operation, const struct request *request)
{
    (void)request;
    return round(1e6 * areas_size(operation->entry.areas));
}

/* A name ends in its variant, which counts up with time, as the older codes do not. */
static double age(const struct operation *operation, const struct request *request)
{
    long variant = 0;
    (void)request;
    for (struct span rest = operation->entry.name, part; span_next_item(&rest, '(', &part);)
        variant = strtol(part.start, NULL, 10);
    return -(1e6 * (double)variant + (double)operation->entry.code);
}

static double way_score(const struct position_rule *rule, const struct way *way,
                        const struct query *query)
{
    double sum = 0;
    if (rule->of_way)
        return rule->of_way(way, query);
    for (int i = 0; i < way->count; i++)
        sum += rule->summed(&way->edge[i]->operation, query->graphs->request);
    return sum;
}

int ways_compare(const struct way *one, const struct way *other, const struct query *query)
{
    for (size_t i = 0; i < sizeof POSITION_RULES / sizeof *POSITION_RULES; i++) {
        const double lead =
            way_score(&POSITION_RULES[i], one, query) - way_score(&POSITION_RULES[i], other, query);
        if (lead != 0)
            return lead < 0 ? -1 : 1;
    }
    return 0;
}

bool ways_keep_order(const struct way *one, const struct way *other)
{
    return is_timed(one) == is_timed(other) && (one->count > 1) == (other->count > 1) &&
           needs_own_datum(last_edge(one)) == needs_own_datum(last_edge(other));
}

/* ---- Heights ---- */

static double is_misapplied(const struct use *use)
{
    return use->operation->is_misapplied;
}

static double detour_lacks_year(const struct use *use)
{
    return !use->operation->moves_point && !graphs_know_year(use->graphs) &&
           entry_needs_year(&use->operation->entry);
}

static double height_is_reserve(const struct use *use)
{
    return use->is_for_heights ? is_reserve(use->operation, use->graphs->request) : 0;
}

static double is_geoid(const struct use *use)
{
    return operation_is_geoid(use->operation);
}

/* Where the other end names a realisation, ETRS89 means that one and no other of the country. */
static bool is_datum_of_an_end(long datum, const struct request *request)
{
    const long from = request->from.datum.id, to = request->to.datum.id;
    return datums_meet(from, to) ? datums_meet(datum, from) && datums_meet(datum, to)
                                 : datums_meet(datum, from) || datums_meet(datum, to);
}

static double remoteness(const struct use *use)
{
    enum { AT_AN_END, ON_THE_WAY, BY_A_DETOUR };
    const long own = use->operation->entry.datum[0];
    if (!operation_is_geoid(use->operation) ||
        is_datum_of_an_end(is_national(own) ? own : use->datum, use->graphs->request))
        return AT_AN_END;
    for (const struct operation *it = use->route->at; it < use->route->at + use->route->count; it++)
        if (it->moves_point && entry_side_at(&it->entry, use->datum) >= 0)
            return ON_THE_WAY;
    return BY_A_DETOUR;
}

static double is_offset(const struct use *use)
{
    return use->is_for_heights && !operation_is_geoid(use->operation);
}

static double own_error(const struct use *use)
{
    return use->is_for_heights ? tenths(accuracy_of(use->operation, use->graphs)) : 0;
}

static double shift_error(const struct use *use)
{
    return use->operation->changes_height && !use->is_for_heights
               ? tenths(accuracy_of(use->operation, use->graphs))
               : 0;
}

static double rough_shift_error(const struct use *use)
{
    return shift_error(use) > tenths(PRECISE) ? shift_error(use) : 0;
}

static double geoid_leaves_grid_out(const struct use *use)
{
    return use->is_for_heights ? share_of_grid_left_out(use->operation, use->graphs->request) : 0;
}

/* Geoids have variants for each region, but their codes count up with time. */
static double geoid_age(const struct use *use)
{
    const struct entry *entry = &use->operation->entry;
    return use->is_for_heights
               ? -(double)(entry->traits.restates ? entry->traits.restates : entry->code)
               : 0;
}

static double geoid_is_not_current(const struct use *use)
{
    return use->is_for_heights ? is_not_current(use->operation, use->graphs->request) : 0;
}

static double is_detour(const struct use *use)
{
    return operation_is_detour(use->operation);
}

static double is_looked_up_elsewhere(const struct use *use)
{
    const long own = use->operation->entry.traits.lookup_datum;
    return own != 0 && !datums_meet(own, use->datum);
}

static double route_score(double (*rule)(const struct use *use), const struct route *route,
                          const struct graphs *graphs)
{
    struct use use = {.datum = graphs->request->from.datum.id, .route = route, .graphs = graphs};
    double sum = 0;
    for (use.operation = route->at; use.operation < route->at + route->count; use.operation++) {
        use.is_for_heights = entry_is_for_heights(&use.operation->entry);
        sum += rule(&use);
        use.datum = use.is_for_heights ? use.datum : operation_to(use.operation);
    }
    return sum;
}

int routes_compare(const struct route *one, const struct route *other, const struct graphs *graphs)
{
    for (size_t i = 0; i < sizeof HEIGHT_RULES / sizeof *HEIGHT_RULES; i++) {
        const double lead =
            route_score(HEIGHT_RULES[i], one, graphs) - route_score(HEIGHT_RULES[i], other, graphs);
        if (lead != 0)
            return lead < 0 ? -1 : 1;
    }
    return 0;
}
