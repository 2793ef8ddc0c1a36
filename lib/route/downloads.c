#include "route/downloads.h"

#include "epsg/parts.h"
#include "grid/addresses.h"
#include "grid/search.h"
#include "io/notice.h"

#define FROM_AGENCY "from the agency that publishes it"

/* Many agencies hand their grids out only themselves. So the best route that can be had by
 * downloads may be another than the best of all. */
static struct graphs with_addresses_only(const struct graphs *graphs)
{
    struct graphs narrower = *graphs;
    narrower.needs_addresses = true;
    return narrower;
}

static bool has_parts(struct span name)
{
    struct model_part part = {0};
    return model_next_part(name, &part);
}

/* An address has blanks round it, so that it can be copied. */
static void add_addresses(struct phrase *phrase, const struct route_grids *missing)
{
    bool has_model = false;
    for (const struct route_grid *it = missing->at; it < missing->at + missing->count; it++) {
        phrase_add(phrase, " %.*s", SPAN_ARGUMENTS(grid_address(it->name)));
        has_model |= has_parts(it->name);
    }
    if (has_model)
        phrase_add(phrase, " with the model's grids, which epsgparam --grids lists,");
}

/* Null if all have one. */
static const struct route_grid *first_without_address(const struct route_grids *missing)
{
    for (const struct route_grid *it = missing->at; it < missing->at + missing->count; it++)
        if (span_is_empty(grid_address(it->name)))
            return it;
    return NULL;
}

/* What the best route of those lacks. With `route`, only if it is better than that. */
static void find_downloads(const struct graphs *graphs, const struct route *route,
                           struct route_grids *missing)
{
    const struct graphs narrower = with_addresses_only(graphs);
    struct route best;
    missing->count = 0;
    if (route ? route_find_better(&narrower, route, &best)
              : route_choose(&narrower, ANY_GRID, &best) == FOUND)
        route_missing_grids(&best, missing);
}

static bool lists_all_of(const struct route_grids *list, const struct route_grids *others)
{
    for (int i = 0; i < others->count; i++)
        if (!route_grids_hold(list, others->at[i].name))
            return false;
    return true;
}

static void say_missing_grid(const struct route_grid *grid)
{
    const struct span address = grid_address(grid->name);
    message("%s (%.*s) needs the grid %.*s, which is not installed; get it %s%.*s%s",
            label_of(&grid->operation).text, SPAN_ARGUMENTS(grid->operation.name),
            SPAN_ARGUMENTS(grid->name), span_is_empty(address) ? FROM_AGENCY : "from ",
            SPAN_ARGUMENTS(address),
            has_parts(grid->name) ? " with its grids, which epsgparam --grids lists" : "");
}

bool say_missing_grids(const struct route *route, const struct graphs *graphs)
{
    struct route_grids missing, best;
    struct phrase addresses = {""};
    route_missing_grids(route, &missing);
    if (missing.count == 0)
        return false;
    for (int i = 0; i < missing.count; i++)
        say_missing_grid(&missing.at[i]);
    best.count = 0;
    if (graphs)
        find_downloads(graphs, NULL, &best);
    add_addresses(&addresses, &best);
    if (!lists_all_of(&missing, &best))
        message("for the best route%s, get%s",
                first_without_address(&missing) ? " that can be downloaded" : "", addresses.text);
    message("put grids in " GRID_FOLDERS);
    return true;
}

/* `route` is the one that runs meanwhile, or null. */
static void add_cure(struct phrase *phrase, const struct route_grids *missing,
                     const struct graphs *graphs, const struct route *route)
{
    const struct route_grid *const unpublished = first_without_address(missing);
    struct route_grids next_best;
    if (!unpublished) {
        phrase_add(phrase, "; get %s from", missing->count > 1 ? "them" : "it");
        add_addresses(phrase, missing);
    } else {
        phrase_add(phrase, "; get %.*s " FROM_AGENCY ",", SPAN_ARGUMENTS(unpublished->name));
        find_downloads(graphs, route, &next_best);
        phrase_add(phrase, "%s", next_best.count > 0 ? " or the next best from" : "");
        add_addresses(phrase, &next_best);
    }
    phrase_add(phrase, " and put %s in " GRID_FOLDERS, missing->count > 1 ? "them" : "it");
}

struct phrase phrase_of_better_grids(const struct graphs *graphs, const struct route *route,
                                     const struct route *better)
{
    struct route_grids missing;
    struct phrase phrase = {""};
    route_missing_grids(better, &missing);
    if (missing.count == 1)
        phrase_add(&phrase, "%s (%g m) would do better, but its grid %.*s is not installed",
                   label_of(&missing.at->operation).text, missing.at->operation.accuracy,
                   SPAN_ARGUMENTS(missing.at->name));
    else
        phrase_add(&phrase, "the grid %.*s and %d more would do better, but are not installed",
                   SPAN_ARGUMENTS(missing.at->name), missing.count - 1);
    add_cure(&phrase, &missing, graphs, route);
    return phrase;
}

struct phrase phrase_of_needed_grids(const struct graphs *graphs, const struct route *route)
{
    struct route_grids missing;
    struct phrase phrase = {""};
    route_missing_grids(route, &missing);
    if (missing.count == 0)
        return phrase;
    phrase_add(&phrase, "some points need the grid %.*s, which is not installed",
               SPAN_ARGUMENTS(missing.at->name));
    if (missing.count > 1)
        phrase_add(&phrase, ", and %d more", missing.count - 1);
    add_cure(&phrase, &missing, graphs, NULL);
    return phrase;
}

/* Returns whether it has written the address. */
static bool list_if_missing(struct sink *sink, struct span name)
{
    char path[PATH_BYTES];
    const bool is_missing = grid_search(NULL, name, path) == GRID_MISSING;
    if (is_missing)
        sink_printf(sink, "%.*s\n", SPAN_ARGUMENTS(grid_address(name)));
    return is_missing;
}

/* A model's own file may be there, and its grids not. Returns whether it has written anything. */
static bool list_files(struct sink *sink, const struct route *route)
{
    struct route_grids grids;
    bool has_written = false;
    route_all_grids(route, &grids);
    for (int i = 0; i < grids.count; i++) {
        has_written |= list_if_missing(sink, grids.at[i].name);
        for (struct model_part part = {0}; model_next_part(grids.at[i].name, &part);)
            has_written |= list_if_missing(sink, part.name);
    }
    return has_written;
}

static void caution_of_unpublished(const struct route *best)
{
    struct route_grids missing;
    route_missing_grids(best, &missing);
    for (const struct route_grid *it = missing.at; it < missing.at + missing.count; it++)
        if (span_is_empty(grid_address(it->name)))
            caution("the best route takes %s (%.*s), whose grid %.*s has no address; get "
                    "it " FROM_AGENCY,
                    label_of(&it->operation).text, SPAN_ARGUMENTS(it->operation.name),
                    SPAN_ARGUMENTS(it->name));
}

bool downloads_list(struct sink *sink, const struct request *request, const double place[2])
{
    struct graphs graphs;
    struct route best;
    graphs_open_at(&graphs, request, (struct whereabouts){place, false});
    if (route_choose(&graphs, ANY_GRID, &best) == FOUND)
        caution_of_unpublished(&best);
    else
        message("no grid would give a route there; crs2crs, given the two, names the nearest thing "
                "that works");
    const struct graphs narrower = with_addresses_only(&graphs);
    const bool is_found = route_choose(&narrower, ANY_GRID, &best) == FOUND;
    graphs_close(&graphs);
    if (is_found && list_files(sink, &best))
        note("put these grids in " GRID_FOLDERS);
    return is_found;
}
