/* The routes between two systems, one to a line, for epsgparam. The best way for positions is
 * listed with each way for heights, and every other with the best. */
#include "epsg/areas.h"
#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "epsg/search.h"
#include "io/failure.h"
#include "io/notice.h"
#include "route/choice.h"
#include "route/defined.h"
#include "route/describe.h"
#include "route/via.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_CHAINS = 5 };

struct listing {
    struct sink *sink;
    struct graphs graphs;
    size_t lines;
    bool lacks_heights;
};

static void write_chain(struct sink *sink, const struct route *route)
{
    const double accuracy = route_worst_accuracy(route);
    const char *joint = "";
    struct route_grids missing;
    sink_printf(sink, "%s", via_text(route).text);
    sink_printf(sink, isfinite(accuracy) ? "  crs2crs %6g m  " : "  crs2crs  unknown  ", accuracy);
    for (int i = 0; i < route->count; i++) {
        const struct operation *it = &route->at[i];
        if (route_retraces_at(route, i))
            continue;
        sink_printf(sink, "%s%.*s%s", joint, SPAN_ARGUMENTS(it->entry.name),
                    it->inverse ? " reversed" : "");
        joint = "; then ";
    }
    route_missing_grids(route, &missing);
    for (int i = 0; i < missing.count; i++)
        sink_printf(sink, "%s%.*s", i == 0 ? "; not installed: " : ", ",
                    SPAN_ARGUMENTS(missing.at[i].name));
    sink_printf(sink, "%s", route_needs_year(route) ? "; time-dependent" : "");
}

static bool is_over_the_border(const struct operation *operation)
{
    return operation->standing == OVER_THE_BORDER;
}

static const char *remark_on_place(const struct route *route)
{
    if (route_has(route, operation_is_abroad))
        return "; not for this place";
    return route_has(route, is_over_the_border) ? "; for the other side of a border" : "";
}

static void write_route(struct listing *listing, const struct route *route)
{
    if (route->count == 0)
        return;
    if (route->count == 1 && !route->at->is_defined)
        entry_write(listing->sink, &route->at->entry);
    else
        write_chain(listing->sink, route);
    sink_printf(listing->sink, "%s", remark_on_place(route));
    sink_printf(listing->sink, "%s%s\n",
                route_is_all_defined(route) ? "" : "  via=", via_text(route).text);
    listing->lines++;
}

/* Puts the last of `count` routes in its place among the others, which are in order. */
static void sort_in(struct route *routes, int count, const struct graphs *graphs)
{
    const struct route last = routes[count - 1];
    int place = count - 1;
    for (; place > 0 && routes_compare(&last, &routes[place - 1], graphs) < 0; place--)
        routes[place] = routes[place - 1];
    routes[place] = last;
}

/* Writes up to `most` whole routes. False if there is none. */
static bool write_with_heights(struct listing *listing, const struct route *positions, int most)
{
    const struct graphs *graphs = &listing->graphs;
    struct route *const found = resize_array(NULL, MOST_HEIGHT_WAYS, sizeof *found);
    struct search search;
    struct route heights;
    int count = 0;
    search_open(&search, &graphs->heights, height_query(graphs, ANY_GRID), HEIGHT_WIDTH);
    search.has_overlap = !graphs->where.place;
    for (int i = 0; i < MOST_HEIGHT_WAYS && search_next(&search, &heights); i++)
        if (route_combine(graphs, ANY_GRID, positions, &heights, &found[count]))
            sort_in(found, ++count, graphs);
    search_close(&search);
    for (int i = 0; i < count && i < most; i++)
        write_route(listing, &found[i]);
    free(found);
    return count > 0;
}

static void write_positions(struct listing *listing, struct route *positions)
{
    const bool converts = request_converts_heights(listing->graphs.request);
    route_add_defined_shifts(listing->graphs.request, positions);
    if (converts &&
        write_with_heights(listing, positions, listing->lines == 0 ? MOST_HEIGHT_WAYS : 1))
        return;
    listing->lacks_heights |= converts;
    for (int i = 0; i < positions->count; i++)
        positions->at[i].moves_point = true;
    write_route(listing, positions);
}

/* Returns whether its grids are installed. */
static bool write_way(struct listing *listing, struct route way)
{
    struct route_grids missing;
    route_missing_grids(&way, &missing);
    write_positions(listing, &way);
    return missing.count == 0;
}

/* Chains are of use only if no direct operation can be run. The way that crs2crs would take with
 * all grids is first. If none of those listed can be run, the one that it takes follows them. */
static void write_current(struct listing *listing)
{
    const struct graphs *graphs = &listing->graphs;
    const bool has_place = graphs->where.place != NULL;
    struct search search;
    struct route way, best = {.count = -1};
    bool one_runs = false;
    if (has_place && route_choose_positions(graphs, ANY_GRID, &way)) {
        best = way;
        one_runs = write_way(listing, best);
    }
    int chains = best.count > 1;
    search_open(&search, &graphs->positions, position_query(graphs, ANY_GRID), MOST_CHAINS);
    search.has_overlap = !has_place;
    while (search_next(&search, &way)) {
        const bool is_needless =
            way.count > 1 && (chains == MOST_CHAINS || (chains == 0 && one_runs));
        /* At a place, a neighbour's direct operations follow the chains. */
        if (is_needless && (!has_place || route_has(&way, operation_is_abroad)))
            break;
        if (is_needless || routes_match(&way, &best))
            continue;
        one_runs |= write_way(listing, way);
        chains += way.count > 1;
    }
    search_close(&search);
    if (!one_runs && has_place && route_choose_positions(graphs, INSTALLED_GRIDS, &way) &&
        way.count > 1 && !routes_match(&way, &best))
        write_positions(listing, &way);
}

static bool is_direct(const struct entry *entry, const struct graphs *graphs)
{
    const struct query query = position_query(graphs, ANY_GRID);
    const long from = query.from, to = query.to;
    const int side = entry_side_at(entry, from);
    const bool joins = side >= 0 && (entry->traits.is_exact
                                         ? entry->datum[side] == from && entry->datum[!side] == to
                                         : datums_meet(entry->datum[!side], to));
    return from != to && joins &&
           (!graphs->where.place || areas_hold(entry->areas, graphs->where.place));
}

/* The direct operations that the search passes over, outdated or not. */
static void write_others(struct listing *listing, bool outdated)
{
    const struct query query = position_query(&listing->graphs, ANY_GRID);
    const double *const place = listing->graphs.where.place;
    for (size_t index = 0; index < catalogue_size(); index++) {
        struct operation operation = {.entry = catalogue_entry(index)};
        const struct entry *entry = &operation.entry;
        if (!is_direct(entry, &listing->graphs) || outdated == span_is_empty(entry->status))
            continue;
        if (place)
            operation.standing =
                areas_standing(entry->areas, place,
                               request_locality(listing->graphs.request, patch_at(place).regions));
        if (!entry->traits.is_repeat && kind_is_operation(entry->kind) &&
            may_run(&operation, &query))
            continue;
        if (kind_is_operation(entry->kind)) {
            operation_start_at(&operation, query.from);
            write_positions(listing, &(struct route){1, {operation}});
            continue;
        }
        entry_write(listing->sink, entry);
        sink_printf(listing->sink, "\n");
        listing->lines++;
    }
}

size_t routes_list(struct sink *sink, const struct request *request, const double *place)
{
    struct listing listing = {.sink = sink};
    graphs_open_at(&listing.graphs, request, (struct whereabouts){place, true});
    write_current(&listing);
    write_others(&listing, false);
    write_others(&listing, true);
    graphs_close(&listing.graphs);
    if (listing.lacks_heights)
        note("the catalogue has no route for the heights; crs2crs takes a geoid of your own with "
             "geoid=");
    return listing.lines;
}
