#include "filter/quick.h"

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
    if (!(placement->writes >> result & 1))
        result = -1;
    plan->column[plan->count++] =
        (struct quick_column){skip, axis, result, is_angle ? (axis ? 360 : 90) : DBL_MAX};
}

void quick_prepare(struct quick_plan *plan, const struct layout *layout,
                   const struct record *record, const struct placement *placement)
{
    const struct shape *shape = &layout->shape;
    const bool guessed = layout->source == FROM_RECORD;
    *plan = (struct quick_plan){
        .separator = layout->separator,
        .mark = (char)(layout->mark ? layout->mark : '\r'),
        .angles = layout_reads_angles(layout),
        .checks_names = layout->source != FROM_USER,
        .numeric = layout->numeric | shape->named,
        .lacks_height = record->lacks_height,
        .appends = record->lacks_height && placement->moved == 3,
        .stands_alone = (guessed && layout->column[0] == NO_COLUMN) ||
                        (record->lacks_height && layout->height == HEIGHT_MAYBE),
    };
    plan->allows_whole = !plan->angles && (layout->starts_whole || layout->source == FROM_USER);
    plan->usable = layout->plain && shape->angles == ANGLES_DEG &&
                   has_usual_height(layout, record) && plan->mark != plan->separator &&
                   plan->separator != SEVERAL && !shape->only && !placement->appends &&
                   !strpbrk(shape->comments, "0123456789-\"");
    for (const char *p = shape->comments; *p; p++)
        plan->comments[(unsigned char)*p] = true;
    for (int field = 0, next = 0; field < FIELD_ROOM; field++)
        for (int axis = 0; axis < shape->count - record->lacks_height; axis++)
            if (layout->column[axis] == field) {
                add_column(plan, layout, axis, field - next, placement);
                next = field + 1;
            }
    plan->bare = plan->separator == BLANKS && !plan->appends;
    for (int i = 0; i < plan->count; i++)
        plan->bare &= plan->column[i].skip == 0 && plan->column[i].result >= 0;
    /* Angles that stand apart may have hemisphere columns beside them. */
    const int apart = layout->column[0] - layout->column[1];
    plan->usable &= !plan->angles || apart == 1 || apart == -1;
    for (int c = 0; c < 256; c++)
        plan->stops[c] = c >= 0x80 || c == plan->separator || is_one_of((char)c, "\n\".,") ||
                         (c == '\t' && plan->separator == BLANKS);
}
