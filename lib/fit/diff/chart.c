/* The differences as a chart. The points are those of the first file. */
#include "fit/diff/diff.h"

#include <stdio.h>

static const struct chart_words WORDS = {
    "difference",
    "Differences are the second file less the first",
    "A point of the second file that has no partner is not drawn.",
    "a point that is higher in the second file",
    {[CONTROL] = "paired", [REJECTED] = "unpaired", [FLAGGED_KEY] = "over the limit"}};

struct drawing {
    const struct diff *diff;
    struct chart *chart;
    struct listed_point origin;
    size_t total[2], seen[2]; /* of the points that pass, and of those that do not */
};

/* Of very many points an even sample is drawn. Half the room is for those that do not pass. */
static bool is_drawn(struct drawing *drawing, bool stands_out)
{
    const size_t others = drawing->total[!stands_out],
                 room = MOST_MARKS - (others < MOST_MARKS / 2 ? others : MOST_MARKS / 2);
    return drawing->seen[stands_out]++ % ((drawing->total[stands_out] - 1) / room + 1) == 0;
}

/* `match` is null for a point with no partner. A benchmark is drawn where its partner lies. */
static void add_mark(struct drawing *drawing, size_t index, const struct match *match)
{
    const struct point_lists *lists = &drawing->diff->lists;
    const struct difference difference =
        match ? match->difference : (struct difference){NAN, NAN, NAN, NAN};
    const bool is_flagged = match && diff_faults(drawing->diff, *match);
    const struct listed_point *point = &lists->side[SOURCE].at[index];
    if (!has_place(point) && match)
        point = &lists->side[TARGET].at[match->index[TARGET]];
    if (!has_place(point) || !is_drawn(drawing, is_flagged || !match))
        return;
    const struct difference place = difference_of(lists, &drawing->origin, point);
    const bool has_plan = !isnan(difference.plan), has_height = !isnan(difference.height);
    drawing->chart->marks[drawing->chart->count++] =
        (struct mark){listed_name(lists, SOURCE, index),
                      {place.east, place.north},
                      {has_plan ? difference.east : 0, has_plan ? difference.north : 0,
                       has_height ? difference.height : 0},
                      {has_plan ? CONTROL : SOURCE_ONLY, has_height ? CONTROL : SOURCE_ONLY},
                      is_flagged};
}

static void write_headings(struct chart *chart, const struct diff *diff)
{
    const struct point_list *side = diff->lists.side;
    snprintf(chart->title, CHART_TEXT, "Differences: %.40s less %.40s",
             span_last_item(span_of(side[TARGET].file), '/').start,
             span_last_item(span_of(side[SOURCE].file), '/').start);
    struct reason plan = {""}, height = {""};
    if (diff->plan.count > 0)
        reason_set(&plan, "; plan RMS %.4f %s", rms_of(&diff->plan), diff->unit);
    if (diff->height.count > 0)
        reason_set(&height, "; height RMS %.4f %s", rms_of(&diff->height), diff->unit);
    snprintf(chart->summary[0], CHART_TEXT, "%zu pair%s%.80s%.80s", diff->matching.count,
             diff->matching.count == 1 ? "" : "s", plan.text, height.text);
    if (diff_has_limits(diff))
        snprintf(chart->summary[1], CHART_TEXT, "%.190s", diff_verdict(diff).text);
}

/* On the Earth it is the foot of the first point that has a place. Every list has one. */
static struct listed_point origin_of(const struct point_lists *lists)
{
    if (!lists_are_on_earth(lists))
        return (struct listed_point){.height = NAN};
    const struct listed_point *first = lists->side[SOURCE].at;
    while (!has_place(first))
        first++;
    struct listed_point origin = *first;
    origin.height = NAN;
    return origin;
}

const struct chart *chart_of_diff(const struct diff *diff)
{
    static struct chart chart;
    const struct matching *matching = &diff->matching;
    const struct point_list *first = &diff->lists.side[SOURCE];
    const bool is_on_earth = lists_are_on_earth(&diff->lists);
    struct drawing drawing = {
        diff, &chart, origin_of(&diff->lists),
        .total = {matching->count - diff->misses, diff->misses + matching->unmatched[SOURCE]}};
    chart = (struct chart){
        .words = &WORDS,
        .orientation = is_on_earth ? "North up; the ticks count from the first point" : "North up",
        .unit = diff->unit,
        .in_metres = diff->lists.metres == 1,
        .shows = {[IN_PLAN] = true, [IN_HEIGHT] = diff->height.count > 0},
        .matched = matching->count + matching->unmatched[SOURCE]};
    write_headings(&chart, diff);
    for (const struct match *match = matching->at; match < matching->at + matching->count; match++)
        add_mark(&drawing, match->index[SOURCE], match);
    for (size_t i = 0; i < first->count; i++)
        if (!matching->has_partner[SOURCE][i])
            add_mark(&drawing, i, NULL);
    return &chart;
}
