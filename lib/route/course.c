#include "route/course.h"

#include "io/failure.h"
#include "route/downloads.h"
#include "route/steps.h"

#include <stdlib.h>

static struct course *course_of(struct courses *courses, const struct route *route,
                                const char *problem)
{
    struct course **link = &courses->first;
    while (*link && !routes_match(&(*link)->route, route))
        link = &(*link)->next;
    if (*link)
        return *link;
    *link = zeroed_array(1, sizeof **link);
    (*link)->route = *route;
    reason_set(&(*link)->fault, "%s", problem ? problem : "");
    return *link;
}

static struct ruling *kept_ruling(struct courses *courses, const struct ruling *ruling)
{
    struct ruling *it = courses->rulings;
    while (it && (it->course != ruling->course || it->shortfall != ruling->shortfall ||
                  strcmp(it->missing.text, ruling->missing.text) != 0))
        it = it->next;
    if (it)
        return it;
    it = zeroed_array(1, sizeof *it);
    *it = *ruling;
    it->next = courses->rulings;
    return courses->rulings = it;
}

struct ruling *courses_rule(struct courses *courses, const struct graphs *graphs,
                            const struct route *route)
{
    const bool tells_of_grids = graphs->request->routes_each;
    struct ruling ruling = {.course = NULL};
    struct route dated, better;
    if (!route) {
        if (tells_of_grids && route_choose_with_least_grids(graphs, &better))
            ruling.missing = phrase_of_needed_grids(graphs, &better);
        return kept_ruling(courses, &ruling);
    }
    dated = *route;
    ruling.course = course_of(courses, &dated, route_set_epochs(graphs->request, &dated));
    ruling.shortfall = route_shortfall(graphs, &dated);
    if (tells_of_grids && route_find_better(graphs, &dated, &better))
        ruling.missing = phrase_of_better_grids(graphs, &dated, &better);
    return kept_ruling(courses, &ruling);
}

const struct chain *course_chain(struct course *course, const struct courses *courses,
                                 const struct request *request)
{
    static struct plan plan;
    const char *fault = NULL;
    if (course->chain.count > 0 || *course->fault.text)
        return *course->fault.text ? NULL : &course->chain;
    steps_of_route(&plan, request, &course->route);
    for (int i = 0; i < plan.count && !fault; i++)
        fault = chain_add(&course->chain, &plan.spec[i]).text;
    fault = fault ? fault
                  : chain_join(&course->chain, courses->orders, request_keeps_height(request)).text;
    reason_set(&course->fault, "%s", fault ? fault : "");
    return fault ? NULL : &course->chain;
}

void courses_close(struct courses *courses)
{
    for (struct course *it; (it = courses->first); free(it)) {
        courses->first = it->next;
        chain_empty(&it->chain, false);
    }
    for (struct ruling *it; (it = courses->rulings); free(it))
        courses->rulings = it->next;
}
