#include "epsg/plan.h"

#include "io/failure.h"

#include <stdlib.h>

struct system system_parse(const char *text)
{
    const struct span whole = span_of(text);
    const char *const plus = strchr(text, '+');
    struct system system = {.flat =
                                catalogue_require((struct span){text, plus ? plus : whole.end})};
    if (plus)
        system.vertical = catalogue_require((struct span){plus + 1, whole.end});
    if (!plus && system.flat.kind == ENTRY_COMPOUND) {
        system.vertical = catalogue_get(system.flat.target);
        system.flat = catalogue_get(system.flat.source);
    }
    if (system.flat.kind > ENTRY_MAP ||
        (system.vertical.code &&
         (system.vertical.kind != ENTRY_VERTICAL || system.flat.kind == ENTRY_GEOCENTRIC)))
        refuse_command("%s is not a system for positions; give a geographic, geocentric or "
                       "projected code, and any height system after it, as in 28992+5709",
                       text);
    system.base =
        entry_is_projected(&system.flat) ? catalogue_get(system.flat.source) : system.flat;
    return system;
}

bool system_has_heights(const struct system *system)
{
    return system->vertical.code || entry_notes(&system->flat, "with heights");
}

static bool is_for_heights(const struct entry *operation)
{
    return operation->kind == ENTRY_GEOID ||
           catalogue_get(operation->target).kind == ENTRY_VERTICAL;
}

bool plan_chose(const struct plan *plan, const struct link *link)
{
    for (int i = 0; i < plan->via.count; i++)
        if (plan->via.link[i].operation.code == link->operation.code)
            return false;
    return link->operation.code != 0;
}

/* One attempt at a plan. */
struct draft {
    const struct plan *plan;
    struct wish wish;
    struct route route;
    struct route given[2]; /* the user's operations for positions, and for heights */
    int used[2];
    bool file_used;
};

static bool append(struct draft *draft, const struct route *more)
{
    for (int i = 0; i < more->count; i++)
        if (!route_add(&draft->route, &more->link[i]))
            return false;
    return true;
}

/* The user's operations are taken in their order until they reach the datum; on the last leg, all
 * that are left. */
static bool follow_given(struct draft *draft, int sort, long from, long to, bool is_last)
{
    for (struct link link; draft->used[sort] < draft->given[sort].count && (from != to || is_last);
         from = link_end(&link))
        if (!link_from(&draft->given[sort].link[draft->used[sort]++].operation, from, &link) ||
            !route_add(&draft->route, &link))
            return false;
    return from == to;
}

static bool add_leg(struct draft *draft, long from, long to, bool is_last, bool carries_heights)
{
    const struct plan *plan = draft->plan;
    struct wish wish = draft->wish;
    struct route leg;
    wish.carries_heights = carries_heights;
    if (plan->via_file) {
        const bool is_its_leg = !draft->file_used && from == plan->from.base.datum[0] &&
                                to == plan->to.base.datum[0] && (from != to || is_last);
        const struct entry file = {.kind = ENTRY_HELMERT,
                                   .source = plan->from.base.code,
                                   .target = plan->to.base.code,
                                   .datum = {from, to}};
        draft->file_used |= is_its_leg;
        return is_its_leg ? route_add(&draft->route, &(struct link){file, false}) : from == to;
    }
    if (draft->given[0].count > 0)
        return follow_given(draft, 0, from, to, is_last);
    return route_find(from, to, &wish, &leg) && append(draft, &leg);
}

/* With a geoid out of the source's heights, one into the target's, both or neither. */
static bool try_geoids(struct draft *draft, const struct link *out, const struct link *in)
{
    const struct plan *plan = draft->plan;
    const bool ellipsoidal = plan_moves_heights(plan) && (out || !plan->from.vertical.code);
    long datum = plan->from.base.datum[0];
    if (out &&
        !(add_leg(draft, datum, link_end(out), false, false) && route_add(&draft->route, out)))
        return false;
    datum = out ? link_end(out) : datum;
    if (in && !(add_leg(draft, datum, link_end(in), false, true) &&
                route_add(&draft->route, &(struct link){in->operation, false})))
        return false;
    return add_leg(draft, in ? link_end(in) : datum, plan->to.base.datum[0], true,
                   ellipsoidal && !in);
}

/* The geoids of a height system that may be used, from its datum. A system with ellipsoidal heights
 * needs none, which a count of 1 and a null stand for. */
static struct link *geoids_of(const struct draft *draft, const struct system *system, size_t *count)
{
    size_t all = 0;
    struct link *const links =
        system->vertical.code ? links_from(system->vertical.datum[0], &all) : NULL;
    *count = system->vertical.code == 0;
    for (size_t i = 0; i < all; i++)
        if (links[i].operation.kind == ENTRY_GEOID &&
            (draft->given[1].count > 0 ? !plan_chose(draft->plan, &links[i])
                                       : link_serves(&links[i], &draft->wish)))
            links[(*count)++] = links[i];
    return links;
}

static bool through_geoids(struct draft *draft)
{
    const struct plan *plan = draft->plan;
    const struct draft start = *draft;
    size_t out_count, in_count;
    struct link *const out = geoids_of(draft, &plan->from, &out_count), *const in = geoids_of(
                                                                            draft, &plan->to,
                                                                            &in_count);
    bool found = false;
    for (size_t i = 0; i < out_count * in_count; i++) {
        struct draft attempt = start;
        attempt.used[1] = (out != NULL) + (in != NULL);
        if (try_geoids(&attempt, out ? &out[i / in_count] : NULL, in ? &in[i % in_count] : NULL) &&
            (!found || route_beats(&attempt.route, &draft->route, &draft->wish))) {
            *draft = attempt;
            found = true;
        }
    }
    free(out);
    free(in);
    return found;
}

static bool between_heights(struct draft *draft)
{
    const long from = draft->plan->from.vertical.datum[0], to = draft->plan->to.vertical.datum[0];
    struct draft attempt = *draft;
    struct route leg;
    const bool found = draft->given[1].count > 0
                           ? draft->given[1].link[0].operation.kind != ENTRY_GEOID &&
                                 follow_given(&attempt, 1, from, to, true)
                           : route_find(from, to, &draft->wish, &leg) && append(&attempt, &leg);
    if (found && try_geoids(&attempt, NULL, NULL)) {
        *draft = attempt;
        return true;
    }
    return false;
}

bool plan_find(struct plan *plan, struct wish wish)
{
    struct draft draft = {.plan = plan, .wish = wish};
    const int levelled = plan_moves_heights(plan)
                             ? (plan->from.vertical.code != 0) + (plan->to.vertical.code != 0)
                             : 0;
    for (int i = 0; i < plan->via.count; i++)
        route_add(&draft.given[is_for_heights(&plan->via.link[i].operation)], &plan->via.link[i]);
    struct draft flat = draft;
    const bool found = levelled == 0
                           ? try_geoids(&draft, NULL, NULL)
                           : (levelled == 2 && between_heights(&draft)) || through_geoids(&draft);
    plan->route = draft.route;
    plan->failure = found ? NULL
                    : levelled > 0 && add_leg(&flat, plan->from.base.datum[0],
                                              plan->to.base.datum[0], true, false)
                        ? "heights"
                        : "positions";
    if (found && draft.used[1] < draft.given[1].count)
        plan->failure = "heights";
    return !plan->failure;
}
