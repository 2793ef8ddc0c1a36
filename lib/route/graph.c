#include "route/graph.h"

#include "epsg/areas.h"
#include "epsg/parts.h"
#include "epsg/realisations.h"
#include "io/failure.h"
#include "route/defined.h"
#include "system/datums.h"

#include <math.h>
#include <stdlib.h>

static struct edge *new_edge(struct graph *graph)
{
    if (graph->count == graph->room) {
        graph->room = 2 * graph->room + 64;
        graph->at = resize_array(graph->at, graph->room, sizeof *graph->at);
    }
    return &graph->at[graph->count++];
}

static struct bounds box_round(const struct operation *operation)
{
    struct bounds box = {90, 180, -90, -180};
    struct span areas = operation->entry.areas;
    if (operation->is_given)
        return (struct bounds){-INFINITY, -INFINITY, INFINITY, INFINITY};
    for (struct area area; areas_next(&areas, &area);) {
        const bool is_round = area.west <= -180 || area.east >= 180;
        box = (struct bounds){
            fmin(box.south, area.south), fmin(box.west, is_round ? -180 : area.west),
            fmax(box.north, area.north), fmax(box.east, is_round ? 180 : area.east)};
    }
    return box;
}

static void graph_add(struct graph *graph, const struct operation *operation)
{
    const long from = operation_is_geoid(operation) ? ELLIPSOID : operation->entry.datum[0],
               to = operation->entry.datum[1];
    const struct digest digest = {{datum_family(from), datum_family(to)}, box_round(operation)};
    const size_t room = graph->room;
    *new_edge(graph) = (struct edge){{from, to},
                                     {digest.family[0], digest.family[1]},
                                     entry_needs_year(&operation->entry),
                                     *operation};
    if (graph->room > room)
        graph->digests = resize_array(graph->digests, graph->room, sizeof *graph->digests);
    graph->digests[graph->count - 1] = digest;
}

static bool may_change_heights(const struct request *request, struct entry *entry)
{
    return !kind_is_geoid(entry->kind) ||
           (!request->geoid && definitions_admit_geoid(request, entry));
}

void graphs_add_catalogue(struct graphs *graphs)
{
    const struct request *request = graphs->request;
    const bool converts_heights = request_converts_heights(request);
    for (size_t index = 0; index < catalogue_size(); index++) {
        const enum entry_kind kind = catalogue_kind(index);
        /* The kind alone is quick to read; a whole row is not. */
        if (!kind_is_operation(kind) || (kind_is_for_heights(kind) && !converts_heights))
            continue;
        struct operation operation = {.entry = catalogue_entry(index)};
        struct entry *entry = &operation.entry;
        if (entry->kind == ENTRY_MIXED_CHAIN || !entry->datum[0] || !entry->datum[1])
            continue;
        if (!entry_is_for_heights(entry))
            graph_add(&graphs->positions, &operation);
        else if (converts_heights && may_change_heights(request, entry))
            graph_add(&graphs->heights, &operation);
    }
}

/* The user's word that the file leads to the request's height system, whatever else is known. */
static struct operation applied_to(struct operation geoid, const struct system *levelled)
{
    geoid.is_misapplied =
        !span_is_empty(geoid.entry.id) && levelled->levelled.id != UNNAMED_HEIGHTS;
    geoid.entry.datum[1] = levelled->levelled.id;
    geoid.own_axis = METRES_UP;
    if (geoid.is_misapplied)
        geoid.entry.accuracy = INFINITY;
    return geoid;
}

/* A definition with no datum and no shift leads nowhere, but it may well be on the geoid's. */
static bool may_be_on_datum_of(const struct system *system, const struct operation *geoid)
{
    return !system_has_known_datum(system) && !system->shift.hub &&
           ellipsoids_apart(system->datum.figures.ellipsoid,
                            operation_figures(geoid, 0).ellipsoid) <= ROUNDED_ELLIPSOID;
}

/* A file that the catalogue knows is looked up on the datum that it knows, and may be followed by
 * offsets. Any other is looked up on the side that has ellipsoidal heights. */
static void add_users_geoid(struct graphs *graphs)
{
    const struct request *request = graphs->request;
    const bool leaves_levelled = system_is_levelled(&request->from);
    const struct system *levelled = leaves_levelled ? &request->from : &request->to;
    const struct system *ellipsoidal = leaves_levelled ? &request->to : &request->from;
    bool is_known = false;
    for (size_t index = 0; index < catalogue_size(); index++) {
        if (catalogue_kind(index) != ENTRY_GEOID)
            continue;
        const struct operation known = {
            .entry = catalogue_entry(index), .is_given = true, .file = request->geoid};
        if (known.entry.traits.is_repeat || !entry_names_file(&known.entry, request->geoid) ||
            (may_be_on_datum_of(levelled, &known) && may_be_on_datum_of(ellipsoidal, &known)))
            continue;
        const struct operation applied = applied_to(known, levelled);
        graph_add(&graphs->heights, &known);
        if (known.entry.datum[1] != levelled->levelled.id)
            graph_add(&graphs->heights, &applied);
        is_known = true;
    }
    if (is_known)
        return;
    struct operation own = operation_of_user(ENTRY_GEOID, "the file of geoid=");
    own.file = request->geoid;
    own.entry.datum[0] = ellipsoidal->datum.id;
    own = applied_to(own, levelled);
    graph_add(&graphs->heights, &own);
}

/* The shift is for a detour to a geoid. From a known datum the catalogue has ways of its own. */
static void add_definition(struct graphs *graphs, const struct system *system)
{
    const struct request *request = graphs->request;
    if (system->shift.hub && !system_has_known_datum(system)) {
        const struct operation shift = defined_shift(request, system);
        graph_add(&graphs->positions, &shift);
    }
    if (uses_defined_geoid(request, system) && system->levelled.geoid.files) {
        const struct operation geoid = defined_geoid(request, system);
        graph_add(&graphs->heights, &geoid);
    }
}

void graphs_open(struct graphs *graphs, const struct request *request)
{
    *graphs = (struct graphs){.request = request};
    for (const struct operation *it = request->heights.at;
         it < request->heights.at + request->heights.count; it++)
        graph_add(entry_is_for_heights(&it->entry) ? &graphs->heights : &graphs->given_detours, it);
    if (request->geoid)
        add_users_geoid(graphs);
    add_definition(graphs, &request->from);
    add_definition(graphs, &request->to);
}

struct locality request_locality(const struct request *request, int regions)
{
    const struct system *from = &request->from, *to = &request->to;
    const struct span grids[] = {from->kind == SYSTEM_PROJECTED ? from->usual_areas : span_of(""),
                                 to->kind == SYSTEM_PROJECTED ? to->usual_areas : span_of("")};
    return locality_of(regions, grids);
}

static bool box_holds_roughly(struct bounds box, double lat, double lon)
{
    const double slack = 1e-9;
    return (lat >= box.south) & (lat <= box.north) & (lon >= box.west - slack) &
           (lon <= box.east + slack);
}

static void narrow(struct graph *local, const struct graph *whole, const double place[2],
                   struct locality locality)
{
    const double lon = wrap_longitude(place[1]);
    local->count = 0;
    local->whole = whole;
    for (size_t i = 0; i < whole->count; i++) {
        const struct edge *const edge = &whole->at[i];
        if (!box_holds_roughly(whole->digests[i].box, place[0], lon))
            continue;
        const enum standing standing =
            edge->operation.is_given ? AT_HOME
                                     : areas_standing(edge->operation.entry.areas, place, locality);
        if (standing == OUTSIDE)
            continue;
        struct edge *const copy = new_edge(local);
        *copy = *edge;
        copy->operation.standing = standing;
    }
}

void graphs_narrow(struct graphs *local, const struct graphs *world, struct whereabouts where)
{
    const struct locality locality =
        request_locality(world->request, patch_at(where.place).regions);
    local->request = world->request;
    local->where = where;
    narrow(&local->positions, &world->positions, where.place, locality);
    narrow(&local->heights, &world->heights, where.place, locality);
    narrow(&local->given_detours, &world->given_detours, where.place, locality);
}

void graphs_open_at(struct graphs *graphs, const struct request *request, struct whereabouts where)
{
    struct graphs world;
    graphs_open(&world, request);
    graphs_add_catalogue(&world);
    world.where = where;
    *graphs = where.place ? (struct graphs){0} : world;
    if (!where.place)
        return;
    graphs_narrow(graphs, &world, where);
    graphs_close(&world);
}

static void graph_free(struct graph *graph)
{
    free(graph->at);
    free(graph->digests);
}

void graphs_close(struct graphs *graphs)
{
    graph_free(&graphs->positions);
    graph_free(&graphs->heights);
    graph_free(&graphs->given_detours);
    *graphs = (struct graphs){0};
}
