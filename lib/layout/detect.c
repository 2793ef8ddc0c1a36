#include "layout/detect.h"

#include "layout/locate.h"
#include "layout/lookalike.h"
#include "layout/runs.h"
#include "layout/separator.h"

static void swap_first_two(struct layout *layout)
{
    const int first = layout->column[0];
    layout->column[0] = layout->column[1];
    layout->column[1] = first;
}

static void from_user(struct layout *layout)
{
    const struct shape *shape = &layout->shape;
    layout->source = FROM_USER;
    memcpy(layout->column, shape->column, (size_t)shape->column_count * sizeof *shape->column);
    if (shape->kind == KIND_HEIGHT && shape->column_count == 1) {
        layout->column[2] = layout->column[0];
        layout->column[0] = NO_COLUMN;
    }
    if (shape->swapped)
        swap_first_two(layout);
    layout->height = layout->column[2] == NO_COLUMN ? HEIGHT_NONE : HEIGHT_COLUMN;
}

static void from_location(struct layout *layout, const struct location *location)
{
    layout->source = FROM_RECORD;
    layout->height = HEIGHT_MAYBE;
    if (location->height_alone) {
        layout->column[2] = location->first;
        return;
    }
    for (int axis = 0; axis < layout->shape.count; axis++)
        layout->column[axis] = location->first + axis;
    if (layout->shape.swapped)
        swap_first_two(layout);
}

static void from_header(struct layout *layout, const struct header *header, int shift)
{
    layout->source = FROM_HEADER;
    layout->cells = header->cells;
    for (int axis = 0; axis < layout->shape.count; axis++)
        if (header->column[axis] != NO_COLUMN)
            layout->column[axis] = header->column[axis] + shift;
    layout->height = layout->column[2] == NO_COLUMN ? HEIGHT_NONE : HEIGHT_COLUMN;
    if (layout->shape.kind != KIND_PAIRS && layout->shape.count > 3 &&
        layout->column[3] == NO_COLUMN)
        layout->column[3] = layout->column[2] + 1;
}

/* Between blanks a name of two words, in the header or the record, moves every column after it. So
 * the header gives the order, and the record must agree about the place. */
static enum detection from_blank_header(const struct clues *clues, const struct fields *fields,
                                        struct layout *layout, struct reason *reason)
{
    struct location location;
    struct record record;
    const struct shape *shape = clues->shape;
    const bool same_count = fields->count == clues->header->cells;
    from_header(layout, clues->header, 0);
    const int named = layout_first_column(layout);
    if (shape->kind == KIND_HEIGHT)
        return same_count || run_length(fields, named) == 1 ? DETECTED : DETECTED_NOTHING;
    const bool readable = record_read(layout, fields, &record, reason);
    if (locate_coordinates(fields, shape, shape->named, &location, reason) != DETECTED ||
        location.first == named)
        return DETECTED;
    if (readable &&
        (same_count || (location.first < named && run_starts_whole(fields, location.first))))
        return DETECTED;
    if (readable) {
        reason_set(reason, "the header's words do not line up with the fields of this record; name "
                           "the coordinate fields with -c");
        return DETECTED_AMBIGUOUS;
    }
    /* A damaged record under a sound header must not move the columns. */
    if (!same_count)
        from_header(layout, clues->header, location.first - named);
    return DETECTED;
}

static void notice_header(const struct header *header, const struct layout *layout,
                          const struct fields *fields, struct reason *notice)
{
    const struct shape *shape = &layout->shape;
    const int after = layout->column[layout->column[1] > layout->column[0]] + 1;
    if (shape->kind == KIND_GEO && header->in_radians && shape->angles == ANGLES_DEG)
        reason_set(notice, "the header says radians or grads, but the angles are read as degrees "
                           "(see --in-angles)");
    else if (shape->kind == KIND_GEO && header->in_feet)
        reason_set(notice, "the header says feet, but the heights are read as metres (vshift "
                           "in_units=ft converts them)");
    else if (header->repeats)
        reason_set(notice,
                   "the header names a coordinate twice; reading from field %d (-c chooses)",
                   layout_first_column(layout) + 1);
    else if (shape->kind == KIND_GRID && header->by_position && !shape->swapped)
        reason_set(notice,
                   "the header's X and Y do not say which is the easting; taking field %d "
                   "(--ne takes the other)",
                   layout->column[0] + 1);
    else if (shape->optional_height && layout->height == HEIGHT_NONE &&
             run_length(fields, after) > 0)
        reason_set(notice,
                   "the header names no height, so heights count as 0 and field %d is kept "
                   "(-c chooses)",
                   after + 1);
}

static enum detection without_header(const struct clues *clues, const struct fields *fields,
                                     struct layout *layout, struct reason *reason,
                                     struct reason *notice)
{
    struct location location;
    const int from = clues->time_fields > 0 ? clues->time_fields : clues->shape->named;
    const enum detection found = locate_coordinates(fields, clues->shape, from, &location, reason);
    if (found != DETECTED)
        return found;
    from_location(layout, &location);
    if (location.point_number)
        reason_set(notice,
                   "taking field %d for a point number (-n or -c says so without this notice)",
                   location.first);
    else if (location.doubtful)
        reason_set(notice, "taking field %d for a coordinate (if it is a point number, use -n)",
                   location.first + 1);
    return DETECTED;
}

static bool header_applies(const struct clues *clues)
{
    const struct header *header = clues->header;
    if (header->verdict != HEADER_FOUND)
        return false;
    for (int axis = 0; axis < clues->shape->count && clues->shape->named; axis++)
        if (header->column[axis] == 0)
            return false;
    return true;
}

enum detection detect_layout(const struct clues *clues, struct span line, struct fields *fields,
                             struct layout *layout, struct reason *reason, struct reason *notice)
{
    const struct header *header = clues->header;
    const bool by_header = header_applies(clues);
    if (by_header && header->separator != BLANKS)
        fields_split(fields, line, header->separator);
    if (!by_header || header->separator == BLANKS || fields->count < 2)
        fields_split_by_guess(fields, line);
    *layout = (struct layout){.shape = *clues->shape, .separator = fields->separator};
    for (int axis = 0; axis < MOST_COORDINATES; axis++)
        layout->column[axis] = NO_COLUMN;

    if (clues->shape->column_count > 0) {
        from_user(layout);
        return DETECTED;
    }
    if (by_header) {
        enum detection found = DETECTED;
        if (header->separator == BLANKS || fields->separator == BLANKS)
            found = from_blank_header(clues, fields, layout, reason);
        else
            from_header(layout, header, 0);
        if (found == DETECTED)
            notice_header(header, layout, fields, notice);
        if (found != DETECTED_NOTHING)
            return found;
        layout->column[2] = NO_COLUMN;
    }
    const enum detection found = without_header(clues, fields, layout, reason, notice);
    if (found == DETECTED_NOTHING || header->verdict != HEADER_OTHER_KIND)
        return found;
    reason_set(reason,
               "the header names other coordinates than this tool reads; check the order "
               "of the tools, or name the fields with -c%s",
               clues->shape->kind == KIND_GEO ? " (--lonlat takes X for the longitude)" : "");
    return DETECTED_AMBIGUOUS;
}
