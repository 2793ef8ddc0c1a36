#include "layout/verdict.h"

#include "io/notice.h"

/* The heaviest objection to one reading that the other does not share. */
static const struct evidence *worst_objection(const struct reading *it, const struct reading *other)
{
    const struct evidence *worst = NULL;
    for (enum objection row = 0; row < OBJECTION_COUNT; row++)
        if (objects(it, row) && !objects(other, row) &&
            (!worst || EVIDENCE[row].weight > worst->weight))
            worst = &EVIDENCE[row];
    return worst;
}

static const struct evidence *fatal_objection(const struct reading *it)
{
    for (enum objection row = 0; row < OBJECTION_COUNT; row++)
        if (objects(it, row) && EVIDENCE[row].cure)
            return &EVIDENCE[row];
    return NULL;
}

/* A damaged point is never rescued by the fields after it, and never takes the place of a sound
 * one, unless the earlier of the two may not be a point at all. */
static bool may_compete(const struct reading *earlier, const struct reading *later)
{
    const unsigned no_point = 1U << POINT_NUMBER | 1U << BEFORE_ITS_NAMES | 1U << MAYBE_NUMBER;
    const unsigned no_damage = 1U << FAR_FROM_ANGLES | 1U << YEAR | 1U << NAMED_OTHERWISE |
                               1U << NO_HEMISPHERE | 1U << IMPLAUSIBLE;
    if (earlier->objections & no_point && later->first == earlier->first + 1)
        return true;
    return later->readable && (earlier->readable || earlier->objections & (no_point | no_damage)) &&
           !(objects(earlier, POINT_NUMBER) && later->first > earlier->first + 2);
}

struct verdict verdict_of(struct readings *all)
{
    const struct reading *const end = all->at + all->count;
    struct verdict verdict = {.chosen = all->at};
    evidence_weigh(all);
    for (const struct reading *later = all->at + 1; later < end && !fatal_objection(verdict.chosen);
         later++)
        if (may_compete(verdict.chosen, later) && verdict.chosen->doubt - later->doubt >= CLEAR) {
            verdict.displaced = verdict.chosen;
            verdict.chosen = later;
        }
    const struct reading *const chosen = verdict.chosen;
    for (const struct reading *later = chosen + 1; later < end; later++)
        if (later->readable && later->doubt <= chosen->doubt &&
            (!verdict.rival || later->doubt < verdict.rival->doubt))
            verdict.rival = later;
    const struct reading *const rival = verdict.rival;
    /* What is against the first reading must favour a single other. */
    const bool tied = rival && verdict.displaced && objects(verdict.displaced, IMPLAUSIBLE) &&
                      !objects(verdict.displaced, POINT_NUMBER) &&
                      rival->first >= chosen->first + shape_required(all->shape);
    const bool sound =
        chosen->readable || objects(chosen, MAYBE_NUMBER) || objects(chosen, MAYBE_CODE);
    verdict.refused = fatal_objection(chosen) || tied ||
                      (sound && rival && chosen->doubt - rival->doubt >= UNSURE) ||
                      (all->header->verdict == HEADER_OTHER_KIND && !all->given);
    return verdict;
}

/* -n is advice only where it would give the same as -c. */
static const char *or_named(const struct readings *all, const struct reading *reading)
{
    return reading->first == 1 && all->at[0].first == 0 && reading->layout.source == FROM_RECORD &&
                   all->at[0].whole
               ? "-n, or "
               : "";
}

static void refuse_other_kind(const struct readings *all, const struct reading *chosen,
                              struct reason *reason)
{
    const int *const column = all->header->column;
    const bool may_be_angles = all->shape->kind == KIND_GEO && all->header->by_position &&
                               chosen->readable &&
                               chosen->first == (column[0] < column[1] ? column[0] : column[1]);
    const char *const start = "the header names other coordinates than this tool reads";
    if (!may_be_angles)
        reason_set(reason, "%s; check the order of the tools, or name the fields with -c", start);
    else
        reason_set(reason, "%s; if they are angles, use -c %s%s", start,
                   reading_fields(chosen).text,
                   objects(chosen, OTHER_ORDER) ? " --lonlat"
                                                : ", and --lonlat if the longitude is first");
}

void verdict_refusal(const struct readings *all, const struct verdict *verdict,
                     struct reason *reason)
{
    const struct reading *const chosen = verdict->chosen, *const rival = verdict->rival;
    const struct field_list own = reading_fields(chosen);
    if (fatal_objection(chosen))
        reason_set(reason, "fields %s %s; %s", own.text, fatal_objection(chosen)->phrase,
                   fatal_objection(chosen)->cure);
    else if (all->header->verdict == HEADER_OTHER_KIND)
        refuse_other_kind(all, chosen, reason);
    else
        reason_set(
            reason, "fields %s %s; use %s-c %s if the point is there, or else -c %s%s", own.text,
            worst_objection(chosen, rival) ? worst_objection(chosen, rival)->phrase
                                           : "are not the only ones that could hold the point",
            or_named(all, rival), reading_fields(rival).text, own.text,
            objects(chosen, OTHER_ORDER) ? " and the other axis order" : "");
}

/* Surplus fields may stand before the point, and not after it, if the names also fit further right.
 */
static bool may_be_shifted(const struct readings *all, const struct reading *chosen)
{
    enum { FAR_ROUGHER = 3 };
    const int decimals = run_decimals(all->fields, chosen->first);
    for (const struct reading *it = chosen + 1; it < all->at + all->count; it++) {
        const int own = run_decimals(all->fields, it->first);
        if (it->readable && !objects(it, IMPLAUSIBLE) && own > decimals - FAR_ROUGHER &&
            (own >= 0 || decimals < 0) &&
            run_length(all->fields, all->header->run_end + it->first - chosen->first) > 0)
            return true;
    }
    return false;
}

/* The header was no guide, and something else could have been read. */
static bool is_unguided(const struct readings *all, const struct reading *chosen)
{
    if (chosen->layout.source == FROM_HEADER)
        return !all->given &&
               (chosen->layout.column[0] != all->header->column[0] ||
                (header_is_short(all->header, all->fields) && may_be_shifted(all, chosen)));
    return !all->given && all->names &&
           (objects(chosen, NAMED_OTHERWISE) || chosen->run > shape_required(all->shape) ||
            all->at[all->count - 1].first >= chosen->first + all->shape->count);
}

static bool lies_in_area(const struct shape *shape, const struct reading *reading)
{
    bool is_held = shape->kind != KIND_GEO;
    if (!reading->readable)
        return false;
    for (int i = 0; i < shape->area->count && !is_held; i++)
        is_held = box_holds(shape->area->at[i], reading->record.value[0], reading->record.value[1]);
    return is_held && is_plausible(reading_plausibility(reading, false));
}

/* A point lies in the area of the job's systems only if the whole number before it is its name. */
static bool is_surely_numbered(const struct readings *all, const struct verdict *verdict)
{
    const struct reading *const chosen = verdict->chosen, *const displaced = verdict->displaced;
    return all->shape->area && displaced->whole && chosen->first == displaced->first + 1 &&
           lies_in_area(all->shape, chosen) && !lies_in_area(all->shape, displaced);
}

void verdict_remark(const struct input *input, const struct readings *all,
                    const struct verdict *verdict)
{
    const struct reading *const chosen = verdict->chosen, *const rival = verdict->rival,
                                *const displaced = verdict->displaced;
    const struct field_list own = reading_fields(chosen);
    const bool is_doubtful = rival || objects(chosen, NAMED_OTHERWISE) ||
                             objects(chosen, WHOLE_START) || chosen->layout.source == FROM_HEADER;
    /* A numbered point's second coordinate and its height are seldom a rival. */
    const bool is_numbered =
        displaced && objects(displaced, POINT_NUMBER) && !objects(chosen, DWARFED);
    const int tolerated = is_numbered && rival && rival->first == chosen->first + 1 ? HINT : 0;
    if (rival && rival->doubt < chosen->doubt - tolerated)
        input_warning(input,
                      "reading fields %s, though they %s; if the point is in fields %s, use %s-c "
                      "%s, and if not, -c %s",
                      own.text, worst_objection(chosen, rival)->phrase, reading_fields(rival).text,
                      or_named(all, rival), reading_fields(rival).text, own.text);
    else if (displaced && !objects(displaced, BEFORE_ITS_NAMES) &&
             !objects(displaced, NO_HEMISPHERE) && all->shape->kind != KIND_PAIRS &&
             !is_surely_numbered(all, verdict))
        input_note(input, "reading fields %s, because fields %s %s (%s-c %s ends this note)",
                   own.text, reading_fields(displaced).text,
                   worst_objection(displaced, chosen)->phrase, or_named(all, chosen), own.text);
    else if (is_unguided(all, chosen))
        input_notice(
            input, is_doubtful,
            "the header does not say where the point is; reading fields %s (choose with -c)",
            own.text);
    else if (objects(chosen, WHOLE_START))
        input_warning(input, "reading fields %s, though they %s (choose with -n or -c)", own.text,
                      EVIDENCE[WHOLE_START].phrase);
}
