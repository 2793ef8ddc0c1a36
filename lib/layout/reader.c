#include "layout/reader.h"

#include "io/message.h"
#include "layout/drift.h"
#include "layout/explain.h"
#include "layout/runs.h"
#include "layout/separator.h"
#include "text/characters.h"
#include "text/lookalike.h"
#include "text/quoted_cells.h"

#include <math.h>

static void start_file(struct reader *reader)
{
    reader->header.verdict = HEADER_NONE;
    reader->layout.settled = false;
}

void reader_open(struct reader *reader, const struct shape *shape, struct input *input)
{
    reader->shape = reader->resolved = *shape;
    reader->readings.shape = &reader->resolved;
    reader->readings.header = &reader->header;
    reader->readings.fields = &reader->fields;
    reader->input = input;
    reader->title_count = 0;
    reader->point_comments = reader->matches = reader->joins_from = 0;
    reader->has_empty_rows = false;
    fields_open(&reader->fields, shape->separators);
    fields_open(&reader->names, shape->separators);
    start_file(reader);
}

/* Control-Z ends the files of old DOS software. */
static bool is_empty_row(struct span line, const char *separators)
{
    for (size_t length = 1; length > 0 && !span_is_empty(line); line.start += length)
        length = is_one_of(*line.start, "\t;\"\f\x1A") ||
                         is_one_of(*line.start, separators ? separators : "")
                     ? 1
                     : space_length(line) + comma_length(line);
    return span_is_empty(line);
}

static bool starts_with_text(const struct fields *fields)
{
    int first = 0;
    while (first < fields->count - 1 && span_is_empty(fields->at[first].text))
        first++;
    struct number number;
    return !number_parse(fields_text(fields, first), &number);
}

/* A title starts with text and has no decimal number. But "P1 1000 2000" is a point that lacks a
 * coordinate, and "P1,55,,100" under a header a damaged one. */
static bool is_title(const struct fields *fields, const struct reading *reading)
{
    int numbers = 0;
    for (int axis = 0; reading && axis < reading->layout.shape.count; axis++)
        numbers += run_length(fields, reading->layout.column[axis]) > 0;
    for (int i = 0; i < fields->count; i++)
        if (holds_decimal(fields->at[i].text) || resembles_coordinate(fields->at[i].text))
            return false;
    return numbers <= (fields->separator == BLANKS) && starts_with_text(fields) &&
           (fields->count < 3 || run_length(fields, 1) < fields->count - 1);
}

/* "Date: 5 3 24" and "Harbour survey 12 2024" read as points, but are more likely titles. */
static bool is_dated_title(const struct fields *fields, const struct reading *reading)
{
    const struct span label = fields_text(fields, reading->first - 1);
    const double left = field_size(fields, reading->first),
                 right = field_size(fields, reading->first + 1);
    const bool dated = fmax(left, right) >= 1900 && fmax(left, right) < 2100 &&
                       fmin(left, right) >= 1 && fmin(left, right) <= 31;
    const bool in_words = fields->separator == BLANKS && reading->layout.source == FROM_RECORD &&
                          (reading->first > 1 || reading->layout.shape.kind == KIND_GEO);
    return !span_is_empty(label) && starts_with_text(fields) && !holds_decimal(fields->line) &&
           run_length(fields, reading->first) > 1 &&
           (is_one_of(label.end[-1], ":=") || (dated && in_words));
}

static bool repeats_title(const struct reader *reader, struct span line)
{
    const unsigned long long hash = span_hash(line);
    for (int i = 0; i < reader->title_count; i++)
        if (reader->titles[i] == hash)
            return true;
    return false;
}

static void keep_header(struct reader *reader, struct span line, struct header header)
{
    reader->header = header;
    reader->header_line = (struct span){memcpy(reader->header_text, line.start, span_length(line)),
                                        reader->header_text + span_length(line)};
}

/* The last title may turn out to be a header whose words are not known. */
static enum line_type keep_title(struct reader *reader, struct span line)
{
    if (reader->title_count < REMEMBERED_TITLES && !repeats_title(reader, line))
        reader->titles[reader->title_count++] = span_hash(line);
    if (reader->header.verdict <= HEADER_UNKNOWN)
        keep_header(reader, line, (struct header){.verdict = HEADER_UNKNOWN});
    return LINE_TITLE;
}

/* A header starts a new layout. Before the first record, the better of two stays. A cell that
 * runs over lines with decimal numbers may have swallowed points, which a new name would erase. */
static bool take_header(struct reader *reader, struct span line)
{
    const char *const line_break = memchr(line.start, '\n', span_length(line));
    if (line_break && holds_decimal((struct span){line_break, line.end}))
        return false;
    const struct header header = header_read(&reader->names, line, &reader->shape),
                        *old = &reader->header;
    if (header.verdict == HEADER_NONE || (header.commented && header.verdict != HEADER_FOUND) ||
        (reader->layout.settled && header.weak && !header.commented &&
         !reader_is_header(reader, line)))
        return false;
    if (reader->layout.settled || header.verdict > old->verdict ||
        (header.verdict == HEADER_FOUND && header.weak <= old->weak))
        keep_header(reader, line, header);
    reader->layout.settled = false;
    return true;
}

void reader_change_shape(struct reader *reader, const struct shape *shape)
{
    reader->shape = reader->resolved = *shape;
    reader->layout.settled = false;
    if (reader->header.verdict == HEADER_NONE)
        return;
    reader->header = header_read(&reader->names, reader->header_line, shape);
    reader->header.verdict =
        reader->header.verdict == HEADER_NONE ? HEADER_UNKNOWN : reader->header.verdict;
}

static void split_first(struct reader *reader, struct span line)
{
    const struct header *header = &reader->header;
    struct fields *fields = &reader->fields;
    const bool by_header = header->verdict == HEADER_FOUND && header->separator != BLANKS;
    if (by_header)
        fields_split(fields, line, header->separator);
    if (!by_header || fields->count < 2 || (header->weak && fields->count != header->cells))
        fields_split_by_guess(fields, line);
}

/* The header's cells, if they line up with the fields. */
static const struct fields *lined_up(struct reader *reader)
{
    struct header *header = &reader->header;
    const struct fields *fields = &reader->fields;
    if (header->verdict == HEADER_UNKNOWN)
        header->separator = fields->separator;
    if (header->verdict == HEADER_NONE ||
        !header_split(&reader->names, reader->header_line, header->separator, &reader->shape))
        return NULL;
    header->cells = reader->names.count;
    const bool may_be_ragged =
        fields->separator != BLANKS && header->verdict == HEADER_FOUND && !header->commented;
    return (header->separator == BLANKS) == (fields->separator == BLANKS) &&
                   !header_is_short(header, fields) &&
                   (header->cells == fields->count || may_be_ragged)
               ? &reader->names
               : NULL;
}

static bool lacks_coordinates(const struct layout *layout, const struct fields *fields)
{
    for (int axis = 0; axis < shape_required(&layout->shape); axis++)
        if (layout->column[axis] >= fields->count ||
            !span_is_empty(fields_text(fields, layout->column[axis])))
            return false;
    return true;
}

static enum line_type take_empty(struct reader *reader)
{
    reader->has_empty_rows = true;
    reason_set(&reader->reason, "the coordinate fields are empty; --allow-empty copies such rows");
    return reader->shape.allow_empty ? LINE_COMMENT : LINE_BAD;
}

/* Which cells of the header stand for what was read, so that they can be given new names. Between
 * blanks a title may have as many words as there are fields. */
static void mark_cells_read(struct reader *reader, const struct readings *all)
{
    struct header *header = &reader->header;
    const struct layout *layout = &reader->layout;
    bool known = true, like_names = true;
    if (header->verdict == HEADER_NONE ||
        (header->verdict == HEADER_FOUND && layout->source != FROM_USER))
        return;
    for (int axis = 0; axis < MOST_COORDINATES; axis++) {
        header->column[axis] =
            reader->record.place[axis].first == NO_COLUMN && layout->source == FROM_RECORD
                ? NO_COLUMN
                : layout->column[axis];
        const struct span name = fields_text(&reader->names, header->column[axis]);
        const bool has_role =
            column_name_of(name).role >= ROLE_LAT && column_name_of(name).role < ROLE_EPOCH;
        known &= axis > 1 || has_role;
        like_names &= axis > 1 || has_role ||
                      (!span_is_empty(name) && (layout->separator != BLANKS ||
                                                span_length(name) <= 3 || span_holds(name, '_')));
    }
    header->verdict = (known && header->verdict != HEADER_UNKNOWN) || (all->names && like_names)
                          ? HEADER_FOUND
                          : HEADER_NONE;
}

static enum line_type settle(struct reader *reader, const struct verdict *verdict)
{
    const struct readings *all = &reader->readings;
    explain_reading(reader->input, all, verdict,
                    reader->header.verdict == HEADER_FOUND || all->names ? &reader->names : NULL);
    reader->layout = verdict->chosen->layout;
    reader->record = verdict->chosen->record;
    drift_remember(&reader->layout, &reader->fields, &reader->record, verdict);
    mark_cells_read(reader, all);
    return LINE_RECORD;
}

/* Names that -c gives stand for their places in the header. */
static bool resolve_names(struct reader *reader)
{
    const struct shape *shape = &reader->shape;
    for (int axis = 0; axis < shape->column_count; axis++) {
        if (shape->column[axis] == NO_COLUMN && reader->header.verdict != HEADER_FOUND)
            return reason_set(
                &reader->reason,
                "no header has the names of -c %.100s; check them, or give the fields' numbers",
                shape->column_name[0].start);
        reader->resolved.column[axis] =
            shape->column[axis] == NO_COLUMN ? reader->header.column[axis] : shape->column[axis];
    }
    return true;
}

static enum line_type refuse_first(struct reader *reader, const struct verdict *verdict)
{
    const struct reading *rival = verdict->rival;
    struct reason cause;
    record_read(&verdict->chosen->layout, &reader->fields, &reader->record, &cause);
    reader->reason = cause;
    if (rival && rival->doubt < UNSURE)
        reason_set(&reader->reason, "%.*s; if the point is in fields %s, use -c %s",
                   (int)strcspn(cause.text, ";"), cause.text, reading_fields(rival).text,
                   reading_fields(rival).text);
    return LINE_BAD;
}

/* In a long file of something else, a line that cannot be a point is not worth weighing. */
static bool is_hopeless(const struct reader *reader, struct span line)
{
    const struct shape *shape = &reader->shape;
    return reader->input->line_number > 1000 && reader->header.verdict != HEADER_FOUND &&
           !shape->column_count && !shape->separators && shape->kind != KIND_HEIGHT &&
           !may_hold_two_numbers(line);
}

static enum line_type title_or_bad(struct reader *reader, struct span line)
{
    static const struct reason too_few = {
        "too few coordinates in this line; if it is a title, use --skip"};
    reader->reason = too_few;
    return is_title(&reader->fields, NULL) ? keep_title(reader, line) : LINE_BAD;
}

static enum line_type read_first(struct reader *reader, struct span line)
{
    struct readings *all = &reader->readings;
    struct fields *fields = &reader->fields;
    if (take_header(reader, line))
        return LINE_HEADER;
    if (is_hopeless(reader, line)) {
        fields_split(fields, line, BLANKS);
        return title_or_bad(reader, line);
    }
    split_first(reader, line);
    if (!resolve_names(reader))
        return is_title(fields, NULL) ? keep_title(reader, line) : LINE_AMBIGUOUS;
    all->names = reader->header.verdict == HEADER_FOUND ? lined_up(reader) : NULL;
    readings_list(all);
    if (all->count == 0)
        return title_or_bad(reader, line);
    all->names = lined_up(reader);
    const struct verdict verdict = verdict_of(all);
    if (reader->header.verdict == HEADER_FOUND &&
        lacks_coordinates(&verdict.chosen->layout, fields))
        return take_empty(reader);
    if (verdict.refused) {
        explain_reading(reader->input, all, &verdict, all->names);
        verdict_refusal(all, &verdict, &reader->reason);
        return LINE_AMBIGUOUS;
    }
    if (is_dated_title(fields, verdict.chosen)) {
        if (verdict.chosen->readable && reader->title_count < REMEMBERED_TITLES)
            input_notice(reader->input, "copying this line as a title; if it is a point, give one "
                                        "of its numbers a decimal mark");
        return keep_title(reader, line);
    }
    if (verdict.chosen->readable)
        return settle(reader, &verdict);
    return is_title(fields, verdict.chosen) ? keep_title(reader, line)
                                            : refuse_first(reader, &verdict);
}

static bool fits_layout(struct reader *reader, struct span line, struct fields *fields,
                        struct record *record)
{
    fields_split(fields, line, reader->layout.separator);
    return record_read(&reader->layout, fields, record, &reader->reason);
}

static enum line_type read_later(struct reader *reader, struct span line)
{
    if (fits_layout(reader, line, &reader->fields, &reader->record))
        return drift_check(&reader->layout, &reader->fields, &reader->record, &reader->reason)
                   ? LINE_RECORD
                   : LINE_BAD;
    /* Exports joined by cat bring their titles and headers with them. */
    if (repeats_title(reader, line))
        return LINE_TITLE;
    if (lacks_coordinates(&reader->layout, &reader->fields))
        return take_empty(reader);
    return (!holds_decimal(line) || reader_is_header(reader, line)) && take_header(reader, line)
               ? LINE_HEADER
               : LINE_BAD;
}

enum line_type reader_review(struct reader *reader, enum line_type type, struct span line,
                             unsigned long long number)
{
    struct record record;
    if (!reader->layout.settled || span_is_empty(line))
        return type;
    const bool fits = fits_layout(reader, line, &reader->names, &record);
    if (type == LINE_COMMENT && fits && layout_first_column(&reader->layout) > 0 &&
        is_one_of(*line.start, reader->shape.comments) &&
        reader->names.count >= reader->layout.cells - 1 && reader->point_comments++ == 0)
        reader->first_point_comment = number;
    if (type != LINE_TITLE || reader->layout.source == FROM_HEADER ||
        reader->header.verdict > HEADER_UNKNOWN ||
        !lacks_coordinates(&reader->layout, &reader->names))
        return type;
    /* A spreadsheet pads its titles with separators too. */
    if (span_holds(reader->names.at[0].text, ' ') && !span_holds(reader->fields.at[0].text, ' ')) {
        notice("%s:%llu: copying this line as a title, though it could be a row with empty "
               "coordinates",
               reader->input->name, number);
        return type;
    }
    return take_empty(reader);
}

static bool is_wanted(struct reader *reader, struct span line)
{
    if (!reader->shape.only)
        return true;
    *(char *)stpncpy(reader->copy, line.start, span_length(line)) = '\0';
    const bool matches = regexec(reader->shape.only, reader->copy, 0, NULL, 0) == 0;
    reader->matches += matches;
    return matches;
}

bool reader_is_header(const struct reader *reader, struct span line)
{
    return reader->header.verdict == HEADER_FOUND &&
           span_length(line) == span_length(reader->header_line) &&
           memcmp(line.start, reader->header_line.start, span_length(line)) == 0;
}

bool reader_take(struct reader *reader, struct span *chunk, struct span *line)
{
    const char separator[] = {
        (char)(reader->layout.settled ? reader->layout.separator : reader->fields.forced), '\0'};
    const char *const separators = *separator == SEVERAL ? reader->shape.separators
                                   : *separator          ? separator
                                                         : ",;\t";
    const bool may_join = *separator != BLANKS &&
                          reader->input->line_number >= reader->joins_from &&
                          !is_one_of(*chunk->start, reader->shape.comments);
    const struct joined joined =
        cells_join(*chunk, may_join ? separators : "", !reader->input->lines->starved);
    if (!joined.end) {
        lines_keep(reader->input->lines, *chunk);
        return false;
    }
    *line = (struct span){chunk->start, joined.end};
    chunk->start = joined.end + 1;
    reader->breaks = joined.breaks;
    reader->input->line_number++;
    if (joined.in_vain > 0)
        reader->joins_from = reader->input->line_number + joined.in_vain - 1;
    return true;
}

/* Two stray quotes make one cell of all that lies between them. */
static void notice_hidden_points(struct reader *reader, struct span record)
{
    struct record hidden;
    struct span line;
    for (span_next_item(&record, '\n', &line); span_next_item(&record, '\n', &line);)
        if (fits_layout(reader, line, &reader->names, &hidden) && hidden.mark &&
            line.start > reader->fields.at[layout_first_column(&reader->layout)].text.start) {
            input_notice(reader->input, "a quoted cell holds a line that looks like a record, and "
                                        "is copied as text; if it is one, take the quote out");
            return;
        }
}

enum line_type reader_read(struct reader *reader, struct span *line)
{
    for (; span_starts_with(*line, BYTE_ORDER_MARK); line->start += strlen(BYTE_ORDER_MARK))
        start_file(reader);
    const struct span text = {skip_padding(*line, BLANKS), line->end};
    if (is_error_line(text))
        return LINE_EARLIER_ERROR;
    if (is_empty_row(text, reader->shape.separators))
        return LINE_COMMENT;
    if (is_one_of(*text.start, reader->shape.comments) || !is_wanted(reader, *line)) {
        if (!holds_decimal(*line) && take_header(reader, *line))
            return LINE_COMMENT;
        return reader_review(reader, LINE_COMMENT, *line, reader->input->line_number);
    }
    const enum line_type type =
        reader->layout.settled ? read_later(reader, *line) : read_first(reader, *line);
    if (type == LINE_RECORD && reader->record.mark)
        reader->layout.mark = reader->record.mark;
    if (type == LINE_RECORD && reader->breaks > 0)
        notice_hidden_points(reader, *line);
    return type;
}

void reader_close(const struct reader *reader)
{
    if (reader->point_comments > 0)
        notice("%s:%llu: %llu comment%s from here on would read as a point; if that is what they "
               "are, use --comments= with no characters",
               reader->input->name, reader->first_point_comment, reader->point_comments,
               reader->point_comments > 1 ? "s" : "");
    if (reader->shape.only && reader->matches == 0 && reader->input->line_number > 0)
        notice("%s: no line matches --only", reader->input->name);
}
