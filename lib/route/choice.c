/* The heights are changed in one go, at one of the datums that the position passes. If that takes
 * other datums, a copy of the point goes out to them and comes back by the same way. */
#include "route/choice.h"

#include "epsg/realisations.h"
#include "route/defined.h"

struct query position_query(const struct graphs *graphs, enum grids grids)
{
    const struct request *request = graphs->request;
    return (struct query){.graphs = graphs,
                          .from = datum_beyond_shift(request, &request->from),
                          .to = datum_beyond_shift(request, &request->to),
                          .any_grid = grids == ANY_GRID};
}

static long height_vertex(const struct system *system)
{
    return system_is_levelled(system) ? system->levelled.id : ELLIPSOID;
}

struct query height_query(const struct graphs *graphs, enum grids grids)
{
    const struct request *request = graphs->request;
    return (struct query){.graphs = graphs,
                          .from = height_vertex(&request->from),
                          .to = height_vertex(&request->to),
                          .any_grid = grids != INSTALLED_GRIDS};
}

/* The ways for positions and for heights, turned so that both directions of a job have the same. */
struct halves {
    const struct graphs *graphs;
    bool any_grid;
    const struct system *from, *to;
    struct route positions, heights;
};

/* A route as far as it has been built. */
struct progress {
    struct route route;
    long datum;
    bool is_ellipsoidal;
};

/* The datum of the position after so many of its operations. */
static long datum_after(const struct halves *halves, int count)
{
    return count == 0 ? halves->from->datum.id : operation_to(&halves->positions.at[count - 1]);
}

static bool carries_heights(const struct route *route)
{
    for (int i = 0; i < route->count; i++)
        if (!entry_carries_heights(&route->at[i].entry))
            return false;
    return true;
}

/* After how many of its operations the position is on the datum, or else on one that meets it; or
 * -1. */
static int place_of(const struct halves *halves, long datum, bool is_strict)
{
    int place = -1;
    /* As at its start, so that both directions find the same. */
    if (!is_strict && datum == halves->to->datum.id && datum != halves->from->datum.id)
        return halves->positions.count;
    for (int i = 0; i <= halves->positions.count; i++)
        if (datum_after(halves, i) == datum ||
            (place < 0 && !is_strict && datums_meet(datum_after(halves, i), datum)))
            place = i;
    return place;
}

/* The stretch of the position's own way between two datums, if it has both and can serve. */
static bool find_stretch(const struct halves *halves, struct query query, struct route *way)
{
    const int start = place_of(halves, query.from, query.is_strict),
              end = place_of(halves, query.to, query.is_strict);
    if (start < 0 || end < 0)
        return false;
    way->count = 0;
    for (int i = start < end ? start : end; i < (start < end ? end : start); i++)
        route_add(way, &halves->positions.at[i]);
    if (start > end)
        route_reverse(way);
    return !query.carries_heights || carries_heights(way);
}

/* Between WGS 84 and another datum, by the position's own way to the nearest frame that stands for
 * it. */
static bool find_stretch_to_member(const struct halves *halves, const struct graph *graph,
                                   struct query query, struct route *way)
{
    const bool starts = query.from == WGS84;
    const int count = halves->positions.count,
              own = place_of(halves, starts ? query.to : query.from, false);
    struct route join;
    for (int i = 0; i <= 2 * count && own >= 0 && starts != (query.to == WGS84); i++) {
        const int place = own + (i % 2 ? (i + 1) / 2 : -i / 2);
        if (place < 0 || place > count || !stands_for_wgs84_in_geoid(datum_after(halves, place)))
            continue;
        struct query stretch = query, tie = query;
        *(starts ? &stretch.from : &stretch.to) = *(starts ? &tie.to : &tie.from) =
            datum_after(halves, place);
        if (find_stretch(halves, stretch, way) && search_best(graph, tie, &join) && join.count == 1)
            return route_insert(way, starts ? 0 : way->count, join.at);
    }
    return false;
}

/* A detour that the user gives is taken even where ETRS89 makes it needless. */
static bool find_detour(const struct halves *halves, struct query query, struct route *way)
{
    const struct graphs *graphs = halves->graphs;
    const bool is_given = graphs->given_detours.count > 0;
    const struct graph *graph = is_given ? &graphs->given_detours : &graphs->positions;
    struct query strict = query;
    strict.is_strict = true;
    return (is_given && (find_stretch(halves, strict, way) || search_best(graph, strict, way))) ||
           find_stretch(halves, query, way) || find_stretch_to_member(halves, graph, query, way) ||
           search_best(graph, query, way);
}

static bool add_shift(struct progress *progress, struct operation shift, bool moves_point,
                      bool changes_height)
{
    shift.moves_point = moves_point;
    shift.changes_height = changes_height;
    progress->datum = operation_to(&shift);
    return (!changes_height || entry_carries_heights(&shift.entry)) &&
           route_add(&progress->route, &shift);
}

static bool add_detour(const struct halves *halves, struct progress *progress, long datum)
{
    const struct query query = {.graphs = halves->graphs,
                                .from = progress->datum,
                                .to = datum,
                                .any_grid = halves->any_grid,
                                .carries_heights = progress->is_ellipsoidal};
    struct route way;
    if (!find_detour(halves, query, &way))
        return false;
    for (int i = 0; i < way.count; i++)
        if (!add_shift(progress, way.at[i], false, progress->is_ellipsoidal))
            return false;
    return true;
}

/* That on which a change of heights must be looked up; 0 if any will do, as it does for a grid of
 * offsets in latitude and longitude. */
static long datum_of_nodes(const struct operation *change)
{
    const struct entry *entry = &change->entry;
    if (operation_is_geoid(change))
        return entry->datum[0];
    return entry->traits.lookup_map ? entry->traits.lookup_datum : 0;
}

static bool add_heights(const struct halves *halves, struct progress *progress)
{
    for (int i = 0; i < halves->heights.count; i++) {
        struct operation change = halves->heights.at[i];
        change.changes_height = true;
        if ((operation_is_geoid(&change) || datum_of_nodes(&change)) &&
            !add_detour(halves, progress, datum_of_nodes(&change)))
            return false;
        progress->is_ellipsoidal = operation_is_geoid(&change) && change.inverse;
        if (!route_add(&progress->route, &change))
            return false;
    }
    return !progress->is_ellipsoidal || add_detour(halves, progress, halves->to->datum.id);
}

/* Undoes the shifts from `first` on. The job then runs backwards as well. */
static bool add_return(struct progress *progress, int first)
{
    for (int i = progress->route.count - 1; i >= first; i--) {
        struct operation back = progress->route.at[i];
        back.inverse = !back.inverse;
        if (!entry_is_for_heights(&back.entry) && !add_shift(progress, back, false, false))
            return false;
    }
    return true;
}

/* With the heights changed after `turn` of the position's operations. */
static bool build_with_turn(const struct halves *halves, int turn, struct progress *progress)
{
    progress->route.count = 0;
    progress->datum = halves->from->datum.id;
    progress->is_ellipsoidal = !system_is_levelled(halves->from);
    bool built = true;
    for (int i = 0; i < turn && built; i++)
        built = add_shift(progress, halves->positions.at[i], true, progress->is_ellipsoidal);
    built = built && add_heights(halves, progress) && add_return(progress, turn);
    for (int i = turn; i < halves->positions.count && built; i++)
        built = add_shift(progress, halves->positions.at[i], true, false);
    return built;
}

static bool has_all_given(const struct route *route, const struct request *request)
{
    for (int i = 0; i < request->heights.count; i++)
        if (route_find(route, &request->heights.at[i]) < 0)
            return false;
    return true;
}

bool is_built_backwards(const struct request *request)
{
    const struct system *from = &request->from, *to = &request->to;
    if (!system_is_levelled(from) || !system_is_levelled(to))
        return system_is_levelled(from);
    return from->datum.id != to->datum.id ? from->datum.id > to->datum.id
                                          : from->levelled.id > to->levelled.id;
}

struct best {
    bool found;
    struct route *route;
};

static void consider(struct best *best, const struct route *route, const struct graphs *graphs)
{
    if (best->found && routes_compare(route, best->route, graphs) >= 0)
        return;
    best->found = true;
    *best->route = *route;
}

bool route_combine(const struct graphs *graphs, enum grids grids, const struct route *positions,
                   const struct route *heights, struct route *route)
{
    const struct request *request = graphs->request;
    const bool backwards = is_built_backwards(request);
    struct halves halves = {.graphs = graphs,
                            .any_grid = grids == ANY_GRID,
                            .from = backwards ? &request->to : &request->from,
                            .to = backwards ? &request->from : &request->to,
                            .positions = *positions,
                            .heights = *heights};
    struct best best = {.route = route};
    struct progress progress;
    int first = 0, last = positions->count;
    if (backwards) {
        route_reverse(&halves.positions);
        route_reverse(&halves.heights);
    }
    /* Between ellipsoids a height goes all the way with the position, or all the way apart. */
    if (!system_is_levelled(halves.to))
        first = last = carries_heights(positions) ? positions->count : 0;
    for (int turn = first; turn <= last; turn++) {
        if (!build_with_turn(&halves, turn, &progress) || !has_all_given(&progress.route, request))
            continue;
        if (backwards)
            route_reverse(&progress.route);
        consider(&best, &progress.route, graphs);
    }
    return best.found;
}

/* The best whole route that moves the point by `positions`. Where heights are not converted, every
 * shift takes them along. */
static bool route_complete(const struct graphs *graphs, enum grids grids,
                           const struct route *positions, struct route *route)
{
    struct best best = {.route = route};
    struct route heights, whole;
    struct search search;
    if (!request_converts_heights(graphs->request)) {
        *route = *positions;
        for (int i = 0; i < route->count; i++)
            route->at[i].moves_point = route->at[i].changes_height = true;
        return true;
    }
    search_open(&search, &graphs->heights, height_query(graphs, grids), HEIGHT_WIDTH);
    for (int i = 0; i < MOST_HEIGHT_WAYS && search_next(&search, &heights); i++)
        if (route_combine(graphs, grids, positions, &heights, &whole))
            consider(&best, &whole, graphs);
    search_close(&search);
    return best.found;
}

/* `own` is the best way between the job's datums, or empty. */
static bool find_by_etrs89(const struct graphs *graphs, struct query query, const struct route *own,
                           struct route *way)
{
    const bool starts = query.from == WGS84;
    struct query tie = query, rest = query;
    struct route null;
    *(starts ? &tie.to : &tie.from) = *(starts ? &rest.from : &rest.to) = ETRS89;
    rest.avoids_wgs84 = true;
    return starts != (query.to == WGS84) && search_best(&graphs->positions, rest, way) &&
           stands_for_wgs84(way, own) && search_best(&graphs->positions, tie, &null) &&
           may_stand_for_wgs84(&null, graphs) &&
           route_insert(way, starts ? 0 : way->count, null.at);
}

bool route_choose_positions(const struct graphs *graphs, enum grids grids, struct route *way)
{
    const struct query query = position_query(graphs, grids);
    struct route national;
    const bool is_found = search_best(&graphs->positions, query, way);
    way->count = is_found ? way->count : 0;
    if (!find_by_etrs89(graphs, query, way, &national))
        return is_found;
    *way = national;
    return true;
}

enum outcome route_choose(const struct graphs *graphs, enum grids grids, struct route *route)
{
    struct route positions = graphs->request->via;
    if (positions.count == 0 && !route_choose_positions(graphs, grids, &positions))
        return NO_ROUTE_FOR_POSITIONS;
    route_add_defined_shifts(graphs->request, &positions);
    return route_complete(graphs, grids, &positions, route) ? FOUND : NO_ROUTE_FOR_HEIGHTS;
}

bool route_choose_with_least_grids(const struct graphs *graphs, struct route *route)
{
    return route_choose(graphs, ANY_HEIGHT_GRID, route) == FOUND ||
           route_choose(graphs, ANY_GRID, route) == FOUND;
}

enum outcome route_may_exist(const struct graphs *graphs)
{
    if (graphs->request->via.count == 0 &&
        !search_finds_any(&graphs->positions, position_query(graphs, ANY_GRID)))
        return NO_ROUTE_FOR_POSITIONS;
    if (request_converts_heights(graphs->request) &&
        !search_finds_any(&graphs->heights, height_query(graphs, ANY_GRID)))
        return NO_ROUTE_FOR_HEIGHTS;
    return FOUND;
}
