#include "layout/reader.h"

#include "layout/drift.h"
#include "layout/lookalike.h"
#include "layout/runs.h"
#include "text/characters.h"

#include <math.h>

static void start_file(struct reader *reader)
{
    reader->header.verdict = HEADER_NONE;
    reader->time_fields = 0;
    reader->layout.settled = false;
}

void reader_open(struct reader *reader, const struct shape *shape)
{
    reader->shape = *shape;
    reader->notice.text[0] = '\0';
    reader->title_count = 0;
    start_file(reader);
}

/* Control-Z ends the files of old DOS software. */
static bool is_empty_row(struct span line)
{
    while (!span_is_empty(line)) {
        size_t length = is_one_of(*line.start, "\t;\"\f\x1A");
        length += space_length(line) + comma_length(line);
        if (length == 0)
            return false;
        line.start += length;
    }
    return true;
}

static bool starts_with_text(const struct fields *fields)
{
    int first = 0;
    while (first < fields->count - 1 && span_is_empty(fields->at[first].text))
        first++;
    struct number number;
    return !number_parse(fields_text(fields, first), &number);
}

/* "P1 1000 2000" is a point that lacks a coordinate, not a title. */
static bool is_title(const struct fields *fields)
{
    if (!starts_with_text(fields) ||
        (fields->count > 2 && run_length(fields, 1) >= fields->count - 1))
        return false;
    for (int i = 0; i < fields->count; i++)
        if (resembles_coordinate(fields->at[i].text) || holds_decimal(fields->at[i].text))
            return false;
    return true;
}

/* "P1,55,,100" under a header is a damaged point. Between blanks, one number proves nothing. */
static bool has_numbers_in_place(const struct fields *fields, const struct layout *layout)
{
    int numbers = 0;
    for (int axis = 0; axis < layout->shape.count; axis++)
        numbers +=
            layout->column[axis] != NO_COLUMN && run_length(fields, layout->column[axis]) > 0;
    return numbers > (fields->separator == BLANKS);
}

/* Whole numbers after text are a point, but for "Date: 5 3 24" and "Harbour survey 12 2024". */
static bool is_title_with_numbers(const struct fields *fields, const struct layout *layout)
{
    const int first = layout_first_column(layout);
    const struct span label = fields_text(fields, first - 1);
    struct number left, right;
    if (span_is_empty(label) || !starts_with_text(fields) || holds_decimal(fields->line) ||
        !number_parse(fields_text(fields, first), &left) ||
        !number_parse(fields_text(fields, first + 1), &right))
        return false;
    const double year = fmax(left.value, right.value), day = fmin(left.value, right.value);
    const bool dated = year >= 1900 && year < 2100 && day >= 1 && day <= 31;
    const bool in_words =
        fields->separator == BLANKS && (first > 1 || layout->shape.kind == KIND_GEO);
    return is_one_of(label.end[-1], ":=") || (dated && in_words && layout->source == FROM_RECORD);
}

static bool repeats_title(const struct reader *reader, struct span line)
{
    const unsigned long long hash = span_hash(line);
    for (int i = 0; i < reader->title_count; i++)
        if (reader->titles[i] == hash)
            return true;
    return false;
}

static enum line_type keep_title(struct reader *reader, struct span line, enum line_type type)
{
    if (reader->title_count < REMEMBERED_TITLES && !repeats_title(reader, line))
        reader->titles[reader->title_count++] = span_hash(line);
    return type;
}

/* A header starts a new layout. One for another tool's coordinates yields to one that fits. */
static bool take_header(struct reader *reader, struct span line)
{
    const struct header header = header_read(&reader->fields, line, &reader->shape);
    if (header.verdict == HEADER_NONE)
        return false;
    if (header.verdict == HEADER_FOUND || reader->layout.settled ||
        reader->header.verdict == HEADER_NONE)
        reader->header = header;
    reader->layout.settled = false;
    return true;
}

static void settle(struct reader *reader)
{
    struct layout *layout = &reader->layout;
    const struct record *record = &reader->record;
    drift_remember(layout, &reader->fields, record);
    if (!layout->shape.optional_height || layout->height != HEIGHT_MAYBE)
        return;
    if (record->place[2].first != NO_COLUMN)
        layout->height = HEIGHT_COLUMN;
    else if (record->height_column == NO_COLUMN && layout->separator != BLANKS)
        layout->height = HEIGHT_CODES;
}

/* Under a header, "1,55,5,12,25" would read as 55 and 5. */
static bool check_against_header(struct reader *reader)
{
    const struct layout *layout = &reader->layout;
    const int first = layout_first_column(layout), last = reader->fields.count - 1;
    if (layout->source != FROM_HEADER || layout->separator != ',' || last < layout->cells ||
        !run_starts_whole(&reader->fields, first) ||
        run_length(&reader->fields, layout->cells) == 0)
        return true;
    return reason_set(&reader->reason, "more fields than the header has; a decimal comma or an "
                                       "unquoted comma in a name would do that");
}

static enum line_type read_first(struct reader *reader, struct span line)
{
    if (take_header(reader, line))
        return keep_title(reader, line, LINE_HEADER);
    const struct clues clues = {&reader->shape, &reader->header, reader->time_fields};
    struct fields *fields = &reader->fields;
    struct reason notice = {""};
    const enum detection found =
        detect_layout(&clues, line, fields, &reader->layout, &reader->reason, &notice);
    if (found == DETECTED_AMBIGUOUS)
        return LINE_AMBIGUOUS;
    if (found == DETECTED && is_title_with_numbers(fields, &reader->layout))
        return keep_title(reader, line, LINE_TITLE);
    if (found == DETECTED &&
        record_read(&reader->layout, fields, &reader->record, &reader->reason) &&
        check_against_header(reader)) {
        settle(reader);
        reader->notice = notice;
        return LINE_RECORD;
    }
    if (is_title(fields) &&
        (found == DETECTED_NOTHING || !has_numbers_in_place(fields, &reader->layout)))
        return keep_title(reader, line, LINE_TITLE);
    if (found == DETECTED_NOTHING)
        reason_set(&reader->reason,
                   "too few coordinates in this line; if it is a title, use --skip");
    return LINE_BAD;
}

static bool ends_quoted_cell(const struct fields *fields)
{
    const struct span first = fields_text(fields, 0);
    return fields->separator != BLANKS && !span_is_empty(first) && first.end[-1] == '"' &&
           !field_is_quoted(&fields->at[0]) && !resembles_coordinate(first);
}

static enum line_type read_later(struct reader *reader, struct span line)
{
    struct fields *fields = &reader->fields;
    fields_split(fields, line, reader->layout.separator);
    if (record_read(&reader->layout, fields, &reader->record, &reader->reason))
        return drift_check(&reader->layout, fields, &reader->record, &reader->reason) ? LINE_RECORD
                                                                                      : LINE_BAD;
    if (ends_quoted_cell(fields))
        reason_set(&reader->reason, "this seems to be the rest of a quoted cell with a line break; "
                                    "keep each point on one line");
    /* Exports joined by cat bring their titles and headers with them. */
    if (!holds_decimal(line) && take_header(reader, line))
        return LINE_HEADER;
    return repeats_title(reader, line) ? LINE_TITLE : LINE_BAD;
}

enum line_type reader_read(struct reader *reader, struct span *line)
{
    while (span_starts_with(*line, BYTE_ORDER_MARK)) {
        line->start += strlen(BYTE_ORDER_MARK);
        start_file(reader);
    }
    const struct span text = {skip_padding(*line, BLANKS), line->end};
    if (is_error_line(text))
        return LINE_EARLIER_ERROR;
    if (is_empty_row(text) || is_one_of(*text.start, "#%>")) {
        if (!reader->layout.settled && header_announces_time(&reader->fields, text))
            reader->time_fields = 2;
        return LINE_COMMENT;
    }
    const enum line_type type =
        reader->layout.settled ? read_later(reader, *line) : read_first(reader, *line);
    if (type == LINE_RECORD && reader->record.mark)
        reader->layout.mark = reader->record.mark;
    return type;
}
