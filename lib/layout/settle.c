/* The lines up to a file's first record, which settles the layout. */
#include "io/notice.h"
#include "layout/reader_state.h"
#include "layout/separator.h"
#include "layout/verdict.h"
#include "text/lookalike.h"

static void say_form(const struct input *input, const struct readings *all,
                     const struct fields *names)
{
    const char separator[] = {all->fields->separator, '\0'};
    const char *name = separator, *header = "is no header";
    if (*separator == BLANKS)
        name = "blanks";
    else if (*separator == '\t')
        name = "a tab";
    else if (*separator == SEVERAL)
        name = "that of -F";
    if (names)
        header = all->header->verdict == HEADER_FOUND ? "is a header"
                                                      : "is a header with no names that are known";
    input_message(input, "the separator is %s, and there %s", name, header);
}

static void say_evidence(const struct input *input, const struct readings *all,
                         const struct reading *chosen)
{
    for (const struct reading *it = all->at; it < all->at + all->count; it++) {
        const struct field_list list = reading_fields(it);
        for (enum objection row = 0; row < OBJECTION_COUNT && (it->readable || it <= chosen); row++)
            if (objects(it, row))
                input_message(input, "fields %s %s (weight %d)", list.text, EVIDENCE[row].phrase,
                              EVIDENCE[row].weight);
    }
}

static const char *axis_name(enum kind kind, int axis)
{
    if (kind == KIND_PAIRS)
        return "the next coordinate";
    return axis == YEAR_AXIS ? "year" : KINDS[kind].axis[axis];
}

static void say_fields(const struct input *input, const struct readings *all,
                       const struct reading *chosen, const struct fields *names)
{
    for (int axis = 0; axis < all->shape->count; axis++) {
        const int field = chosen->record.place[axis].first;
        const bool by_header = chosen->layout.source == FROM_HEADER;
        const struct span name =
            names ? fields_text(names, by_header ? all->header->column[axis] : field) : span_of("");
        if (field != NO_COLUMN)
            input_message(input, "%s is field %d%s%.*s", axis_name(all->shape->kind, axis),
                          field + 1, span_is_empty(name) ? "" : ", ", (int)span_length(name),
                          name.start);
    }
}

/* The note or warning that the choice calls for and, under -v, the whole reasoning. `names` holds
 * the header's cells, or is null. */
static void explain_reading(const struct input *input, const struct readings *all,
                            const struct verdict *verdict, const struct fields *names)
{
    if (all->shape->verbose) {
        say_form(input, all, names);
        say_evidence(input, all, verdict->chosen);
        say_fields(input, all, verdict->chosen, names);
    }
    if (!verdict->refused)
        verdict_remark(input, all, verdict);
}

enum { LONG_PREAMBLE = 1000 };

static enum line_type keep_title(struct reader *reader, struct span line)
{
    titles_add(&reader->titles, line);
    heading_offer_title(&reader->heading, line);
    return LINE_TITLE;
}

static enum line_type title_or_bad(struct reader *reader, struct span line)
{
    static const struct reason too_few = {
        "too few coordinates in this line; if it is a title, use --skip"};
    static const struct reason no_year = {"too few coordinates in this line, because the job needs "
                                          "a year after the third; add it, or give t="};
    static const struct reason unparted = {
        "the numbers of this line are not fields of their own; " PARTING_CURE};
    if (is_title(&reader->fields, NULL))
        return keep_title(reader, line);
    bool hidden = holds_two_decimals(line);
    for (int i = 0; i < reader->fields.count && hidden; i++)
        hidden = run_length(&reader->fields, i) < 2;
    reader->reason = shape_reads_year(&reader->shape) ? no_year : too_few;
    if (hidden)
        reader->reason = unparted;
    return LINE_BAD;
}

/* In a long file of something else, a line that cannot be a point is not worth weighing. */
static bool is_hopeless(const struct reader *reader, struct span line)
{
    const struct shape *shape = &reader->shape;
    return reader->input->line_number > LONG_PREAMBLE &&
           reader->heading.header.verdict != HEADER_FOUND && !shape->column_count &&
           !shape->separators && shape->kind != KIND_HEIGHT && !may_hold_two_numbers(line);
}

static void split_first(struct fields *fields, struct span line, const struct header *header)
{
    const bool by_header = header->verdict == HEADER_FOUND && header->separator != BLANKS;
    if (by_header)
        fields_split(fields, line, header->separator);
    if (!by_header || fields->count < 2 || (header->weak && fields->count != header->cells))
        fields_split_by_guess(fields, line);
}

/* Names that -c gives stand for their places in the header. */
static bool resolve_names(struct reader *reader)
{
    const struct shape *shape = &reader->shape;
    const struct header *header = &reader->heading.header;
    for (int axis = 0; axis < shape->column_count; axis++) {
        if (shape->column[axis] == NO_COLUMN && header->verdict != HEADER_FOUND)
            return reason_set(
                &reader->reason,
                "no header has the names of -c %.100s; check them, or give the fields' numbers",
                shape->column_name[0].start);
        reader->resolved.column[axis] =
            shape->column[axis] == NO_COLUMN ? header->column[axis] : shape->column[axis];
    }
    return true;
}

static enum line_type adopt(struct reader *reader, const struct readings *all,
                            const struct verdict *verdict)
{
    const struct heading *heading = &reader->heading;
    const bool has_names = heading->header.verdict == HEADER_FOUND || all->names;
    if (reader->layout.column[0] != verdict->chosen->layout.column[0] || !reader->reads_again) {
        explain_reading(reader->input, all, verdict, has_names ? &heading->cells : NULL);
        give_cautions(reader->input, heading, all, verdict);
    }
    year_remark(reader->input, heading, all, verdict->chosen);
    reader->layout = verdict->chosen->layout;
    reader->layout.name_column = readings_name_column(all);
    reader->layout.offers_year = year_is_offered(heading, all, verdict->chosen);
    reader->layout.is_disputed = objects(verdict->chosen, OTHER_ORDER) ||
                                 (verdict->rival && verdict->rival->doubt < verdict->chosen->doubt);
    for (int axis = 0; axis < reader->shape.count; axis++) {
        const int cell = heading_cell_above(heading, all, verdict->chosen, axis);
        reader->layout.named[axis] = column_name_of(fields_text(&heading->cells, cell)).role;
    }
    reader->record = verdict->chosen->record;
    drift_remember(&reader->layout, &reader->fields, &reader->record, verdict);
    reader->names = all->names;
    reader->cuts = cut_watch_start(reader->input, &reader->fields, &reader->record, all->names);
    heading_mark_read(&reader->heading, &reader->layout, &reader->record, all->names);
    return LINE_RECORD;
}

/* After "NaN" or "0 12.26" a reading starts in the middle of a point. A line's first field may be a
 * name, however it is spelt. */
static bool follows_damage(const struct fields *fields, const struct reading *reading)
{
    struct number number;
    const struct span before = fields_text(fields, reading->first - 1);
    return reading->first > 1 && !number_parse(before, &number) &&
           (resembles_coordinate(before) || means_no_value(before) || ends_in_decimal(before));
}

static enum line_type refuse_damaged(struct reader *reader, const struct verdict *verdict)
{
    const struct reading *rival = verdict->rival;
    struct reason cause;
    if (reader->shape.if_only_two && verdict->chosen->layout.column[2] == reader->fields.count) {
        reason_set(&reader->reason, "%s", reader->shape.if_only_two);
        return LINE_AMBIGUOUS;
    }
    record_read(&verdict->chosen->layout, &reader->fields, &reader->record, &cause);
    reader->reason = cause;
    if (rival && rival->doubt < UNSURE && !follows_damage(&reader->fields, rival))
        reason_set(&reader->reason, "%.*s; if the point is in fields %s, use -c %s",
                   (int)strcspn(cause.text, ";"), cause.text, reading_fields(rival).text,
                   reading_fields(rival).text);
    return LINE_BAD;
}

static enum line_type follow_verdict(struct reader *reader, struct readings *all, struct span line)
{
    const struct fields *fields = &reader->fields;
    const struct verdict verdict = verdict_of(all);
    if (all->header->verdict == HEADER_FOUND && record_is_empty(&verdict.chosen->layout, fields))
        return reader_take_empty_row(reader);
    if (verdict.refused) {
        explain_reading(reader->input, all, &verdict, all->names);
        verdict_refusal(all, &verdict, &reader->reason);
        return LINE_AMBIGUOUS;
    }
    if (is_dated_title(fields, verdict.chosen)) {
        if (verdict.chosen->readable && reader->titles.count < REMEMBERED_TITLES)
            input_warning(reader->input,
                          "copying this line as a title; if it is one, use --skip %llu, and if it "
                          "is a point, give one "
                          "of its numbers a decimal mark",
                          reader->input->line_number);
        return keep_title(reader, line);
    }
    if (verdict.chosen->readable)
        return year_may_be_read(&reader->heading, all, verdict.chosen, &reader->reason)
                   ? adopt(reader, all, &verdict)
                   : LINE_AMBIGUOUS;
    return is_title(fields, verdict.chosen) ? keep_title(reader, line)
                                            : refuse_damaged(reader, &verdict);
}

enum line_type settle_read(struct reader *reader, struct span line)
{
    static struct readings all;
    struct heading *heading = &reader->heading;
    struct fields *fields = &reader->fields;
    if (heading_offer(heading, line, &reader->shape, false))
        return LINE_HEADER;
    if (is_hopeless(reader, line)) {
        fields_split(fields, line, BLANKS);
        return title_or_bad(reader, line);
    }
    split_first(fields, line, &heading->header);
    if (!resolve_names(reader))
        return is_title(fields, NULL) ? keep_title(reader, line) : LINE_AMBIGUOUS;
    all.shape = &reader->resolved;
    all.header = &heading->header;
    all.fields = fields;
    /* An unknown header is split only for a line that has readings, which a title seldom has. */
    const bool found = heading->header.verdict == HEADER_FOUND;
    all.names = found ? heading_lined_up(heading, fields, &reader->shape) : NULL;
    readings_list(&all);
    if (all.count == 0)
        return title_or_bad(reader, line);
    if (!found)
        all.names = heading_lined_up(heading, fields, &reader->shape);
    return follow_verdict(reader, &all, line);
}
