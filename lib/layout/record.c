#include "layout/record.h"

#include "layout/lookalike.h"
#include "layout/runs.h"
#include "text/pair.h"

#include <math.h>

struct reading {
    const struct layout *layout;
    const struct fields *fields;
    struct record *record;
    struct reason *reason;
};

static bool refuse(const struct reading *reading, int index, const char *complaint)
{
    return reason_about_field(reading->reason, reading->fields, index, complaint);
}

static bool explain(const struct reading *reading, int index, bool as_angle)
{
    const struct span text = fields_text(reading->fields, index);
    if (index >= reading->fields->count)
        return refuse(reading, index,
                      reading->layout->settled
                          ? "is missing; the line does not fit the file's first record"
                          : "is missing; too few coordinates (a title with numbers needs --skip)");
    if (span_is_empty(text))
        return refuse(reading, index, "is empty, where a coordinate is needed");
    if (has_thousands_groups(text))
        return refuse(reading, index, "has thousands separators; save the file without them");
    if (as_angle && reading->layout->shape.angles == ANGLES_FIELDS)
        return refuse(reading, index, "does not start degrees, minutes and seconds");
    return refuse(reading, index, as_angle ? "is not an angle" : "is not a number");
}

static bool note_mark(const struct reading *reading, int index, const struct number *number)
{
    struct record *record = reading->record;
    if (!number->mark)
        return true;
    if (record->mark && record->mark != number->mark)
        return refuse(reading, index, "has another decimal mark than the other coordinates");
    record->mark = number->mark;
    record->mark_proven |= !number->grouped;
    return true;
}

static bool read_number(const struct reading *reading, int axis, int index)
{
    struct number number;
    if (!number_parse(fields_text(reading->fields, index), &number))
        return explain(reading, index, false);
    if (!isfinite(number.value))
        return refuse(reading, index, "is too large");
    reading->record->value[axis] = number.value;
    reading->record->place[axis] = (struct place){index, index};
    return note_mark(reading, index, &number);
}

/* For two angles that are not in one notation: fine where the user or a header chose the fields. */
static bool read_halves(const struct reading *reading, int first, int second, struct pair *pair)
{
    const enum angle_format format = reading->layout->shape.angles;
    if (!pair_read_half(reading->fields, first, format, &pair->at[0]))
        return explain(reading, first, true);
    second = second == PAIR_ADJACENT ? pair->at[0].last + 1 : second;
    if (second <= pair->at[0].last ||
        !pair_read_half(reading->fields, second, format, &pair->at[1]))
        return explain(reading, second, true);
    if (reading->layout->source == FROM_RECORD || pair->at[0].last > first ||
        pair->at[1].last > second)
        return refuse(reading, second, "is not in the notation of the angle before it");
    return true;
}

/* A lone letter after two plain numbers may be a code, or a hemisphere that would change a sign. */
static bool check_stray_hemisphere(const struct reading *reading, const struct pair *pair)
{
    const struct fields *fields = reading->fields;
    struct placed_angle half;
    for (int i = 0; i < 2; i++) {
        if (pair->at[i].angle.last.mark &&
            !is_hemisphere_letter(fields_text(fields, pair->at[i].last + 1)))
            continue;
        if (!pair_read_half(fields, pair->at[i].first, reading->layout->shape.angles, &half) ||
            !half.angle.hemisphere || half.last <= pair->at[i].last)
            continue;
        const bool next_to_it = half.last == pair->at[i].last + 1 && half.last != pair->at[1].first;
        const bool is_latitude =
            (i == 0) == (reading->layout->column[0] < reading->layout->column[1]);
        if (next_to_it
                ? is_latitude_letter(half.angle.hemisphere) == is_latitude
                : i == 0 && (!reading->layout->plain || run_length(fields, half.last + 1) > 0))
            return refuse(
                reading, half.last,
                "may be a hemisphere, but the other angle has none; mark both or neither");
    }
    return true;
}

static bool find_angles(const struct reading *reading, struct pair *pair)
{
    const struct fields *fields = reading->fields;
    const int *column = reading->layout->column;
    int first = column[column[1] < column[0]], second = column[column[1] > column[0]];
    if (second == first + 1) {
        second = PAIR_ADJACENT;
    } else if (second == first + 2 && is_hemisphere_letter(fields_text(fields, first - 1)) &&
               is_hemisphere_letter(fields_text(fields, second - 1)) &&
               !is_hemisphere_letter(fields_text(fields, second + 1))) {
        first--;
        second--;
    }
    if (!pair_read(fields, first, second, reading->layout->shape.angles, pair))
        return read_halves(reading, first, second, pair);
    return pair->at[0].angle.hemisphere || check_stray_hemisphere(reading, pair);
}

/* Which of the pair is the latitude: by the letters if there are any, else by the layout. */
static bool order_angles(const struct reading *reading, const struct pair *pair, int *latitude)
{
    const char left = pair->at[0].angle.hemisphere, right = pair->at[1].angle.hemisphere;
    const int expected = reading->layout->column[1] < reading->layout->column[0];
    if (left && right && is_latitude_letter(left) == is_latitude_letter(right))
        return refuse(reading, pair->at[1].first, "is on the same axis as the angle before it");
    *latitude = left ? !is_latitude_letter(left) : right ? is_latitude_letter(right) : expected;
    reading->record->exchanged = *latitude != expected;
    return true;
}

/* `extra` becomes the number of fields by which later columns have moved. */
static bool read_angles(const struct reading *reading, int *extra)
{
    const struct layout *layout = reading->layout;
    struct pair pair = {0};
    int latitude = 0;
    if (!find_angles(reading, &pair) || !order_angles(reading, &pair, &latitude))
        return false;
    for (int axis = 0; axis < 2; axis++) {
        const struct placed_angle *placed = &pair.at[axis ^ latitude];
        if (placed->angle.problem)
            return refuse(reading, placed->first, placed->angle.problem);
        if (layout->shape.kind == KIND_GEO && fabs(placed->angle.degrees) > (axis ? 360 : 90))
            return refuse(reading, placed->first,
                          axis ? "is a longitude beyond 360"
                               : "is a latitude beyond 90; check the order (--lonlat, -n, -c)");
        if (!note_mark(reading, placed->last, &placed->angle.last))
            return false;
        reading->record->value[axis] = placed->angle.degrees;
        reading->record->place[axis] = (struct place){placed->first, placed->last};
    }
    reading->record->plain = pair_is_plain(&pair);
    const bool adjacent =
        layout->column[0] - layout->column[1] == 1 || layout->column[1] - layout->column[0] == 1;
    *extra = adjacent ? pair.at[1].last - pair.at[0].first - 1 : 0;
    return true;
}

static bool read_optional_height(const struct reading *reading, int index)
{
    const struct layout *layout = reading->layout;
    const struct span text = fields_text(reading->fields, index);
    struct record *record = reading->record;
    struct number number;
    bool present = number_parse(text, &number) || resembles_height(text);
    if (layout->height == HEIGHT_NONE) {
        present = false;
    } else if (layout->height == HEIGHT_CODES) {
        if (number_parse(text, &number) && reading->fields->count <= layout->cells)
            return refuse(reading, index,
                          "is a number where the first record has a code; name the fields with -c");
        present &= reading->fields->count > layout->cells;
    } else if (span_is_empty(text)) {
        record->height_column = index;
        if (index < reading->fields->count)
            record->place[2] = (struct place){index, index};
    } else if (layout->height == HEIGHT_COLUMN) {
        present |= layout->separator != BLANKS || layout->source == FROM_USER;
    }
    record->lacks_height = !present;
    return !present || read_number(reading, 2, index);
}

/* 1,234 alone could be a thousand or so; it counts as a decimal only where the file says so. */
static bool check_mark(const struct reading *reading)
{
    const struct record *record = reading->record;
    const struct layout *layout = reading->layout;
    char expected = layout->mark;
    if (!expected && layout->separator == ',')
        expected = '.';
    if (!record->mark || !expected || record->mark == expected || record->mark_proven)
        return true;
    return reason_set(reading->reason,
                      "the %s may group thousands here; save the file with one decimal mark",
                      record->mark == ',' ? "comma" : "point");
}

bool record_read(const struct layout *layout, const struct fields *fields, struct record *record,
                 struct reason *reason)
{
    const struct reading reading = {layout, fields, record, reason};
    const struct shape *shape = &layout->shape;
    const bool angles = layout_reads_angles(layout);
    int extra = 0;
    *record = (struct record){.height_column = NO_COLUMN, .plain = true};
    for (int axis = 0; axis < MOST_COORDINATES; axis++)
        record->place[axis] = (struct place){NO_COLUMN, NO_COLUMN};
    if (angles && !read_angles(&reading, &extra))
        return false;
    for (int axis = angles ? 2 : 0; axis < shape->count; axis++) {
        const int column = layout->column[axis];
        const int index = column + (column > layout->column[0] ? extra : 0);
        if (axis == 2 && shape->optional_height) {
            if (!read_optional_height(&reading, index))
                return false;
        } else if (column != NO_COLUMN && !read_number(&reading, axis, index)) {
            return false;
        }
    }
    return check_mark(&reading);
}
