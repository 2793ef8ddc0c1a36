#include "layout/readings.h"

#include "text/lookalike.h"
#include "text/pair.h"

#include <stdio.h>

static void measure(struct reading *it, const struct fields *fields, const struct shape *shape)
{
    struct pair pair;
    for (int i = 0; i < 3; i++) {
        it->size[i] = field_size(fields, it->first + i);
        it->decimals[i] = field_decimals(fields, it->first + i);
    }
    it->run = run_length(fields, it->first);
    it->whole = run_starts_whole(fields, it->first);
    it->plain = !shape_reads_angles(shape) ||
                !pair_read(fields, it->first, PAIR_ADJACENT, shape->angles, &pair) ||
                pair_is_plain(&pair);
    it->start = shape->kind != KIND_PAIRS && it->plain ? run_judge(fields, it->first, shape)
                                                       : RUN_COORDINATE;
}

/* The axis of the tool's coordinate number `place`. One that stands alone is a height. */
static int axis_at(int place, int count, bool swapped)
{
    if (count == 1)
        return 2;
    return swapped && place < 2 ? 1 - place : place;
}

/* `column` is in the tool's order; `swapped` if that has the second axis first. */
static void add(struct readings *all, enum layout_source source, const int *column, int count,
                int shift, bool swapped)
{
    struct reading *reading = &all->at[all->count++];
    struct layout *layout = &reading->layout;
    struct reason unsaid;
    *layout = (struct layout){.shape = *all->shape,
                              .source = source,
                              .separator = all->fields->separator,
                              .cells = source == FROM_HEADER ? all->header->cells : 0};
    for (int axis = 0; axis < MOST_COORDINATES; axis++)
        layout->column[axis] = NO_COLUMN;
    for (int i = 0; i < count; i++)
        layout->column[axis_at(i, count, swapped)] =
            column[i] == NO_COLUMN ? NO_COLUMN : column[i] + shift;
    /* In an NMEA sentence the next field is the quality of the fix. */
    if (source == FROM_RECORD && all->shape->angles == ANGLES_NMEA && all->shape->optional_height)
        layout->column[2] = NO_COLUMN;
    if (layout->column[2] == NO_COLUMN)
        layout->height = HEIGHT_NONE;
    else
        layout->height = source == FROM_RECORD ? HEIGHT_MAYBE : HEIGHT_COLUMN;
    reading->first = layout_first_column(layout);
    reading->readable = record_read(layout, all->fields, &reading->record, &unsaid);
    measure(reading, all->fields, all->shape);
}

static bool is_number(const struct fields *fields, int index)
{
    struct number number;
    return number_parse(fields_text(fields, index), &number);
}

/* A decimal number, or a whole one with at most a name before it: "Survey phase 2" is a title. */
static bool is_lone_height(const struct fields *fields, int index)
{
    return is_number(fields, index) && run_length(fields, index) == 1 &&
           (!run_starts_whole(fields, index) || (index <= 1 && index == fields->count - 1));
}

/* A point starts here, or something that is never a name. Before just two numbers, N/A more likely
 * stands for a coordinate than for a code. */
static bool starts_point(const struct fields *fields, const struct shape *shape, int index)
{
    struct pair pair;
    const struct span text = fields_text(fields, index);
    if (shape_reads_angles(shape) && pair_read(fields, index, PAIR_ADJACENT, shape->angles, &pair))
        return true;
    const int run = span_has_digit(text) ? run_length(fields, index) : 0;
    if (shape->angles == ANGLES_NMEA)
        return false;
    return run >= (shape->kind == KIND_HEIGHT ? 2 : shape_required(shape)) ||
           resembles_coordinate(text) || (run > 1 && !is_number(fields, index + 1)) ||
           (ends_in_decimal(text) && run_length(fields, index + 1) > 0) ||
           (means_no_value(text) && run_length(fields, index + 1) == 2);
}

/* A comment that does not line up still tells which of two neighbours comes first. */
static void list_by_form(struct readings *all)
{
    static const int in_a_row[MOST_COORDINATES] = {0, 1, 2, 3, 4, 5};
    const struct shape *shape = all->shape;
    const struct header *header = all->header;
    const int apart = header->verdict == HEADER_FOUND && header->commented
                          ? header->column[0] - header->column[1]
                          : 0;
    const bool swapped = apart == 1 || (shape_is_swapped(shape) && apart != -1);
    for (int i = shape->named;
         i < all->fields->count && i < FIELD_LIMIT && all->count < MOST_READINGS; i++) {
        const bool alone = shape->kind == KIND_HEIGHT && is_lone_height(all->fields, i) &&
                           (all->count == 0 || run_starts_whole(all->fields, i - 1));
        if (i + 1 != shape->other_field && (alone || starts_point(all->fields, shape, i)))
            add(all, FROM_RECORD, in_a_row, alone ? 1 : shape->count, i, swapped);
    }
}

/* A name of two words between blanks, or a column with no name, moves the fields against the
 * header. Then it gives their order and their distances, but not their place. */
static void list_by_pattern(struct readings *all)
{
    const struct header *header = all->header;
    const bool delimited = header->separator != BLANKS && all->fields->separator != BLANKS;
    add(all, FROM_HEADER, header->column, all->shape->count, 0, false);
    const int named = all->at[0].first,
              last = delimited ? named + all->fields->count - header->cells : all->fields->count;
    all->count = 0;
    for (int i = delimited ? named : all->shape->named;
         i <= last && i < FIELD_LIMIT / 2 && all->count < MOST_READINGS; i++)
        if (starts_point(all->fields, all->shape, i))
            add(all, FROM_HEADER, header->column, all->shape->count, i - named, false);
    if (all->count == 0)
        add(all, FROM_HEADER, header->column, all->shape->count, 0, false);
}

bool header_is_short(const struct header *header, const struct fields *fields)
{
    int count = fields->count;
    while (count > 0 && span_is_empty(fields->at[count - 1].text))
        count--;
    return count > header->cells && (fields->separator != BLANKS || is_number(fields, count - 1));
}

int readings_name_column(const struct readings *all)
{
    return all->shape->finds_names && all->names ? header_name_cell(all->names, all->fields) : 0;
}

static bool header_counts(const struct readings *all)
{
    const bool starts_with_name = all->shape->named && readings_name_column(all) == 0;
    for (int axis = 0; axis < all->shape->count && starts_with_name; axis++)
        if (all->header->column[axis] == 0)
            return false;
    return all->header->verdict == HEADER_FOUND && (all->names || !all->header->weak);
}

/* Whether the coordinates stand under their names, and have not moved against them. */
static bool header_gives_places(const struct readings *all)
{
    const bool is_delimited = all->fields->separator != BLANKS;
    if (all->names)
        return true;
    if (all->shape->kind == KIND_HEIGHT)
        return is_delimited || run_length(all->fields, all->header->column[2]) == 1;
    return is_delimited && all->header->separator != BLANKS &&
           !header_is_short(all->header, all->fields);
}

void readings_list(struct readings *all)
{
    const struct shape *shape = all->shape;
    const struct header *header = all->header;
    const bool by_header = header_counts(all), lone = shape->kind == KIND_HEIGHT;

    all->count = 0;
    all->given = shape->column_count > 0 || (by_header && header_gives_places(all));
    if (shape->column_count > 0)
        add(all, FROM_USER, shape->column, shape->column_count, 0, shape_is_swapped(shape));
    else if (all->given)
        add(all, FROM_HEADER, header->column, shape->count, 0, false);
    else if (by_header && !lone)
        list_by_pattern(all);
    /* A comment may hold the right words by chance. */
    if (all->count == 1 && all->at[0].layout.source == FROM_HEADER && header->weak &&
        all->at[0].run == 0 && !all->at[0].readable)
        all->count = all->given = false;
    if (all->count == 0)
        list_by_form(all);
}

enum plausibility reading_plausibility(const struct reading *reading, bool exchanged)
{
    const struct shape *shape = &reading->layout.shape;
    double value[MOST_COORDINATES];
    memcpy(value, reading->record.value, sizeof value);
    value[0] = reading->record.value[exchanged];
    value[1] = reading->record.value[!exchanged];
    return shape->judge ? shape->judge(shape->job, value) : LIKELY;
}

struct field_list reading_fields(const struct reading *reading)
{
    const struct layout *layout = &reading->layout;
    struct field_list list = {""};
    for (int i = 0; i < layout->shape.count; i++) {
        const int axis = axis_at(i, MOST_COORDINATES, shape_is_swapped(&layout->shape));
        const int field =
            reading->readable ? reading->record.place[axis].first : layout->column[axis];
        const size_t length = strlen(list.text);
        if (field != NO_COLUMN)
            snprintf(list.text + length, sizeof list.text - length, "%s%d", length ? "," : "",
                     field + 1);
    }
    return list;
}
