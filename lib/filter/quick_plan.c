#include "filter/quick.h"

#include "text/pair.h"

static bool has_usual_height(const struct layout *layout, const struct record *record)
{
    if (!layout->shape.optional_height)
        return true;
    if (!record->lacks_height)
        return layout->height != HEIGHT_CODES;
    return layout->height == HEIGHT_NONE || layout->height == HEIGHT_MAYBE;
}

static void add_column(struct quick_plan *plan, const struct layout *layout, int axis, int skip,
                       const struct placement *placement)
{
    const bool is_angle = layout->shape.kind == KIND_GEO && axis < 2;
    int filled = 0;
    for (int i = 0; i < plan->count; i++)
        filled += plan->column[i].axis < placement->moved;
    int result = axis < placement->moved ? placement->order[filled] : axis;
    if (placement->appends || !(placement->writes >> result & 1))
        result = -1;
    plan->column[plan->count++] =
        (struct quick_column){.skip = skip,
                              .axis = axis,
                              .result = result,
                              .detail = plan->least.detail[axis],
                              .decimals = plan->least.detail[axis] - detail_of(2, 0),
                              .limit = is_angle ? (axis ? 360 : 90) : DBL_MAX};
}

static bool learn_angle(struct quick_plan *plan, struct quick_column *column,
                        const struct layout *layout, const struct fields *fields,
                        struct place place)
{
    const struct field *first = &fields->at[place.first], *last = &fields->at[place.last];
    struct placed_angle placed;
    column->is_spelt = true;
    column->is_quoted = field_is_quoted(first);
    column->empty_cells = plan->appends ? 0 : cells_left_empty(layout, place);
    plan->trims |= column->empty_cells > 0;
    const bool fills_quotes =
        first == last && span_length(first->text) + 2 == span_length(first->outer);
    if ((column->is_quoted && (!fills_quotes || (!plan->appends && plan->added_count > 0))) ||
        !pair_read_half(fields, place.first, layout->shape.angles, &placed) ||
        placed.last != place.last ||
        !spelling_learn(&column->spelling, (struct span){first->outer.start, last->outer.end},
                        &placed.angle, layout->shape.angles))
        return false;
    const int runs = placed.angle.parts + (placed.angle.last.mark != 0);
    column->spelling.fewest_digits = column->detail - detail_of(runs, 0);
    return true;
}

static void add_columns(struct quick_plan *plan, const struct layout *layout,
                        const struct fields *fields, const struct record *record,
                        const struct placement *placement)
{
    const struct place *const place = record->place;
    for (int field = 0, next = 0; field < fields->count; field++)
        for (int axis = 0; axis < layout->shape.count - record->lacks_height; axis++) {
            if (place[axis].first != field)
                continue;
            add_column(plan, layout, axis, field - next, placement);
            next = place[axis].last + 1;
            plan->cells_after = layout->separator == BLANKS ? 0 : layout->cells - next;
            plan->least_after = plan->least.fields > next ? plan->least.fields - next : 0;
            if (plan->spelt && axis < 2)
                plan->usable &=
                    learn_angle(plan, &plan->column[plan->count - 1], layout, fields, place[axis]);
        }
    /* Angles that stand apart may have hemisphere columns beside them. */
    plan->usable &=
        !plan->angles || place[0].last + 1 == place[1].first || place[1].last + 1 == place[0].first;
}

static void add_new_fields(struct quick_plan *plan, const struct record *record,
                           const struct placement *placement)
{
    for (int i = 0; i < MOST_AXES; i++)
        if (placement->appends ? is_appended(placement, record, i)
                               : i == 2 && record->lacks_height && placement->moved == 3)
            plan->added[plan->added_count++] = placement->order[i];
}

void quick_prepare(struct quick_plan *plan, const struct reader *reader,
                   const struct placement *placement, const struct outline *reference)
{
    const struct layout *layout = &reader->layout;
    const struct record *record = &reader->record;
    const struct shape *shape = &layout->shape;
    const bool guessed = layout->source == FROM_RECORD;
    *plan = (struct quick_plan){
        .shape = &reader->shape,
        .reference = reference,
        .separator = layout->separator,
        .mark = (char)(layout->mark ? layout->mark : '\r'),
        .angles = layout_reads_angles(layout),
        .suspects = ~layout->numeric,
        .named = layout->source == FROM_USER ? UINT64_MAX : shape->named,
        .checks_start = layout->source != FROM_USER || !layout->starts_whole,
        .lacks_height = record->lacks_height,
        .appends = placement->appends,
        .stands_alone = (guessed && layout->column[0] == NO_COLUMN) ||
                        (record->lacks_height && layout->height == HEIGHT_MAYBE),
    };
    if (!reader->input->is_ended)
        plan->least = reader->cuts.least;
    plan->allows_whole = !plan->angles && layout->starts_whole;
    plan->spelt = plan->angles && (!record->plain || shape->angles != ANGLES_DEG);
    plan->trims = plan->lettered = is_lettered(placement, record);
    plan->usable = (layout->plain || !record->plain) && has_usual_height(layout, record) &&
                   plan->mark != plan->separator && plan->separator != SEVERAL &&
                   !strpbrk(shape->comments, "0123456789-\"");
    for (const char *p = shape->comments; *p; p++)
        plan->comments[(unsigned char)*p] = true;
    add_new_fields(plan, record, placement);
    add_columns(plan, layout, &reader->fields, record, placement);
    plan->bare =
        plan->separator == BLANKS && plan->added_count == 0 && !plan->spelt && !shape->only;
    for (int i = 0; i < plan->count; i++)
        plan->bare &= plan->column[i].skip == 0 && plan->column[i].result >= 0;
    for (int c = 0; c < 256; c++)
        plan->stops[c] = c >= 0x80 || c == plan->separator || is_one_of((char)c, "\n\".,") ||
                         (c == '\t' && plan->separator == BLANKS);
}
