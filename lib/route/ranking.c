/* How a route is chosen. Every rule is in this file, and tests/rules.bats has a job that needs it.
 *
 * The position is settled first, by a search from the one datum to the other. It may use the
 * operations whose boxes hold the place, that have their grids and that nothing has replaced. BANS
 * rules some of the ways that they form out, and POSITION_RULES ranks the rest. In Europe the way
 * from ETRS89 may then stand for that from WGS 84.
 *
 * The same search lists the ways between the two height systems. Each is fitted into the position's
 * route, with a detour where its geoid is on another datum, and HEIGHT_RULES ranks the results.
 *
 * ETRS89 and its national realisations meet with no operation between them; see way_may_go_on().
 *
 * The way back must be the same route, so only runs_against_its_way() looks at the direction. */
#include "route/ranking.h"

#include "epsg/areas.h"
#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "route/coverage.h"

#include <math.h>
#include <stdlib.h>

/* In metres. */
#define COST_OF_AN_OPERATION 0.02
#define PRECISE 0.2
#define ROUGH 2.0
#define COST_OF_UNKNOWN 1e4

/* ---- The rules ---- */

/* Of the last edge of a way. */
typedef bool ban(const struct way *way, const struct edge *last, const struct query *query);
static ban runs_against_its_way, wanders, is_short_cut, equates_frames, invents_a_shift;

/* What the user gives is exempt. */
static ban *const BANS[] = {
    runs_against_its_way, /* where each direction has its own parameters */
    wanders,              /* every operation but the first and the last is precise */
    is_short_cut,         /* precise points do not pass through WGS 84 */
    equates_frames,       /* two frames are not the same by way of an ensemble or of one country */
    invents_a_shift,      /* two datums that are both WGS 84 stay together */
};

typedef double way_rule(const struct way *way, const struct query *query);
typedef double operation_rule(const struct operation *operation, const struct request *request);
static way_rule worst_standing, is_last_resort, is_indirect, misuses_time, cost;
static operation_rule is_not_null, is_second_hand, size, age;

/* The first rule under which two ways differ decides, and less is better. */
static const struct position_rule {
    way_rule *of_way;
    operation_rule *summed;
} POSITION_RULES[POSITION_RULE_COUNT] = {
    {.of_way = worst_standing}, /* what is for the place comes first */
    {.of_way = is_last_resort}, /* some operations serve only where nothing else does */
    {.of_way = is_indirect},    /* then a direct operation */
    {.of_way = misuses_time},   /* then what needs no year, unless time is wanted */
    {.of_way = cost},           /* then the most accurate */
    {.summed = is_not_null},    /* of equals, a null shift */
    {.summed = is_second_hand}, /* what is current, and for the very datum of a system */
    {.summed = size},           /* the smaller area */
    {.summed = age},            /* the newer */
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
static height_rule serves_as_last_resort, standing, roundabout, remoteness, is_offset, own_error,
    rough_shift_error, geoid_age, cost_of_shifts, is_looked_up_elsewhere;

/* As above, and each is summed over the operations. */
static height_rule *const HEIGHT_RULES[] = {
    serves_as_last_resort,  /* some operations serve only where nothing else does */
    standing,               /* then what is for the place */
    roundabout,             /* offsets come before two geoids, and those before a slope */
    remoteness,             /* a geoid of the frame that the heights start in comes first */
    is_offset,              /* then one that needs no offset after it */
    own_error,              /* then the most accurate */
    rough_shift_error,      /* of equals, what takes the height through no rough shift */
    geoid_age,              /* the newer */
    cost_of_shifts,         /* for one geoid, the most accurate and the shortest way to it */
    is_looked_up_elsewhere, /* a grid of offsets on its own datum */
};

/* ---- Ways ---- */

static const struct edge *last_edge(const struct way *way)
{
    return way->count > 0 ? way->edge[way->count - 1] : NULL;
}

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

static enum standing standing_so_far(const struct way *way)
{
    enum standing worst = AT_HOME;
    for (int i = 0; i < way->count; i++)
        worst = way->edge[i]->operation.standing > worst ? way->edge[i]->operation.standing : worst;
    return worst;
}

static bool is_national(long datum)
{
    return datum != ETRS89 && datums_meet(datum, ETRS89);
}

static bool is_an_end(long vertex, const struct query *query)
{
    return datums_meet(vertex, query->from) || datums_meet(vertex, query->to);
}

static bool needs_own_datum(const struct edge *edge)
{
    return edge && (edge->operation.entry.traits.is_exact ||
                    (edge->operation.entry.traits.is_for_district && !edge->operation.is_given));
}

static bool has_fixed_epochs(const struct edge *edge)
{
    return entry_moves_in_time(&edge->operation.entry) && !edge->needs_year;
}

/* A country's own shifts to WGS 84 and the ITRF would hold a job on ETRS89 within that country, and
 * a district's shift within that district. Those between its realisations are for these alone. */
bool way_may_go_on(const struct way *way, long vertex, const struct edge *next,
                   const struct query *query)
{
    return way->vertex == vertex || (!query->is_strict && datums_meet(way->vertex, vertex) &&
                                     !needs_own_datum(last_edge(way)) && !needs_own_datum(next));
}

/* Only an exact or a given edge is a reason to come to a realisation of ETRS89 after another. */
bool way_has_visited(const struct way *way, const struct edge *next, long vertex)
{
    for (int i = 0; i < 2 * way->count; i++) {
        const struct edge *edge = way->edge[i / 2];
        const bool is_exact = edge->operation.entry.traits.is_exact ||
                              next->operation.entry.traits.is_exact || next->operation.is_given;
        if (is_exact ? edge->vertex[i % 2] == vertex : datums_meet(edge->vertex[i % 2], vertex))
            return true;
    }
    return vertex == way->vertex;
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

/* ---- Bans ---- */

static bool joins(const struct edge *edge, long one, long other)
{
    return (edge->vertex[1] == other && datums_meet(edge->vertex[0], one)) ||
           (edge->vertex[0] == other && datums_meet(edge->vertex[1], one));
}

static bool ties_to_wgs84(const struct edge *edge, long datum)
{
    const struct entry *entry = &edge->operation.entry;
    return joins(edge, datum, WGS84) && entry->traits.is_null && span_is_empty(entry->status);
}

static bool is_tie(const struct edge *edge, const struct query *query)
{
    return query_may_heed(query, edge->family) &&
           (ties_to_wgs84(edge, query->from) || ties_to_wgs84(edge, query->to) ||
            (joins(edge, query->from, query->to) && has_fixed_epochs(edge))) &&
           !edge->operation.entry.traits.is_repeat;
}

bool query_heeds(const struct query *query, const struct edge *edge)
{
    return is_tie(edge, query) ||
           (query->best_arrival >= ABROAD && edge_touches(edge, query->families[1]));
}

/* A global frame is joined to WGS 84 as to its ensemble. A datum that is fixed to a plate may have
 * one of EPSG's null shifts. */
void query_prepare(struct query *query, const struct graph *graph)
{
    enum standing source = OUTSIDE, target = OUTSIDE;
    query->families[0] = datum_family(query->from);
    query->families[1] = datum_family(query->to);
    query->best_arrival = datums_meet(query->from, query->to) ? AT_HOME : OUTSIDE;
    query->wants_time = false;
    for (size_t i = 0; i < graph->count; i++) {
        const struct edge *const edge = &graph->at[i];
        const enum standing standing = edge->operation.standing;
        if (edge_touches(edge, query->families[1]))
            query->best_arrival = better_standing(query->best_arrival, standing);
        if (!is_tie(edge, query))
            continue;
        const bool is_of_time = edge->operation.entry.traits.is_join || has_fixed_epochs(edge);
        query->wants_time |= is_of_time && standing != ABROAD;
        source = !is_of_time && ties_to_wgs84(edge, query->from) ? better_standing(source, standing)
                                                                 : source;
        target = !is_of_time && ties_to_wgs84(edge, query->to) ? better_standing(target, standing)
                                                               : target;
    }
    query->null_shifts = source > target ? source : target;
}

static bool runs_against_its_way(const struct way *way, const struct edge *last,
                                 const struct query *query)
{
    return last->operation.entry.traits.is_one_way &&
           (way->vertex == last->vertex[0]) != query->is_backwards;
}

static bool wanders(const struct way *way, const struct edge *last, const struct query *query)
{
    return way->count > 1 && !way_has_arrived(way, query) &&
           accuracy_of(&last->operation, query->graphs) > PRECISE;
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

/* Each is a way into ETRS89, and out of it. A country's model of the ground's motion is both. */
static bool leads_by_ensemble(const struct edge *edge)
{
    return edge->operation.entry.traits.is_join || entry_moves_in_time(&edge->operation.entry);
}

static bool leads_by_country(const struct edge *edge)
{
    return edge->operation.entry.traits.is_exact || entry_moves_in_time(&edge->operation.entry);
}

/* Whoever names two frames of an ensemble wants the difference between them. And two frames for all
 * Europe are not joined by a national one. */
static bool equates_frames(const struct way *way, const struct edge *last,
                           const struct query *query)
{
    (void)query;
    if (way->count < 2)
        return false;
    const struct edge *const before = way->edge[way->count - 2];
    if (before->operation.entry.traits.is_join || last->operation.entry.traits.is_join)
        return leads_by_ensemble(before) && leads_by_ensemble(last);
    return leads_by_country(before) && leads_by_country(last) && !is_national(way->vertex) &&
           !(is_national(before->vertex[0]) && is_national(before->vertex[1])) &&
           is_national(last->vertex[last->vertex[0] == way->vertex]);
}

/* NAD83(2011) is WGS 84 by a null shift, and NAD83(HARN) by a null one or a real one. To take one
 * of each would put a metre between two datums that agree. So would a trip through an old datum. */
static bool invents_a_shift(const struct way *way, const struct edge *last,
                            const struct query *query)
{
    const struct entry *entry = &last->operation.entry;
    const bool ends_are_wgs84 =
        query->null_shifts < ABROAD || query->null_shifts == standing_so_far(way);
    if (!ends_are_wgs84 || has_grid_file(entry) || entry->traits.is_prescribed ||
        entry->traits.is_null || least_operations(way, query) <= 1)
        return false;
    return entry->accuracy > PRECISE || last->vertex[0] == WGS84 || last->vertex[1] == WGS84;
}

bool way_is_allowed(const struct way *way, const struct query *query)
{
    const struct operation *const last = &last_edge(way)->operation;
    if ((last->entry.traits.is_repeat && !last->is_given) ||
        (query->avoids_wgs84 && way->vertex == WGS84))
        return false;
    for (size_t i = 0; i < sizeof BANS / sizeof *BANS && !last->is_given; i++)
        if (BANS[i](way, last_edge(way), query))
            return false;
    return !query->carries_heights || entry_carries_heights(&last->entry);
}

/* ---- What may be run ---- */

static bool serves(const struct entry *entry, const struct query *query)
{
    const double *const place = query->graphs->where.place;
    struct parts parts;
    if (entry->traits.wrong_by != 0)
        return false;
    entry_parts(entry, &parts);
    if (parts.count == 0 || (query->carries_heights && !entry_carries_heights(entry)))
        return false;
    if (span_is_empty(entry_missing_grid(entry)))
        return !(place && entry_lacks_data_at(entry, place));
    return query->any_grid && (!query->graphs->needs_addresses || entry_can_be_downloaded(entry));
}

static bool has_same_ends(const struct entry *one, const struct entry *other)
{
    const int side = one->datum[0] != other->datum[0];
    return one->datum[0] == other->datum[side] && one->datum[1] == other->datum[!side];
}

/* Or the successor of one. */
static bool is_successor(const struct entry *newer, const struct entry *entry)
{
    enum { MOST_LISTS = 16 };
    struct span lists[MOST_LISTS] = {entry_successors(entry)}, code;
    struct entry successor;
    for (int next = 0, count = 1; next < count; next++)
        while (span_next_item(&lists[next], ',', &code) && !span_is_empty(code)) {
            if (span_equals_ignoring_case(code, newer->id))
                return true;
            if (count < MOST_LISTS && catalogue_find(code, &successor))
                lists[count++] = entry_successors(&successor);
        }
    return false;
}

/* By its successor, or by what the agency prescribes, if that does the same job here. */
static bool is_replaced(const struct operation *operation, const struct query *query)
{
    const struct graphs *graphs = query->graphs;
    const struct entry *entry = &operation->entry;
    const struct graph *graph = entry_is_for_heights(entry) ? &graphs->heights : &graphs->positions;
    const bool gives_way = entry->traits.gives_way && !graphs->as_released;
    const bool is_old =
        !span_is_empty(entry->status) && !(graphs->as_released && entry->traits.is_revised);
    for (size_t i = 0; i < graph->count && (gives_way || is_old); i++) {
        const struct operation *other = &graph->at[i].operation;
        if (has_same_ends(entry, &other->entry) && other->standing <= operation->standing &&
            ((gives_way && other->entry.traits.is_prescribed) ||
             (is_old && is_successor(&other->entry, entry))) &&
            serves(&other->entry, query))
            return true;
    }
    return false;
}

bool may_run(const struct operation *operation, const struct query *query)
{
    const struct entry *entry = &operation->entry;
    const bool was_unknown =
        query->graphs->as_released &&
        (entry_has_model(entry) || (entry->traits.is_prescribed && !entry_is_from_epsg(entry)));
    return operation->is_given ||
           (!was_unknown && serves(entry, query) && !is_replaced(operation, query));
}

/* ---- The agency's own way ---- */

static bool is_national_model(const struct operation *operation)
{
    const struct entry *entry = &operation->entry;
    return (entry_has_grid(entry) || entry->traits.is_one_way) && !entry_moves_in_time(entry);
}

/* Beside a national model there may be only precise steps, such as that to Greenwich. */
static bool spoils_model(const struct operation *operation)
{
    const struct entry *entry = &operation->entry;
    return operation_is_abroad(operation) || entry_needs_year(entry) ||
           (!is_national_model(operation) && entry->accuracy > PRECISE);
}

bool may_stand_for_wgs84(const struct route *tie, const struct graphs *graphs)
{
    return !graphs->as_released && tie->count == 1 && !operation_is_abroad(tie->at);
}

/* EPSG may have the very grid for WGS 84 too. */
bool stands_for_wgs84(const struct route *on_etrs89, const struct route *own)
{
    if (own->count == 1 && on_etrs89->count == 1 && has_grid_file(&own->at->entry) &&
        span_equals_ignoring_case(own->at->entry.words, on_etrs89->at->entry.words))
        return false;
    return route_has(on_etrs89, is_national_model) && !route_has(on_etrs89, spoils_model);
}

bool stands_for_wgs84_in_geoid(long datum)
{
    return frame_of_datum(datum).is_global;
}

static bool moves_by_old_way(const struct operation *operation)
{
    return operation->moves_point && operation->entry.traits.gives_way;
}

static bool moves_by_model(const struct operation *operation)
{
    return operation->moves_point && is_national_model(operation);
}

static bool moves_by_national_model(const struct operation *operation)
{
    return moves_by_model(operation) &&
           (entry_side_at(&operation->entry, ETRS89) >= 0 || operation->entry.traits.is_prescribed);
}

bool is_more_the_agencys(const struct route *one, const struct route *other)
{
    return route_has(one, moves_by_national_model) && !route_has(one, moves_by_old_way) &&
           (route_has(other, moves_by_old_way) || !route_has(other, moves_by_model));
}

/* ---- Positions ---- */

static bool is_timed(const struct way *way)
{
    for (int i = 0; i < way->count; i++)
        if (way->edge[i]->needs_year)
            return true;
    return false;
}

/* A chain that cannot be run for want of a year is no better than a neighbour's. If every way must
 * end abroad, it saves time to know that from the start. */
static double worst_standing(const struct way *way, const struct query *query)
{
    const enum standing worst = standing_so_far(way);
    if (query->best_arrival == ABROAD ||
        (is_timed(way) && !graphs_know_year(query->graphs) && least_operations(way, query) > 1))
        return ABROAD;
    return query->graphs->as_released && worst == OVER_THE_BORDER ? AT_HOME : worst;
}

/* What joins two map grids is for those two, and a shift that comes with a geoid for its heights. A
 * slope to the EVRF is rougher than two geoids. */
static bool is_reserve(const struct entry *entry, const struct request *request)
{
    const long from = request->from.usual_code, to = request->to.usual_code;
    const bool is_between_them = (entry->source == from && entry->target == to) ||
                                 (entry->source == to && entry->target == from);
    return entry->traits.is_reserve || entry->traits.has_geoid ||
           entry->kind == ENTRY_VERTICAL_SLOPE || (entry->kind == ENTRY_PLANE && !is_between_them);
}

/* Whoever gives a velocity moves the points themselves. And a model that goes from one fixed epoch
 * to another is not for points whose year is known. Either still comes before a reserve. */
static double is_last_resort(const struct way *way, const struct query *query)
{
    const struct request *request = query->graphs->request;
    bool moves = false, takes_year = false;
    int reserves = 0;
    for (int i = 0; i < way->count; i++) {
        const bool is_model = entry_moves_in_time(&way->edge[i]->operation.entry);
        moves |= is_model;
        takes_year |= is_model && way->edge[i]->needs_year;
        reserves += is_reserve(&way->edge[i]->operation.entry, request);
    }
    return 2 * reserves + (moves && (request_moves_in_time(request) ||
                                     (graphs_know_year(query->graphs) && !takes_year)));
}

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

static double is_not_null(const struct operation *operation, const struct request *request)
{
    (void)request;
    return !operation->entry.traits.is_null;
}

/* EPSG has replaced it, or it is for another realisation of ETRS89 than a system's own. */
static double is_second_hand(const struct operation *operation, const struct request *request)
{
    const long ends[] = {request->from.datum.id, request->to.datum.id};
    double count = span_is_empty(operation->entry.status) ? 0 : MOST_EDGES;
    for (int i = 0; i < 2; i++) {
        const int side = entry_side_at(&operation->entry, ends[i]);
        count += side >= 0 && operation->entry.datum[side] != ends[i];
    }
    return count;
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

/* The rules are asked in their order, and most comparisons end at an early one. */
static double way_score(struct way *way, int place, const struct query *query)
{
    const struct position_rule *const rule = &POSITION_RULES[place];
    if (place < way->scored)
        return way->score[place];
    double score = rule->of_way ? rule->of_way(way, query) : 0;
    for (int i = 0; i < way->count && rule->summed; i++)
        score += rule->summed(&way->edge[i]->operation, query->graphs->request);
    way->scored++;
    return way->score[place] = score;
}

int ways_compare(struct way *one, struct way *other, const struct query *query)
{
    for (int i = 0; i < POSITION_RULE_COUNT; i++) {
        const double lead = way_score(one, i, query) - way_score(other, i, query);
        if (lead != 0)
            return lead < 0 ? -1 : 1;
    }
    return 0;
}

bool ways_keep_order(const struct way *one, const struct way *other)
{
    return standing_so_far(one) == standing_so_far(other) && is_timed(one) == is_timed(other) &&
           (one->count > 1) == (other->count > 1) &&
           needs_own_datum(last_edge(one)) == needs_own_datum(last_edge(other));
}

/* ---- Heights ---- */

/* The file of geoid= for a height system that it is not known for; and, less bad, a detour that
 * lacks its year. */
static double serves_as_last_resort(const struct use *use)
{
    const struct operation *operation = use->operation;
    if (operation->is_misapplied)
        return MOST_OPERATIONS;
    return !operation->moves_point && !graphs_know_year(use->graphs) &&
           entry_needs_year(&operation->entry);
}

static double standing(const struct use *use)
{
    if (operation_is_abroad(use->operation))
        return MOST_OPERATIONS;
    return use->operation->standing == OVER_THE_BORDER && !use->graphs->as_released;
}

static double roundabout(const struct use *use)
{
    if (use->is_for_heights && is_reserve(&use->operation->entry, use->graphs->request))
        return MOST_OPERATIONS;
    return operation_is_geoid(use->operation);
}

static long as_national(long datum)
{
    return datum == WGS84 ? ETRS89 : datum;
}

/* A rover's WGS 84 is ETRS89 here too. And where the other end names a realisation, ETRS89 means
 * that one and no other of the country. */
static bool is_datum_of(long datum, const struct system *end, const struct request *request)
{
    const long from = as_national(request->from.datum.id), to = as_national(request->to.datum.id);
    if (datum == WGS84)
        return end->datum.id == WGS84;
    return datums_meet(from, to) ? datums_meet(datum, from) && datums_meet(datum, to)
                                 : datums_meet(datum, as_national(end->datum.id));
}

/* The heights start at the ellipsoidal end or, between two height systems, at either. */
static double remoteness(const struct use *use)
{
    enum { AT_THE_START, ON_THE_WAY, BY_A_DETOUR };
    const struct request *request = use->graphs->request;
    const struct system *from = &request->from, *to = &request->to;
    const long own = use->operation->entry.datum[0], datum = is_national(own) ? own : use->datum;
    if (!operation_is_geoid(use->operation) ||
        (is_datum_of(datum, from, request) &&
         (!system_is_levelled(from) || system_is_levelled(to))) ||
        (is_datum_of(datum, to, request) && (!system_is_levelled(to) || system_is_levelled(from))))
        return AT_THE_START;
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

/* Geoids have variants for each region, but their codes count up with time. */
static double geoid_age(const struct use *use)
{
    const struct entry *entry = &use->operation->entry;
    return use->is_for_heights
               ? -(double)(entry->traits.restates ? entry->traits.restates : entry->code)
               : 0;
}

static double cost_of_shifts(const struct use *use)
{
    return MOST_OPERATIONS * shift_error(use) + operation_is_detour(use->operation);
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

static bool is_misapplied(const struct operation *operation)
{
    return operation->is_misapplied;
}

bool route_is_own(const struct route *route, const struct graphs *graphs)
{
    return !route_has(route, operation_is_abroad) && !route_has(route, is_misapplied) &&
           (graphs_know_year(graphs) || !route_needs_year(route));
}
