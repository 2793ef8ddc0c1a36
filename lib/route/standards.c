#include "route/standards.h"

static bool is_less(double metres, double other)
{
    return (float)metres < (float)other;
}

bool route_find_better(const struct graphs *graphs, const struct route *route, struct route *better)
{
    struct route_grids missing;
    if (route_choose(graphs, ANY_GRID, better) != FOUND ||
        route_set_epochs(graphs->request, better))
        return false;
    route_missing_grids(better, &missing);
    const struct accuracy now = route_accuracy(route), then = route_accuracy(better);
    return missing.count > 0 && !route_has(better, operation_is_abroad) &&
           (is_less(then.position, now.position) || is_less(then.height, now.height) ||
            route_has(route, operation_is_abroad) || is_more_the_agencys(better, route));
}

/* A script that a release has run must still run, though EPSG has since given some operations a
 * worse figure, and the agency's own way may state one. */
static bool met_accuracy_once(const struct graphs *graphs, const struct route *route)
{
    const struct request *request = graphs->request;
    struct graphs then = *graphs;
    struct route other;
    then.as_released = true;
    return !is_less(request->accuracy, route_released_accuracy(route)) ||
           (route_choose(&then, INSTALLED_GRIDS, &other) == FOUND &&
            !route_set_epochs(request, &other) &&
            !is_less(request->accuracy, route_released_accuracy(&other)));
}

enum shortfall route_shortfall(const struct graphs *graphs, const struct route *route)
{
    const struct request *request = graphs->request;
    const bool is_rough = is_less(request->accuracy, route_worst_accuracy(route));
    struct route better;
    if (is_rough && !met_accuracy_once(graphs, route))
        return IS_TOO_ROUGH;
    if (request->wants_best && route_find_better(graphs, route, &better))
        return IS_SECOND_BEST;
    if (request->wants_best && route_has(route, operation_is_abroad))
        return IS_A_NEIGHBOURS;
    return is_rough ? WAS_GOOD_ENOUGH : IS_GOOD_ENOUGH;
}
