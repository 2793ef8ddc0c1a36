/* The field that holds a point's year. Many codes and counts look like years, so a field is taken
 * for one only if its header calls it so, -c names it, or there is no header. */
#include "io/notice.h"
#include "layout/column_names.h"
#include "layout/verdict.h"
#include "text/field_numbers.h"

static int field_after_height(const struct reading *reading)
{
    return reading->record.lacks_height ? NO_COLUMN : reading->record.place[2].last + 1;
}

static bool holds_year(const struct readings *all, int field)
{
    return field != NO_COLUMN && is_epoch(field_size(all->fields, field));
}

/* What stands above the field after the height. A comment that does not line up with the record
 * still tells what follows the coordinates. */
static struct span next_name(const struct heading *heading, const struct readings *all,
                             const struct reading *reading)
{
    const int height = heading_cell_above(heading, all, reading, 2);
    return height == NO_COLUMN ? span_of("") : fields_text(&heading->cells, height + 1);
}

/* A title is no header, even if it has as many words as the record has fields. */
static bool has_header(const struct heading *heading, const struct readings *all,
                       const struct reading *reading)
{
    const struct span name = next_name(heading, all, reading);
    return reading->layout.source == FROM_HEADER || column_name_of(name).role != ROLE_NONE ||
           (all->names ? heading_has_names_above(heading, &reading->layout) : !span_is_empty(name));
}

/* NO_COLUMN if the header gives none. */
static int named_field(const struct heading *heading, const struct readings *all,
                       const struct reading *reading)
{
    const int *const column = heading->header.column;
    bool repeats = false;
    if (reading->layout.source != FROM_HEADER)
        return names_year(next_name(heading, all, reading)) ? field_after_height(reading)
                                                            : NO_COLUMN;
    const int cell = header_year_cell(&heading->cells, &repeats);
    /* A name of two words, or angles in parts, move the fields against their cells. */
    const int axis = cell > column[2] && !reading->record.lacks_height ? 2 : 0;
    return cell == NO_COLUMN ? NO_COLUMN : cell + reading->record.place[axis].first - column[axis];
}

bool year_is_offered(const struct heading *heading, const struct readings *all,
                     const struct reading *reading)
{
    if (shape_reads_year(all->shape))
        return is_epoch(reading->record.value[YEAR_AXIS]);
    if (reading->layout.source == FROM_USER || all->shape->count < YEAR_AXIS)
        return false;
    return holds_year(all, has_header(heading, all, reading) ? named_field(heading, all, reading)
                                                             : field_after_height(reading));
}

bool year_may_be_read(const struct heading *heading, const struct readings *all,
                      const struct reading *reading, struct reason *reason)
{
    const struct layout *layout = &reading->layout;
    if (!shape_reads_year(all->shape) || layout->source == FROM_USER)
        return true;
    if (layout->column[2] == NO_COLUMN)
        return reason_set(reason, "the header names no height, which a point needs beside its own "
                                  "year; give the year with t=, or add the heights");
    if (!has_header(heading, all, reading) || named_field(heading, all, reading) != NO_COLUMN)
        return true;
    const int next = field_after_height(reading);
    if (!holds_year(all, next))
        return reason_set(reason, "the header names no field as the points' year; give it with t=");
    struct reading with_next = *reading;
    with_next.record.place[YEAR_AXIS].first = next;
    return reason_set(reason,
                      "the header names no field as the points' year; give it with t=, or use -c "
                      "%s if it is field %d",
                      reading_fields(&with_next).text, next + 1);
}

static bool names_month_or_day(const struct fields *names)
{
    for (int i = 0; names && i < names->count; i++)
        if (span_choice(names->at[i].text, "month|mon|day|doy") >= 0)
            return true;
    return false;
}

/* The next stage would take the field at its word. */
static bool is_outdated(const struct heading *heading, const struct readings *all,
                        const struct reading *reading)
{
    return all->shape->outdates_year && year_is_offered(heading, all, reading) &&
           (shape_reads_year(all->shape) || has_header(heading, all, reading));
}

void year_remark(const struct input *input, const struct heading *heading,
                 const struct readings *all, const struct reading *reading)
{
    const int field = reading->record.place[YEAR_AXIS].first;
    if (reading->layout.source == FROM_USER)
        return;
    if (is_outdated(heading, all, reading))
        input_warning(input,
                      "the points have a field for their year, which this job neither uses nor "
                      "changes; leave out any t=, or use -c %s if that is meant",
                      reading_fields(reading).text);
    if (!shape_reads_year(all->shape))
        return;
    if (field_decimals(all->fields, field) < 0 && names_month_or_day(all->names))
        input_warning(input,
                      "the year in field %d counts as 1 January, because the month and the day are "
                      "not read; make it a decimal year, or use -c %s if that is near enough",
                      field + 1, reading_fields(reading).text);
    else if (!has_header(heading, all, reading))
        input_note(input, "reading each point's year from field %d (-c %s ends this note)",
                   field + 1, reading_fields(reading).text);
}
