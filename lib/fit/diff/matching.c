#include "fit/diff/matching.h"

#include "fit/nearest.h"
#include "io/failure.h"
#include "io/notice.h"

#include <stdlib.h>

#define NO_POINT UINT32_MAX

static void add_match(struct matching *matching, uint32_t first, uint32_t second)
{
    const struct match match = matching->at[matching->count++] =
        (struct match){.index = {first, second}};
    for (enum side side = SOURCE; side <= TARGET; side++) {
        matching->unmatched[side] -= !matching->has_partner[side][match.index[side]];
        matching->has_partner[side][match.index[side]] = true;
    }
}

/* The points of a list that have one name, in their order. */
struct namesakes {
    uint32_t *first; /* by name */
    uint32_t *next;  /* by point */
};

static struct namesakes namesakes_in(const struct point_list *list, size_t name_count)
{
    const struct namesakes it = {resize_array(NULL, name_count, sizeof *it.first),
                                 resize_array(NULL, list->count, sizeof *it.next)};
    for (size_t name = 0; name < name_count; name++)
        it.first[name] = NO_POINT;
    for (uint32_t i = (uint32_t)list->count; i-- > 0;) {
        it.next[i] = it.first[list->at[i].name];
        it.first[list->at[i].name] = i;
    }
    return it;
}

/* Points that repeat a name are paired in turn. Those that one file has more are compared with the
 * other's last, so that a second shot at a mark is checked too. */
static void match_by_name(struct matching *matching, const struct point_lists *lists)
{
    const struct point_list *first = &lists->side[SOURCE];
    const struct namesakes own = namesakes_in(first, lists->names.count),
                           others = namesakes_in(&lists->side[TARGET], lists->names.count);
    for (uint32_t i = 0; i < first->count; i++) {
        uint32_t *const partner = &others.first[first->at[i].name];
        for (bool is_due = *partner != NO_POINT; is_due;) {
            const uint32_t next = others.next[*partner];
            add_match(matching, i, *partner);
            *partner = next != NO_POINT ? next : *partner;
            is_due = next != NO_POINT && own.next[i] == NO_POINT;
        }
    }
    free(own.first);
    free(own.next);
    free(others.first);
    free(others.next);
}

static void match_by_line(struct matching *matching, const struct point_lists *lists)
{
    for (uint32_t i = 0; i < lists->side[SOURCE].count && i < lists->side[TARGET].count; i++)
        add_match(matching, i, i);
}

/* The points of a list that have a place. */
struct placed_points {
    double (*places)[2], *depths;
    uint32_t *owners; /* where each is in its list */
    struct place_tree tree;
};

static struct placed_points placed_points_of(const struct point_list *list)
{
    struct placed_points it = {.places = resize_array(NULL, list->count, sizeof *it.places),
                               .depths = list->kind != KIND_PLANE
                                             ? resize_array(NULL, list->count, sizeof *it.depths)
                                             : NULL,
                               .owners = resize_array(NULL, list->count, sizeof *it.owners)};
    size_t count = 0;
    for (uint32_t i = 0; i < list->count; i++) {
        if (!has_place(&list->at[i]))
            continue;
        memcpy(it.places[count], list->at[i].place, sizeof *it.places);
        if (it.depths)
            it.depths[count] = list->at[i].place[2];
        it.owners[count++] = i;
    }
    it.tree = place_tree_of((const double(*)[2])it.places, it.depths, count);
    return it;
}

static void placed_points_free(struct placed_points *it)
{
    place_tree_free(&it->tree);
    free(it->places);
    free(it->depths);
    free(it->owners);
}

/* Neighbours are looked up one after the other, so that the boxes stay in the cache. */
static void match_by_nearness(struct matching *matching, const struct point_lists *lists)
{
    const struct point_list *first = &lists->side[SOURCE];
    struct placed_points own = placed_points_of(first),
                         others = placed_points_of(&lists->side[TARGET]);
    uint32_t *const partners = resize_array(NULL, first->count, sizeof *partners);
    for (size_t i = 0; i < first->count; i++)
        partners[i] = NO_POINT;
    for (size_t i = 0; i < own.tree.patches.member_count; i++) {
        const uint32_t at = own.owners[own.tree.patches.members[i].index];
        uint32_t found;
        if (nearest_within(&others.tree, first->at[at].place, matching->within + ROUNDING_SLACK,
                           &found))
            partners[at] = others.owners[found];
    }
    placed_points_free(&own);
    placed_points_free(&others);
    for (uint32_t i = 0; i < first->count; i++)
        if (partners[i] != NO_POINT)
            add_match(matching, i, partners[i]);
    free(partners);
}

static void find_differences(struct matching *matching, const struct point_lists *lists)
{
    for (struct match *match = matching->at; match < matching->at + matching->count; match++)
        match->difference = difference_of(lists, &lists->side[SOURCE].at[match->index[SOURCE]],
                                          &lists->side[TARGET].at[match->index[TARGET]]);
}

static void match_anew(struct matching *matching, const struct point_lists *lists)
{
    static void (*const rules[])(struct matching * matching, const struct point_lists *lists) = {
        [BY_NAME] = match_by_name, [BY_LINE] = match_by_line, [BY_NEARNESS] = match_by_nearness};
    matching_free(matching);
    matching->at = resize_array(NULL, lists->side[SOURCE].count + lists->side[TARGET].count,
                                sizeof *matching->at);
    for (enum side side = SOURCE; side <= TARGET; side++) {
        matching->has_partner[side] = zeroed_array(lists->side[side].count, sizeof(bool));
        matching->unmatched[side] = lists->side[side].count;
    }
    rules[matching->rule](matching, lists);
    find_differences(matching, lists);
}

/* ---- The order of the axes ---- */

struct agreement {
    size_t pairs;
    double usual_distance; /* the geometric mean, which a few blunders do not move */
};

static struct agreement agreement_of(const struct matching *matching)
{
    const double least = 0.001;
    double sum = 0;
    size_t pairs = 0;
    for (size_t i = 0; i < matching->count; i++) {
        const double plan = matching->at[i].difference.plan;
        if (isnan(plan))
            continue;
        sum += log(plan + least);
        pairs++;
    }
    return (struct agreement){pairs, pairs > 0 ? exp(sum / (double)pairs) : INFINITY};
}

/* Only pairs by nearness depend on the axes. */
static void exchange_axes(struct matching *matching, struct point_lists *lists, enum side side)
{
    const struct point_list *list = &lists->side[side];
    for (struct listed_point *point = list->at; point < list->at + list->count; point++) {
        const double east = point->place[0];
        point->place[0] = point->place[1];
        point->place[1] = east;
    }
    (matching->rule == BY_NEARNESS ? match_anew : find_differences)(matching, lists);
}

/* A file that names no order may have that of the other file, or the usual one. Any other order
 * that fits better is the user's to settle. */
static void settle_order(struct matching *matching, struct point_lists *lists,
                         const struct options *options)
{
    const double near_enough = 0.1, far_better = 10;
    const struct agreement now = agreement_of(matching);
    if (now.usual_distance < near_enough && 2 * now.pairs >= lists->side[SOURCE].count)
        return;
    const enum side side = lists->side[TARGET].named_order == ORDER_UNKNOWN ? TARGET : SOURCE;
    const struct point_list *list = &lists->side[side];
    const bool is_open = list->named_order == ORDER_UNKNOWN &&
                         lists->side[!side].named_order == NORTH_FIRST &&
                         options_first_given(options, OPTION(NE) | OPTION(COLUMNS)) == OPTION_COUNT;
    exchange_axes(matching, lists, side);
    const struct agreement then = agreement_of(matching);
    const bool is_better =
        then.pairs > 2 * now.pairs ||
        (then.pairs >= now.pairs && far_better * then.usual_distance < now.usual_distance);
    if (is_better && is_open) {
        note("%s is read with the northing first, as %s has it", list->file,
             lists->side[!side].file);
        return;
    }
    if (is_better && !option_given(options, OPT_ALLOW_ODD))
        warning("the files would agree far better if one had its easting and northing exchanged; "
                "give each file a header that names those columns rightly" OR_ALLOW);
    exchange_axes(matching, lists, side);
}

/* ---- What is amiss ---- */

/* Names need not agree, but one that the other file has on another line shows a slip. */
static void check_lines(const struct matching *matching, const struct point_lists *lists)
{
    const struct point_list *first = &lists->side[SOURCE], *second = &lists->side[TARGET];
    bool *const is_in_first = zeroed_array(lists->names.count, sizeof(bool));
    size_t at = 0;
    for (size_t i = 0; i < first->count; i++)
        is_in_first[first->at[i].name] = true;
    while (at < matching->count &&
           (first->at[at].name == second->at[at].name || !is_in_first[second->at[at].name]))
        at++;
    free(is_in_first);
    if (first->count != second->count)
        warning("%s has %zu points and %s has %zu, so the lines may be out of step; use "
                "--match=name or --match=nearest" OR_ALLOW,
                first->file, first->count, second->file, second->count);
    else if (at < matching->count && first->has_names && second->has_names)
        warning("%.60s is paired with %.60s, but %s has that name on another line; use "
                "--match=name" OR_ALLOW,
                listed_name(lists, SOURCE, at), listed_name(lists, TARGET, at), first->file);
}

/* A point that was never surveyed would pass on its neighbour's shot. */
static void check_shared_partners(const struct matching *matching, const struct point_lists *lists)
{
    bool *const is_taken = zeroed_array(lists->side[TARGET].count, sizeof(bool));
    size_t count = 0;
    struct match first = {0};
    for (const struct match *match = matching->at; match < matching->at + matching->count;
         match++) {
        if (is_taken[match->index[TARGET]] && count++ == 0)
            first = *match;
        is_taken[match->index[TARGET]] = true;
    }
    free(is_taken);
    if (count > 0)
        warning("%.60s is the nearest to %.60s and to an earlier point too (%zu such pair%s in "
                "all); give a smaller --within" OR_ALLOW,
                listed_name(lists, TARGET, first.index[TARGET]),
                listed_name(lists, SOURCE, first.index[SOURCE]), count, count > 1 ? "s" : "");
}

void matching_make(struct matching *matching, struct point_lists *lists,
                   const struct options *options)
{
    match_anew(matching, lists);
    if (matching->rule == BY_NAME && matching->count == 0)
        fail(STATUS_TROUBLE,
             "no name is in both files (the first ones are %.60s and %.60s); use -n if the names "
             "are the first fields, or pair the points with --match=line or --match=nearest",
             listed_name(lists, SOURCE, 0), listed_name(lists, TARGET, 0));
    if (!lists_are_on_earth(lists))
        settle_order(matching, lists, options);
    if (matching->count == 0)
        warning("no point has a partner near enough; give a larger --within, or check that the "
                "files are in one system");
    if (option_given(options, OPT_ALLOW_ODD))
        return;
    if (matching->rule == BY_LINE)
        check_lines(matching, lists);
    if (matching->rule == BY_NEARNESS)
        check_shared_partners(matching, lists);
}

void matching_free(struct matching *matching)
{
    free(matching->at);
    free(matching->has_partner[SOURCE]);
    free(matching->has_partner[TARGET]);
    *matching = (struct matching){matching->rule, matching->within, .count = 0};
}
