#include "fit/point_reader.h"

#include "io/failure.h"
#include "io/keep.h"
#include "io/notice.h"

#include <stdio.h>

/* No survey is larger, and the squares stay far from overflow. */
#define LARGEST_COORDINATE 1e12

void point_reader_refuse(const struct point_reader *file, int status, const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    fail(file->is_exacting ? STATUS_TROUBLE : status, "%s:%llu: %s", file->input.name,
         file->input.line_number, text);
}

void point_reader_refuse_line(const struct point_reader *file, enum line_type type)
{
    point_reader_refuse(file, type == LINE_AMBIGUOUS ? STATUS_TROUBLE : STATUS_BAD_RECORD, "%s",
                        file->lines.reason.text);
}

void point_reader_refuse_twice(const struct point_reader *file, const char *name)
{
    point_reader_refuse(
        file, STATUS_BAD_RECORD, "the name %.60s appears twice; rename or remove one%s", name,
        file->lines.layout.name_column > 0 ? ", or use -n if the names are the first fields" : "");
}

void point_reader_start(struct point_reader *file, const struct command *command,
                        struct shape shape)
{
    shape = command_shape(command, shape);
    shape.finds_names = !option_given(&command->options, OPT_NAMED);
    file->swallowing.records = 0;
    file->preamble.length = file->preamble.taken = 0;
    file->allows_empty = shape.allow_empty;
    reader_open(&file->lines, &shape, &file->input, command_skip(command));
}

void point_reader_open(struct point_reader *file, const struct command *command, const char *path,
                       struct shape shape)
{
    file->input = input_open(path);
    point_reader_start(file, command, shape);
}

const struct command *command_for_file(const struct command *command, enum side side)
{
    static const enum option split[] = {OPT_COLUMNS, OPT_SKIP};
    static struct command own;
    own = *command;
    for (size_t i = 0; i < sizeof split / sizeof *split; i++) {
        const char *const both = command->options.value[split[i]], *const slash =
                                                                       both ? strchr(both, '/')
                                                                            : NULL;
        if (!slash)
            continue;
        const struct span part = side == SOURCE ? (struct span){both, slash} : span_of(slash + 1);
        own.options.value[split[i]] = span_is_empty(part) ? NULL : keep_text(part);
    }
    return &own;
}

/* Only the first record shows whether a comment or a title above it was a point too. */
static void review_line(struct point_reader *file, const struct held_line *held)
{
    struct reader *lines = &file->lines;
    const unsigned long long comments = lines->point_comments;
    if (held->type == LINE_TITLE && !file->is_exacting)
        return;
    if (reader_review(lines, held->type, held->line, held->number) == LINE_BAD &&
        !file->allows_empty) {
        file->input.line_number = held->number;
        point_reader_refuse_line(file, LINE_BAD);
    }
    if (file->is_exacting || lines->point_comments == comments)
        return;
    /* A script may leave its first point out so, and must not be stopped by a warning. */
    lines->point_comments = comments;
    if (!lines->shape.comments_given)
        caution(
            "%s: a comment above the first point would read as a point; use --comments= with no "
            "characters to read it, or --comments='%s' to leave it out",
            file->input.name, lines->shape.comments);
}

static void watch_preamble(struct point_reader *file, enum line_type type)
{
    const struct reader *lines = &file->lines;
    struct held_line held = {type, false, file->input.line_number, lines->line};
    if (type == LINE_RECORD) {
        while (preamble_take(&file->preamble, &held))
            review_line(file, &held);
    } else if (!lines->layout.settled && held.number > lines->skip &&
               (type == LINE_TITLE || (type == LINE_COMMENT && span_has_digit(held.line)))) {
        preamble_hold(&file->preamble, held);
    }
}

static void close_file(struct point_reader *file)
{
    reader_close(&file->lines);
    if (file->lines.shape.verbose)
        message("%s: %llu lines", file->input.name, file->input.line_number);
    if (!input_close(&file->input))
        leave(STATUS_TROUBLE);
}

bool point_reader_next(struct point_reader *file, enum line_type *type)
{
    if (!reader_next(&file->lines, type)) {
        close_file(file);
        return false;
    }
    if (*type == LINE_EARLIER_ERROR)
        point_reader_refuse(file, STATUS_BAD_RECORD,
                            "an earlier stage could not transform this point");
    if (*type == LINE_HEADER)
        file->swallowing.records = 0;
    watch_preamble(file, *type);
    return true;
}

struct span point_reader_name(const struct point_reader *file)
{
    const struct reader *lines = &file->lines;
    const bool has_name = layout_first_column(&lines->layout) > 0 && lines->shape.other_field != 1;
    const struct span own = fields_text(&lines->fields, lines->layout.name_column);
    if (lines->layout.name_column > 0 && !span_is_empty(own))
        return own;
    return fields_text(&lines->fields, has_name ? 0 : -1);
}

void point_reader_check_size(const struct point_reader *file)
{
    const struct reader *lines = &file->lines;
    for (int i = 0; i < lines->shape.count; i++)
        if (fabs(lines->record.value[i]) > LARGEST_COORDINATE)
            point_reader_refuse(file, STATUS_BAD_RECORD,
                                "a coordinate is over 1e12; check the fields");
}

void point_reader_check(struct point_reader *file)
{
    const struct reader *lines = &file->lines;
    point_reader_check_size(file);
    const unsigned long long swollen = swallow_watch_see(
        &file->swallowing,
        (struct placed_record){&lines->fields, layout_first_column(&lines->layout),
                               lines->layout.column, lines->record.value, file->input.line_number});
    if (swollen != 0 && !lines->shape.allow_odd && file->warnings++ < WARNINGS_SHOWN)
        warning_at(&file->input, swollen,
                   "the name seems to have swallowed a coordinate; mend the line" OR_ALLOW);
}
