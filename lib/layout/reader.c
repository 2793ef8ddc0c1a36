#include "layout/reader.h"

#include "io/notice.h"
#include "layout/reader_state.h"
#include "layout/separator.h"
#include "text/characters.h"
#include "text/foreign.h"
#include "text/lookalike.h"
#include "text/quoted_cells.h"

/* For a second look at a line, which must leave the reader's own fields as they are. */
static struct fields spare;

static void start_file(struct reader *reader)
{
    heading_clear(&reader->heading);
    reader->layout.settled = false;
    reader->foreign_title = NULL;
}

void reader_open(struct reader *reader, const struct shape *shape, struct input *input,
                 unsigned long long skip)
{
    reader->shape = reader->resolved = *shape;
    reader->input = input;
    input->lines->holds_points = true;
    input->lines->may_hold_noise = shape->only != NULL;
    reader->skip = reader->joins_from = skip;
    reader->titles.count = 0;
    reader->point_comments = reader->breaks = 0;
    reader->has_matches = reader->has_empty_rows = reader->reads_again = false;
    reader->unread = span_of("");
    fields_open(&reader->fields, shape->separators);
    fields_open(&reader->heading.cells, shape->separators);
    fields_open(&spare, shape->separators);
    start_file(reader);
}

/* A header starts a new layout. */
static bool take_header(struct reader *reader, struct span line)
{
    if (!heading_offer(&reader->heading, line, &reader->shape, reader->layout.settled))
        return false;
    reader->layout.settled = false;
    return true;
}

static bool fits_layout(struct reader *reader, struct span line, struct fields *fields,
                        struct record *record)
{
    fields_split(fields, line, reader->layout.separator);
    return record_read(&reader->layout, fields, record, &reader->reason);
}

static enum line_type read_later(struct reader *reader, struct span line)
{
    if (fits_layout(reader, line, &reader->fields, &reader->record)) {
        if (!drift_check(&reader->layout, &reader->fields, &reader->record, &reader->reason))
            return LINE_BAD;
        cut_watch_see(&reader->cuts, reader->input, &reader->fields, &reader->record);
        return LINE_RECORD;
    }
    if (titles_hold(&reader->titles, line))
        return LINE_TITLE;
    if (record_is_empty(&reader->layout, &reader->fields))
        return reader_take_empty_row(reader);
    return (!holds_decimal(line) || heading_is(&reader->heading, line)) && take_header(reader, line)
               ? LINE_HEADER
               : LINE_BAD;
}

enum line_type reader_review(struct reader *reader, enum line_type type, struct span line,
                             unsigned long long number)
{
    struct record record;
    if (!reader->layout.settled || span_is_empty(line))
        return type;
    const bool is_comment = type == LINE_COMMENT && is_one_of(*line.start, reader->shape.comments);
    const bool fits =
        (is_comment || type == LINE_TITLE) && fits_layout(reader, line, &spare, &record);
    if (is_comment && fits && layout_first_column(&reader->layout) > 0 &&
        spare.count >= reader->layout.cells - 1 && reader->point_comments++ == 0)
        reader->first_point_comment = number;
    if (type != LINE_TITLE || reader->layout.source == FROM_HEADER ||
        reader->heading.header.verdict > HEADER_UNKNOWN ||
        !record_is_empty(&reader->layout, &spare))
        return type;
    /* A spreadsheet pads its titles with separators too. */
    if (span_holds(spare.at[0].text, ' ') && !span_holds(reader->fields.at[0].text, ' ')) {
        warning_at(reader->input, number,
                   "copying this line as a title, though it could be a row with empty "
                   "coordinates; if it is a title, use --skip %llu",
                   number);
        return type;
    }
    return reader_take_empty_row(reader);
}

/* A header or title whose quotes run over lines of numbers has a stray one. A line with a number of
 * its own is a record, whose cells may hold anything. */
static bool swallows_records(struct span joined)
{
    struct span line;
    if (has_two_numbers(&spare, joined))
        return false;
    for (int i = 0; i < spare.count; i++)
        if (!span_holds(spare.at[i].text, '\n') &&
            (field_size(&spare, i) >= 0 || holds_decimal(spare.at[i].text)))
            return false;
    for (span_next_item(&joined, '\n', &line); span_next_item(&joined, '\n', &line);)
        if (has_two_numbers(&spare, line))
            return true;
    return false;
}

bool reader_take(struct reader *reader, struct span *chunk, struct span *line)
{
    const char separator[] = {
        (char)(reader->layout.settled ? reader->layout.separator : reader->fields.forced), '\0'};
    const char *separators = *separator ? separator : ",;\t";
    if (*separator == SEVERAL)
        separators = reader->shape.separators;
    const bool may_join = *separator != BLANKS &&
                          reader->input->line_number >= reader->joins_from &&
                          !is_one_of(*chunk->start, reader->shape.comments);
    struct joined joined =
        cells_join(*chunk, may_join ? separators : "", !reader->input->lines->starved);
    if (!joined.end) {
        lines_keep(reader->input->lines, *chunk);
        return false;
    }
    const struct span all = {chunk->start, joined.end};
    if (joined.breaks > 0 && ((reader->shape.only && is_noise(all)) ||
                              (!reader->layout.settled && swallows_records(all))))
        joined = (struct joined){memchr(chunk->start, '\n', span_length(*chunk)), 0, joined.breaks};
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
        if (fits_layout(reader, line, &spare, &hidden) && hidden.mark &&
            line.start > reader->fields.at[layout_first_column(&reader->layout)].text.start) {
            warning_at(reader->input, reader->input->line_number,
                       "a quoted cell holds a line that looks like a record, and "
                       "is copied as text; if it is one, take the quote out");
            return;
        }
}

/* Whether a line of names has one past the limit that the job needs. */
static bool is_too_wide(const struct reader *reader, struct span line, struct reason *reason)
{
    const struct shape *shape = &reader->shape;
    if (span_length(line) < FIELD_LIMIT || shape->column_count > 0 || is_noise(line))
        return false;
    const struct header header = header_read(&spare, line, shape);
    const bool lacks_height =
        shape->count > 2 && !shape->copies_height && header.column[2] == NO_COLUMN;
    fields_split_by_guess(&spare, line);
    struct span rest = {fields_text(&spare, FIELD_LIMIT).start, line.end};
    reason_set(reason, "a coordinate's name comes after field %d, the limit; cut some fields out",
               FIELD_LIMIT);
    for (enum column_role role; (role = take_coordinate_word(&rest)) != ROLE_NONE;)
        if (header.verdict != HEADER_FOUND || (lacks_height && is_height_role(role)))
            return is_title(&spare, NULL);
    return false;
}

static enum line_type classify(struct reader *reader, struct span line)
{
    const struct span text = {skip_padding(line, BLANKS), line.end};
    if (is_error_line(text))
        return LINE_EARLIER_ERROR;
    if (is_empty_row(text, reader->shape.separators))
        return LINE_COMMENT;
    const bool is_wanted = !is_one_of(*text.start, reader->shape.comments) &&
                           (!reader->shape.only || pattern_finds(reader->shape.only, line));
    reader->has_matches |= is_wanted;
    if (!reader->layout.settled && is_too_wide(reader, line, &reader->reason))
        return LINE_AMBIGUOUS;
    if (!is_wanted) {
        if (is_noise(line) || (!holds_decimal(line) && take_header(reader, line)))
            return LINE_COMMENT;
        return reader_review(reader, LINE_COMMENT, line, reader->input->line_number);
    }
    return reader->layout.settled ? read_later(reader, line) : settle_read(reader, line);
}

static bool may_be_damaged_record(struct span line)
{
    int with_digits = 0;
    fields_split_by_guess(&spare, line);
    for (int i = 0; i < spare.count; i++)
        with_digits += span_has_digit(spare.at[i].text);
    return with_digits > 1 || spare.count > 2;
}

/* Only a line that fails anyway is blamed on the sort of file. If no record has come before it, the
 * lines after it are not worth a message each. */
static enum line_type blame_format(struct reader *reader, enum line_type type, struct span line)
{
    if (type == LINE_TITLE && !reader->foreign_title)
        reader->foreign_title = foreign_format_of(line);
    if (type != LINE_BAD && type != LINE_AMBIGUOUS)
        return type;
    const char *foreign = foreign_format_of(line);
    if (!foreign && !reader->layout.settled && !may_be_damaged_record(line))
        foreign = reader->foreign_title;
    if (!foreign)
        return type;
    reason_set(&reader->reason, "%s", foreign);
    return reader->layout.settled ? type : LINE_AMBIGUOUS;
}

enum line_type reader_read(struct reader *reader, struct span *line)
{
    if (reader->input->line_number <= reader->skip) {
        line->start += span_prefix(*line, BYTE_ORDER_MARK);
        return is_error_line(*line) ? LINE_EARLIER_ERROR : LINE_COMMENT;
    }
    for (; span_starts_with(*line, BYTE_ORDER_MARK); line->start += strlen(BYTE_ORDER_MARK))
        start_file(reader);
    const enum line_type type = blame_format(reader, classify(reader, *line), *line);
    if (!reader->layout.settled && !is_noise(*line))
        heading_note(&reader->heading, *line);
    if (type == LINE_RECORD && reader->record.mark)
        reader->layout.mark = reader->record.mark;
    if (type == LINE_RECORD && reader->breaks > 0)
        notice_hidden_points(reader, *line);
    return type;
}

enum line_type reader_read_again(struct reader *reader, const struct shape *shape,
                                 struct span *line)
{
    reader->shape = reader->resolved = *shape;
    reader->layout.settled = false;
    reader->reads_again = true;
    heading_reread(&reader->heading, shape);
    const enum line_type type = reader_read(reader, line);
    reader->reads_again = false;
    return type;
}

bool reader_next(struct reader *reader, enum line_type *type)
{
    reader->input->line_number += reader->breaks;
    reader->breaks = 0;
    while (span_is_empty(reader->unread) || !reader_take(reader, &reader->unread, &reader->line))
        if (!lines_next(reader->input->lines, &reader->unread))
            return false;
    *type = reader_read(reader, &reader->line);
    return true;
}

void reader_close(const struct reader *reader)
{
    if (reader->point_comments > 0 && !reader->shape.comments_given)
        warning_at(reader->input, reader->first_point_comment,
                   "%llu comment%s from here on would read as a point; use --comments= with no "
                   "characters to read them, or --comments='%s' to leave them out",
                   reader->point_comments, reader->point_comments > 1 ? "s" : "",
                   reader->shape.comments);
    if (reader->shape.only && !reader->has_matches && reader->input->line_number > 0)
        warning_at(reader->input, 0,
                   "no line matches --only, so no point was transformed; check the pattern");
}
