#include "layout/last_line.h"

#include "io/notice.h"
#include "layout/column_names.h"

#include <limits.h>

enum { UNSEEN = INT_MAX };

int number_detail(struct span text)
{
    int runs = 0;
    size_t length = 0;
    for (const char *p = text.start; p < text.end; p++) {
        if (!is_digit(*p))
            continue;
        const bool starts_run = p == text.start || !is_digit(p[-1]);
        runs += starts_run;
        length = starts_run ? 1 : length + 1;
    }
    return detail_of(runs, length);
}

static struct span text_at(const struct fields *fields, struct place place)
{
    return (struct span){fields->at[place.first].text.start, fields->at[place.last].text.end};
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

static bool has_same_ending(const struct least *least, struct span line)
{
    return least->mark_from_end > 0 && (size_t)least->mark_from_end <= span_length(line) &&
           line.end[-least->mark_from_end] == least->mark;
}

static void lower(struct least *least, const struct fields *fields, const struct record *record)
{
    least->fields = smaller(least->fields, fields->count);
    for (int axis = 0; axis < MOST_COORDINATES; axis++)
        if (record->place[axis].first != NO_COLUMN)
            least->detail[axis] =
                smaller(least->detail[axis], number_detail(text_at(fields, record->place[axis])));
    if (least->fields <= least->height_field || !has_same_ending(least, fields->line))
        least->mark_from_end = 0;
}

/* The axis whose value ends the line, or NO_COLUMN. */
static int last_axis(const struct fields *fields, const struct record *record)
{
    for (int axis = 0; axis < MOST_COORDINATES; axis++)
        if (record->place[axis].last == fields->count - 1)
            return axis;
    return NO_COLUMN;
}

struct least least_of(const struct fields *fields, const struct record *record,
                      const struct fields *names)
{
    const struct place *const place = record->place;
    const int last = fields->count - 1;
    const bool is_height = names ? is_height_role(column_name_of(fields_text(names, last)).role)
                                 : last == place[place[1].first > place[0].first].last + 1;
    struct least least = {.fields = fields->count, .height_field = is_height ? last : NO_COLUMN};
    struct number height;
    if (is_height && last_axis(fields, record) == NO_COLUMN &&
        number_parse(fields->at[last].text, &height)) {
        least.mark = (unsigned char)height.mark;
        least.mark_from_end = height.decimals + 1;
    }
    for (int axis = 0; axis < MOST_COORDINATES; axis++)
        least.detail[axis] = UNSEEN;
    lower(&least, fields, record);
    return least;
}

/* The detail that the last field has in all earlier records; 0 if it is no coordinate. */
static int detail_expected(const struct least *least, const struct fields *fields,
                           const struct record *record)
{
    int axis = last_axis(fields, record);
    const struct span text = fields->at[fields->count - 1].text;
    if (axis == NO_COLUMN && fields->count - 1 == least->height_field &&
        (span_is_empty(text) || is_digit(*text.start) || *text.start == '-')) {
        if (least->mark_from_end > 0)
            return smaller(detail_of(2, (size_t)least->mark_from_end - 1), least->detail[1]);
        axis = record->lacks_height ? 2 : NO_COLUMN;
    }
    if (axis == NO_COLUMN || least->detail[axis] == UNSEEN)
        return 0;
    /* Whoever leaves out final zeros does so in the coordinate beside it too. */
    return smaller(least->detail[axis], least->detail[axis == 0 ? 1 : axis - 1]);
}

/* A blank or a quote after a number shows that it is whole. */
static bool ends_in_short_number(const struct least *least, const struct fields *fields,
                                 const struct record *record)
{
    const int axis = last_axis(fields, record), last = fields->count - 1;
    const struct span text =
        text_at(fields, axis == NO_COLUMN ? (struct place){last, last} : record->place[axis]);
    return text.end == fields->line.end &&
           number_detail(text) < detail_expected(least, fields, record);
}

void last_line_check(struct least *least, const struct input *input, const struct fields *fields,
                     const struct record *record)
{
    const bool lacks_fields = fields->count < least->fields;
    if (line_is_unended(input->lines, fields->line) &&
        (lacks_fields || ends_in_short_number(least, fields, record)))
        warning_at(input, input->line_number,
                   "the file seems to be cut short, because this last line has no line end and "
                   "fewer %s than all before it; copy the file again or, if it is whole, add a "
                   "line end",
                   lacks_fields ? "fields" : "decimals");
    lower(least, fields, record);
}
