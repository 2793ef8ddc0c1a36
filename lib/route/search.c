/* Dijkstra's method, with the rules of ranking.c in place of distances: the best of the ways begun
 * so far is always taken further. */
#include "route/search.h"

#include "epsg/areas.h"
#include "epsg/realisations.h"
#include "io/failure.h"

#include <stdlib.h>

/* The order in which they were begun settles a tie. */
static bool is_better(const struct search *search, size_t one, size_t other)
{
    struct way *const ways = search->ways;
    const struct query *const query = &search->query;
    int order = 0;
    if (search->takes_any)
        order = way_has_arrived(&ways[other], query) - way_has_arrived(&ways[one], query);
    if (order == 0)
        order = ways_compare(&ways[one], &ways[other], query);
    return order != 0 ? order < 0 : one < other;
}

/* The queue is a binary heap. */
static void enqueue(struct search *search, const struct way *way)
{
    if (search->count == search->room) {
        search->room = 2 * search->room + 64;
        search->ways = resize_array(search->ways, search->room, sizeof *search->ways);
        search->queue = resize_array(search->queue, search->room, sizeof *search->queue);
        search->taken = resize_array(search->taken, search->room, sizeof *search->taken);
    }
    const size_t index = search->count++;
    size_t place = search->queued++;
    search->ways[index] = *way;
    for (; place > 0 && is_better(search, index, search->queue[(place - 1) / 2]);
         place = (place - 1) / 2)
        search->queue[place] = search->queue[(place - 1) / 2];
    search->queue[place] = index;
}

static size_t dequeue(struct search *search)
{
    size_t *const queue = search->queue;
    const size_t best = queue[0], last = queue[--search->queued];
    size_t place = 0;
    for (size_t child = 1; child < search->queued; place = child, child = 2 * child + 1) {
        child += child + 1 < search->queued && is_better(search, queue[child + 1], queue[child]);
        if (is_better(search, last, queue[child]))
            break;
        queue[place] = queue[child];
    }
    queue[place] = last;
    return best;
}

static bool may_serve(const struct entry *operation, const struct system *system)
{
    return span_is_empty(system->usual_areas) ||
           areas_overlap(operation->areas, system->usual_areas) > 0;
}

/* With no place to test, a way through other datums must at least be valid somewhere. */
static bool last_edge_overlaps(const struct way *way, const struct query *query)
{
    const struct request *request = query->graphs->request;
    const struct entry *last = &way->edge[way->count - 1]->operation.entry;
    if (way->edge[way->count - 1]->operation.is_given ||
        (way->count == 1 && way_has_arrived(way, query) && !entry_is_for_heights(last)))
        return true;
    for (int i = 0; i < way->count - 1; i++)
        if (!way->edge[i]->operation.is_given &&
            areas_overlap(last->areas, way->edge[i]->operation.entry.areas) == 0)
            return false;
    return may_serve(last, &request->from) && may_serve(last, &request->to);
}

static bool go_on(const struct search *search, const struct way *way, const struct edge *edge,
                  struct way *longer)
{
    const bool is_forwards = way_may_go_on(way, edge->vertex[0], edge, &search->query);
    if (!is_forwards && !way_may_go_on(way, edge->vertex[1], edge, &search->query))
        return false;
    *longer = *way;
    longer->edge[longer->count++] = edge;
    longer->vertex = edge->vertex[is_forwards];
    longer->scored = 0;
    return !way_has_visited(way, edge, longer->vertex) && way_is_allowed(longer, &search->query) &&
           (!search->has_overlap || last_edge_overlaps(longer, &search->query));
}

static void extend(struct search *search, struct way way)
{
    const struct graph *graph = search->graph;
    const long family = datum_family(way.vertex);
    struct way longer;
    for (size_t i = 0; i < graph->count; i++)
        if (edge_touches(&graph->at[i], family) && go_on(search, &way, &graph->at[i], &longer))
            enqueue(search, &longer);
}

/* Whether enough better ways have gone on from its datum. */
static bool is_crowded_out(const struct search *search, const struct way *way)
{
    int better = 0;
    for (size_t i = 0; i < search->taken_count; i++) {
        const struct way *other = &search->ways[search->taken[i]];
        better += other->vertex == way->vertex && ways_keep_order(other, way);
    }
    return better >= search->width;
}

static void write_route(const struct search *search, const struct way *way, struct route *route)
{
    long vertex = search->query.from;
    route->count = way->count;
    for (int i = 0; i < way->count; i++) {
        const bool inverse =
            way->edge[i]->vertex[1] == vertex || !datums_meet(way->edge[i]->vertex[0], vertex);
        route->at[i] = way->edge[i]->operation;
        route->at[i].inverse = inverse;
        vertex = way->edge[i]->vertex[!inverse];
    }
    if (search->query.is_backwards)
        route_reverse(route);
}

void search_open(struct search *search, const struct graph *graph, struct query query, int width)
{
    /* Both directions run the same search, so that even a tie falls the same way. */
    query.is_backwards = query.from > query.to;
    *search = (struct search){.graph = graph, .query = query, .width = width};
    if (query.is_backwards) {
        search->query.from = query.to;
        search->query.to = query.from;
    }
    query_prepare(&search->query, graph);
    if (search->query.best_arrival != OUTSIDE)
        enqueue(search, &(struct way){.vertex = search->query.from});
}

bool search_next(struct search *search, struct route *route)
{
    while (search->queued > 0) {
        const size_t index = dequeue(search);
        const struct way *way = &search->ways[index];
        if (is_crowded_out(search, way) ||
            (way->count > 0 && !may_run(&way->edge[way->count - 1]->operation, &search->query)))
            continue;
        if (way_has_arrived(way, &search->query)) {
            write_route(search, way, route);
            search->last = index;
            return true;
        }
        search->taken[search->taken_count++] = index;
        if (way->count < MOST_EDGES)
            extend(search, *way);
    }
    search->last = 0;
    return false;
}

/* Those that might replace it matter with it. */
static void mark_edge(const struct graph *graph, const struct edge *edge)
{
    for (size_t i = 0; i < graph->whole->count; i++)
        graph->matters[i] |= edges_are_parallel(edge, &graph->whole->at[i]);
}

static bool is_open_at(const struct graph *graph, size_t index, long family)
{
    const long *const ends = graph->whole->digests[index].family;
    return ((ends[0] == family) | (ends[1] == family)) & !graph->matters[index];
}

/* An edge matters if it would have made a way that comes before the last one given, or with it. In
 * the whole graph every edge is at home, so none is thought worse than it may be. */
static void mark_what_matters(struct search *search)
{
    const struct graph *const graph = search->graph;
    const struct query *const query = &search->query;
    const struct edge *const edges = graph->whole->at;
    const size_t count = graph->whole->count;
    struct way longer;
    for (size_t i = 0; i < count; i++)
        if (query_may_heed(query, graph->whole->digests[i].family) && !graph->matters[i] &&
            query_heeds(query, &edges[i]))
            mark_edge(graph, &edges[i]);
    for (size_t taken = 0; taken < search->taken_count; taken++) {
        const struct way *const way = &search->ways[search->taken[taken]];
        const long family = datum_family(way->vertex);
        for (size_t i = 0; i < count && way->count < MOST_EDGES; i++)
            if (is_open_at(graph, i, family) && go_on(search, way, &edges[i], &longer) &&
                (search->last == 0 ||
                 ways_compare(&longer, &search->ways[search->last], query) <= 0))
                mark_edge(graph, &edges[i]);
    }
}

void search_close(struct search *search)
{
    if (search->graph->matters)
        mark_what_matters(search);
    free(search->ways);
    free(search->queue);
    free(search->taken);
}

static bool search_once(const struct graph *graph, struct query query, bool takes_any,
                        struct route *route)
{
    struct search search;
    search_open(&search, graph, query, 1);
    search.takes_any = takes_any;
    const bool found = search_next(&search, route);
    search_close(&search);
    return found;
}

bool search_best(const struct graph *graph, struct query query, struct route *route)
{
    return search_once(graph, query, false, route);
}

bool search_finds_any(const struct graph *graph, struct query query)
{
    struct route route;
    return search_once(graph, query, true, &route);
}
