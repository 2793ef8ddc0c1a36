#include "fit/point_reader.h"

#include "io/failure.h"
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
    fail(status, "%s:%llu: %s", file->input.name, file->input.line_number, text);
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

void point_reader_open(struct point_reader *file, const struct command *command, const char *path,
                       struct shape shape)
{
    shape = command_shape(command, shape);
    shape.finds_names = !option_given(&command->options, OPT_NAMED);
    file->swallowing.records = 0;
    file->input = input_open(path);
    reader_open(&file->lines, &shape, &file->input, command_skip(command));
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
