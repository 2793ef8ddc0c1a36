#include "layout/last_line.h"

#include "io/notice.h"
#include "layout/column_names.h"

#include <limits.h>
#include <math.h>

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

static struct least least_of(const struct fields *fields, const struct record *record,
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

struct cut_watch cut_watch_start(const struct input *input, const struct fields *fields,
                                 const struct record *record, const struct fields *names)
{
    struct cut_watch watch = {.least = least_of(fields, record, names),
                              .first_line = input->line_number};
    memcpy(watch.first_detail, watch.least.detail, sizeof watch.first_detail);
    memcpy(watch.first_value, record->value, sizeof watch.first_value);
    return watch;
}

static int axis_beside(int axis)
{
    return axis == 0 ? 1 : axis - 1;
}

/* Whoever leaves out final zeros does so in every coordinate, so a short one beside `axis` is an
 * excuse. It lapses once enough lines have gone by, and sooner if they all have one form. */
static int detail_excused(const struct cut_watch *watch, int axis, unsigned long long line)
{
    enum { ENOUGH_ALIKE = 3, ENOUGH = 10 };
    const bool are_alike =
        memcmp(watch->least.detail, watch->first_detail, sizeof watch->least.detail) == 0;
    return line - watch->first_line < (are_alike ? ENOUGH_ALIKE : ENOUGH)
               ? watch->least.detail[axis_beside(axis)]
               : UNSEEN;
}

/* The detail that the last field has in all earlier records; 0 if it is no coordinate. */
static int detail_expected(const struct cut_watch *watch, const struct fields *fields,
                           const struct record *record, unsigned long long line)
{
    const struct least *least = &watch->least;
    int axis = last_axis(fields, record);
    const struct span text = fields->at[fields->count - 1].text;
    if (axis == NO_COLUMN && fields->count - 1 == least->height_field &&
        (span_is_empty(text) || is_digit(*text.start) || *text.start == '-')) {
        if (least->mark_from_end > 0)
            return smaller(detail_of(2, (size_t)least->mark_from_end - 1),
                           detail_excused(watch, 2, line));
        axis = record->lacks_height ? 2 : NO_COLUMN;
    }
    if (axis == NO_COLUMN || least->detail[axis] == UNSEEN)
        return 0;
    return smaller(least->detail[axis], detail_excused(watch, axis, line));
}

/* A whole number has no decimals to lose. It shows a cut only if the point lies near the first one
 * once digits are added, and if it is so large that this is no chance. */
static bool lacks_digits(const struct cut_watch *watch, const struct record *record, int axis)
{
    const double large = 1e4, near = 0.1;
    const int beside = axis_beside(axis);
    const double first = fabs(watch->first_value[axis]), value = fabs(record->value[axis]);
    if (first < large || value < 1 ||
        fabs(record->value[beside] - watch->first_value[beside]) >
            near * fmax(first, fabs(watch->first_value[beside])))
        return false;
    const double scale = pow(10, floor(log10((1 + near) * first / value)));
    return scale > 1 && (value + 1) * scale > (1 - near) * first;
}

/* What the line has too few of, or null. A blank or a quote after a number shows it to be whole. */
static const char *find_lack(const struct cut_watch *watch, const struct fields *fields,
                             const struct record *record, unsigned long long line)
{
    const int axis = last_axis(fields, record), last = fields->count - 1;
    const struct span text =
        text_at(fields, axis == NO_COLUMN ? (struct place){last, last} : record->place[axis]);
    if (fields->count < watch->least.fields)
        return "fields than all before it";
    if (text.end != fields->line.end)
        return NULL;
    if (number_detail(text) < detail_expected(watch, fields, record, line))
        return "decimals than all before it";
    return axis != NO_COLUMN && number_detail(text) == 0 && lacks_digits(watch, record, axis)
               ? "digits than the first record"
               : NULL;
}

void cut_watch_see(struct cut_watch *watch, const struct input *input, const struct fields *fields,
                   const struct record *record)
{
    const char *const lack = line_is_unended(input->lines, fields->line)
                                 ? find_lack(watch, fields, record, input->line_number)
                                 : NULL;
    if (lack)
        warning_at(input, input->line_number,
                   "the file seems to be cut short, because this last line has no line end and "
                   "fewer %s; copy the file again or, if it is whole, add a line end",
                   lack);
    lower(&watch->least, fields, record);
}
