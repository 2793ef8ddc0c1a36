/* via=each: every point gets the result that it would get alone. */
#include "io/notice.h"
#include "route/describe.h"
#include "route/later.h"

/* The fields that are read and written were settled for the first point's route. */
static bool fits_records(const struct signature *own, const struct signature *first)
{
    return own->reads.count <= first->reads.count && own->writes == first->writes &&
           own->new_year == first->new_year;
}

static const struct chain *usable_chain(struct later *later, const struct ruling *ruling,
                                        struct reason *reason)
{
    struct course *const course = ruling->course;
    const struct chain *const chain =
        course ? course_chain(course, &later->courses, later->request) : NULL;
    if (!course)
        reason_set(reason, "no route can be run at this place; run the point alone, without "
                           "via=each, to learn why");
    else if (ruling->shortfall > WAS_GOOD_ENOUGH)
        *reason = phrase_of_shortfall(later->request, &course->route, ruling->shortfall);
    else if (!chain)
        *reason = course->fault;
    else if (later->chain && !fits_records(&chain->signature, &later->chain->signature))
        reason_set(reason, "the route for this place takes other fields than the first point's, "
                           "such as a year; give t=, or give such points a run of their own");
    else
        return chain;
    return NULL;
}

const struct chain *each_chain(struct later *later, struct ruling *ruling, struct reason *reason)
{
    const struct chain *const chain = usable_chain(later, ruling, reason);
    if (!ruling->is_said && *ruling->missing.text)
        caution("%s", ruling->missing.text);
    if (!ruling->is_said && chain)
        route_say_doubts(later->request, &ruling->course->route, ruling->shortfall);
    ruling->is_said = true;
    return chain;
}

static void run_group(struct later *later, const struct group *group, const struct block_run *how,
                      struct block *block)
{
    struct block *const gathered = &later->gathered;
    struct reason reason;
    const struct chain *const chain = each_chain(later, group->ruling, &reason);
    for (size_t i = 0; !chain && i < group->count; i++) {
        block->status[group->member[i]] = POINT_REFUSED;
        verdict_give(how->verdicts, group->member[i], REFUSAL, "%s", reason.text);
    }
    if (!chain)
        return;
    later_gather(later, group);
    block_run_chain(how, chain, gathered);
    size_t good = group->count;
    for (size_t i = 0, count = group->count; i < count; i++) {
        const size_t at = group->member[i];
        block->x[at] = gathered->x[i];
        block->y[at] = gathered->y[i];
        block->z[at] = gathered->z[i];
        block->t[at] = gathered->t[i];
        block->status[at] = gathered->status[i];
        block->plausibility[at] = gathered->plausibility[i];
        if (gathered->status[i] != POINT_OK) {
            verdict_blame(how->verdicts, at, chain);
            good--;
        }
    }
    group->ruling->course->points += good;
}

void each_run_block(struct later *later, const struct block_run *how, struct block *block)
{
    block_copy_points(&later->source, block);
    if (later_is_trusted(later, how->tuned, block)) {
        block_run_chain(how, later->chain, block);
        if (!block_has_failure(block)) {
            later->first->course->points += block->count;
            return;
        }
    }
    later_find_groups(later, how->tuned);
    memcpy(block->status, later->places.status, sizeof block->status);
    for (size_t i = 0; i < BLOCK_POINTS; i++)
        block->plausibility[i] = LIKELY;
    for (size_t i = 0, count = block_has_failure(block) ? block->count : 0; i < count; i++)
        if (block->status[i] != POINT_OK)
            verdict_blame(how->verdicts, i, later->locator.to_angles);
    for (size_t i = 0; i < later->group_count; i++)
        run_group(later, &later->groups[i], how, block);
}

/* A key has an effect if any route takes it. */
void each_finish(struct later *later)
{
    const struct route *timed = NULL;
    later->is_finished = true;
    for (const struct course *it = later->courses.first; it; it = it->next) {
        if (it->points == 0)
            continue;
        route_say_count(later->request, &it->route, it->points);
        timed = !timed || route_depends_on_time(&it->route) ? &it->route : timed;
    }
    if (timed)
        warn_of_time_keys(later->request, timed);
}

void each_write_routes(struct sink *sink, const struct later *later)
{
    sink_printf(sink, "# Each point took its own route, so geochain cannot run this record.\n");
    for (const struct course *it = later->courses.first; it; it = it->next) {
        if (it->points == 0)
            continue;
        sink_printf(sink, "#\n# The route of %s%llu point%s:\n",
                    later->is_finished ? "" : "at most ", it->points, it->points == 1 ? "" : "s");
        route_write_operations(sink, later->request, &it->route, FOR_RECORD);
    }
}
