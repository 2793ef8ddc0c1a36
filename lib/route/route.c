#include "route/route.h"

#include "epsg/parts.h"

#include <math.h>

bool route_add(struct route *route, const struct operation *operation)
{
    return route_insert(route, route->count, operation);
}

bool route_insert(struct route *route, int place, const struct operation *operation)
{
    if (route->count == MOST_OPERATIONS)
        return false;
    for (int i = route->count++; i > place; i--)
        route->at[i] = route->at[i - 1];
    route->at[place] = *operation;
    return true;
}

void route_reverse(struct route *route)
{
    for (int i = 0, j = route->count - 1; i < j; i++, j--) {
        const struct operation first = route->at[i];
        route->at[i] = route->at[j];
        route->at[j] = first;
    }
    for (int i = 0; i < route->count; i++)
        route->at[i].inverse = !route->at[i].inverse;
}

int route_find(const struct route *route, const struct operation *operation)
{
    for (int i = 0; i < route->count; i++)
        if (operations_match(&route->at[i], operation))
            return i;
    return -1;
}

bool route_has(const struct route *route, bool (*test)(const struct operation *operation))
{
    for (int i = 0; i < route->count; i++)
        if (test(&route->at[i]))
            return true;
    return false;
}

bool routes_match(const struct route *one, const struct route *other)
{
    bool same = one->count == other->count;
    for (int i = 0; i < one->count && same; i++) {
        const struct operation *a = &one->at[i], *b = &other->at[i];
        same = operations_match(a, b) && a->inverse == b->inverse &&
               a->moves_point == b->moves_point && a->changes_height == b->changes_height &&
               operation_is_abroad(a) == operation_is_abroad(b);
    }
    return same;
}

static bool has_effect(const struct operation *operation)
{
    return operation->moves_point || operation->changes_height;
}

bool route_retraces_at(const struct route *route, int place)
{
    const struct operation *operation = &route->at[place];
    for (int i = 0; i < route->count && !has_effect(operation); i++)
        if (operations_match(&route->at[i], operation) && (i < place || has_effect(&route->at[i])))
            return true;
    return false;
}

static struct accuracy sum_of(const struct route *route,
                              double (*metres)(const struct operation *operation))
{
    struct accuracy sum = {0, 0};
    for (const struct operation *it = route->at; it < route->at + route->count; it++) {
        sum.position += it->moves_point ? metres(it) : 0;
        sum.height += it->changes_height ? metres(it) : 0;
    }
    return sum;
}

static double as_published(const struct operation *operation)
{
    return entry_accuracy(&operation->entry, operation->year);
}

double operation_accuracy(const struct operation *operation)
{
    return operation_is_abroad(operation) ? INFINITY : as_published(operation);
}

static double as_released(const struct operation *operation)
{
    return operation_is_abroad(operation)
               ? INFINITY
               : entry_released_accuracy(&operation->entry, operation->year);
}

struct accuracy route_accuracy(const struct route *route)
{
    return sum_of(route, operation_accuracy);
}

struct accuracy route_published_accuracy(const struct route *route)
{
    return sum_of(route, as_published);
}

double route_worst_accuracy(const struct route *route)
{
    const struct accuracy sum = route_accuracy(route);
    return fmax(sum.position, sum.height);
}

double route_released_accuracy(const struct route *route)
{
    const struct accuracy sum = sum_of(route, as_released);
    return fmax(sum.position, sum.height);
}

static bool needs_year(const struct operation *operation)
{
    return entry_needs_year(&operation->entry);
}

bool route_needs_year(const struct route *route)
{
    return route_has(route, needs_year);
}

bool route_grids_hold(const struct route_grids *grids, struct span name)
{
    for (int i = 0; i < grids->count; i++)
        if (span_equals_ignoring_case(grids->at[i].name, name))
            return true;
    return false;
}

static void find_grids(const struct route *route, bool with_installed, struct route_grids *grids)
{
    struct parts parts;
    grids->count = 0;
    for (const struct operation *it = route->at; it < route->at + route->count; it++) {
        if (it->file)
            continue;
        entry_parts(&it->entry, &parts);
        for (int i = 0; i < parts.count && grids->count < MOST_OPERATIONS; i++) {
            if (!has_grid_file(&parts.at[i].entry))
                continue;
            const struct grid_file file = grid_file_of(&parts.at[i].entry);
            if ((with_installed || !file.installed) && !route_grids_hold(grids, file.name))
                grids->at[grids->count++] = (struct route_grid){it->entry, file.name};
        }
    }
}

void route_all_grids(const struct route *route, struct route_grids *grids)
{
    find_grids(route, true, grids);
}

void route_missing_grids(const struct route *route, struct route_grids *missing)
{
    find_grids(route, false, missing);
}
