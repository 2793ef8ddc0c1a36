#include "route/graph.h"

#include "epsg/areas.h"
#include "epsg/parts.h"
#include "io/failure.h"
#include "route/defined.h"
#include "system/datums.h"

#include <math.h>
#include <stdlib.h>

static void graph_add(struct graph *graph, const struct operation *operation)
{
    const long *const datum = operation->entry.datum;
    if (graph->count == graph->room) {
        graph->room = 2 * graph->room + 64;
        graph->at = resize_array(graph->at, graph->room, sizeof *graph->at);
    }
    graph->at[graph->count++] =
        (struct edge){{operation_is_geoid(operation) ? ELLIPSOID : datum[0], datum[1]},
                      entry_needs_year(&operation->entry),
                      *operation};
}

static bool is_replaced_geoid(const struct entry *entry, const struct request *request)
{
    return kind_is_geoid(entry->kind) && (request->geoid ||
                                          (uses_defined_geoid(request, &request->from) &&
                                           entry->datum[1] == request->from.levelled.id) ||
                                          (uses_defined_geoid(request, &request->to) &&
                                           entry->datum[1] == request->to.levelled.id));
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
        const struct operation operation = {.entry = catalogue_entry(index)};
        const struct entry *entry = &operation.entry;
        if (entry->kind == ENTRY_MIXED_CHAIN || entry->traits.is_repeat || !entry->datum[0] ||
            !entry->datum[1])
            continue;
        if (!entry_is_for_heights(entry))
            graph_add(&graphs->positions, &operation);
        else if (converts_heights && !is_replaced_geoid(entry, request))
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
    if (uses_defined_geoid(request, system)) {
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

static void narrow(struct graph *graph, const double place[2])
{
    size_t kept = 0;
    for (size_t i = 0; i < graph->count; i++) {
        const struct operation *operation = &graph->at[i].operation;
        if (operation->is_given || areas_hold(operation->entry.areas, place))
            graph->at[kept++] = graph->at[i];
    }
    graph->count = kept;
}

void graphs_narrow(struct graphs *graphs, struct whereabouts where)
{
    graphs->where = where;
    if (!where.place)
        return;
    narrow(&graphs->positions, where.place);
    narrow(&graphs->heights, where.place);
}

void graphs_open_at(struct graphs *graphs, const struct request *request, struct whereabouts where)
{
    graphs_open(graphs, request);
    graphs_add_catalogue(graphs);
    graphs_narrow(graphs, where);
}

void graphs_close(struct graphs *graphs)
{
    free(graphs->positions.at);
    free(graphs->heights.at);
    free(graphs->given_detours.at);
    *graphs = (struct graphs){0};
}
