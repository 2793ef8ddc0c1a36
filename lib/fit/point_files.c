#include "fit/point_files.h"

#include "io/failure.h"
#include "io/input.h"
#include "io/notice.h"
#include "layout/reader.h"
#include "text/characters.h"
#include "text/decimal.h"
#include "text/swallowing.h"

#include <math.h>
#include <stdlib.h>

/* No survey is larger, and the squares stay far from overflow. */
#define LARGEST_COORDINATE 1e12

enum side { PAIRS, SOURCE, TARGET };

struct loader {
    struct points *points;
    enum side side;
    struct input input;
    struct reader reader;
    struct swallow_watch swallowing;
    size_t warnings;
};

static _Noreturn void refuse_record(const struct loader *loader, int status, const char *reason)
{
    fail(status, "%s:%llu: %s", loader->input.name, loader->input.line_number, reason);
}

static _Noreturn void refuse_nameless(const struct loader *loader)
{
    refuse_record(
        loader, STATUS_BAD_RECORD,
        "no name; two files are matched by the names in their first fields. If they have "
        "none, and the same points line by line, make pairs: paste SOURCE TARGET (-d, for "
        "CSV)");
}

/* Whether the line is one point's coordinates and no more. */
static bool is_nameless(const struct loader *loader)
{
    const struct fields *fields = &loader->reader.fields;
    struct number number;
    for (int i = 0; i < fields->count; i++)
        if (!number_parse(fields_text(fields, i), &number))
            return false;
    return loader->side != PAIRS && loader->points->count == 0 &&
           fields->count == loader->reader.shape.count;
}

static void count_decimals(struct points *points, double value)
{
    static const double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
    while (points->decimals < 9 &&
           rint(value * powers[points->decimals]) / powers[points->decimals] != value)
        points->decimals++;
}

/* A height's position is that of the source. */
static void set_coordinates(struct loader *loader, struct point *point, const double *value)
{
    const int dimensions = loader->points->dimensions, count = loader->reader.shape.count;
    const size_t bytes = (size_t)(dimensions == 2 ? 2 : 3) * sizeof *value;
    if (loader->side != TARGET)
        memcpy(point->source, value, bytes);
    if (dimensions > 1 && loader->side != SOURCE)
        memcpy(point->target, value + count - dimensions, bytes);
    if (dimensions == 1 && loader->side != SOURCE) {
        memcpy(point->target, point->source, bytes);
        point->target[2] = value[count - 1];
    }
}

static struct point *named_point(struct loader *loader)
{
    struct points *points = loader->points;
    struct reader *reader = &loader->reader;
    const bool has_name =
        layout_first_column(&reader->layout) > 0 && reader->shape.other_field != 1;
    struct span name = fields_text(&reader->fields, has_name ? 0 : -1);
    struct number number;
    char ordinal[24];
    points->numeric_names |= points->count == 0 && number_parse(name, &number);
    if (span_is_empty(name) && loader->side != PAIRS)
        refuse_nameless(loader);
    if (span_is_empty(name))
        name = (struct span){ordinal, decimal_write_whole(ordinal, points->count + 1, 1)};
    struct point *point = points_find(points, name);
    if (point && (loader->side != TARGET || point->role != SOURCE_ONLY)) {
        if (loader->side != PAIRS && number_parse(name, &number) && !number.bare)
            refuse_nameless(loader);
        reason_set(&reader->reason, "the name %.60s stands twice; rename or remove one",
                   point_name(points, point));
        refuse_record(loader, STATUS_BAD_RECORD, reader->reason.text);
    }
    const enum role role = point || loader->side == PAIRS ? CONTROL
                           : loader->side == SOURCE       ? SOURCE_ONLY
                                                          : TARGET_ONLY;
    if (!point) {
        point = points_add(points, name);
        point->sigma = !points->weighted;
    }
    point->role = role;
    return point;
}

/* With two files, the target's field counts if it has one, and else the source's. */
static void read_sigma(struct loader *loader, struct point *point)
{
    struct reader *reader = &loader->reader;
    const int index = reader->shape.other_field - 1;
    const struct span text = fields_text(&reader->fields, index);
    struct number number;
    for (int axis = 0; axis < reader->shape.count; axis++)
        if (reader->layout.column[axis] == index)
            refuse_record(loader, STATUS_TROUBLE,
                          "--sigma-field names a coordinate; count the fields from 1");
    if (number_parse(text, &number) && number.value >= 1e-9 && number.value <= 1e9) {
        point->sigma = number.value;
    } else if (point->role == CONTROL && (point->sigma == 0 || !span_is_empty(text))) {
        reason_about_field(&reader->reason, &reader->fields, index,
                           "is not a standard deviation above 0");
        refuse_record(loader, STATUS_BAD_RECORD, reader->reason.text);
    }
}

static void check_name(struct loader *loader)
{
    const struct reader *reader = &loader->reader;
    const unsigned long long swollen = swallow_watch_see(
        &loader->swallowing,
        (struct placed_record){&reader->fields, layout_first_column(&reader->layout),
                               reader->layout.column, reader->record.value,
                               loader->input.line_number});
    if (swollen != 0 && !reader->shape.allow_odd && loader->warnings++ < WARNINGS_SHOWN)
        warning_at(&loader->input, swollen,
                   "the name seems to have swallowed a coordinate; mend the line (--allow-odd says "
                   "that all is right)");
}

static void take_record(struct loader *loader)
{
    const double *const value = loader->reader.record.value;
    struct point *point = named_point(loader);
    for (int i = 0; i < loader->reader.shape.count; i++) {
        if (fabs(value[i]) > LARGEST_COORDINATE)
            refuse_record(loader, STATUS_BAD_RECORD, "a coordinate is over 1e12; check the fields");
        count_decimals(loader->points, value[i]);
    }
    check_name(loader);
    set_coordinates(loader, point, value);
    if (loader->points->weighted)
        read_sigma(loader, point);
}

static void take_line_of_points(struct loader *loader, enum line_type type)
{
    const struct reader *reader = &loader->reader;
    if (type == LINE_EARLIER_ERROR)
        refuse_record(loader, STATUS_BAD_RECORD, "an earlier stage could not transform this point");
    if ((type == LINE_BAD || type == LINE_AMBIGUOUS) && is_nameless(loader))
        refuse_nameless(loader);
    if (type == LINE_BAD || type == LINE_AMBIGUOUS)
        refuse_record(loader, type == LINE_BAD ? STATUS_BAD_RECORD : STATUS_TROUBLE,
                      reader->reason.text);
    if (type == LINE_HEADER)
        loader->swallowing.records = 0;
    if (type == LINE_RECORD)
        take_record(loader);
}

static void read_file(struct points *points, const struct command *command, const char *path,
                      enum side side)
{
    static struct loader loader;
    const int dimensions = points->dimensions;
    const struct shape pairs = {.kind = KIND_PAIRS,
                                .count = dimensions == 3 ? 6 : 4,
                                .heights = dimensions == 1 ? LEVELLED : ELLIPSOIDAL};
    const struct shape named = {.kind = dimensions == 3 ? KIND_ECEF : KIND_PLANE,
                                .count = dimensions == 2 ? 2 : 3,
                                .heights =
                                    side == TARGET && dimensions == 1 ? LEVELLED : ELLIPSOIDAL,
                                .named = true};
    const struct shape shape = command_shape(command, side == PAIRS ? pairs : named);
    loader.points = points;
    loader.side = side;
    loader.swallowing.records = 0;
    loader.input = input_open(path);
    reader_open(&loader.reader, &shape, &loader.input, command_skip(command));
    for (enum line_type type; reader_next(&loader.reader, &type);)
        take_line_of_points(&loader, type);
    reader_close(&loader.reader);
    if (shape.verbose)
        message("%s: %llu lines; %zu points so far", loader.input.name, loader.input.line_number,
                points->count);
    if (!input_close(&loader.input))
        exit(STATUS_TROUBLE);
}

static bool mark_one(struct points *points, struct span name)
{
    struct point *point = points_find(points, name);
    if (point && is_matched(point))
        point->role = CHECK;
    return point && is_matched(point);
}

/* A name may hold blanks or commas, so the whole list is tried as one name first. */
static void mark_checks(struct points *points, struct span list)
{
    static struct fields names;
    if (mark_one(points, list))
        return;
    for (struct span item; span_next_item(&list, ',', &item);) {
        if (mark_one(points, item))
            continue;
        fields_split(&names, item, BLANKS);
        if (names.count == FIELD_ROOM)
            refuse_command(
                "--check: too many names in a line; put commas or line ends between them");
        for (int i = 0; i < names.count; i++)
            if (!mark_one(points, names.at[i].text))
                refuse_command("--check: no common point is named %.*s",
                               (int)span_length(names.at[i].text), names.at[i].text.start);
    }
}

static void read_checks(struct points *points, const char *path)
{
    struct input input = input_open(path);
    for (struct span chunk; lines_next(input.lines, &chunk);)
        while (!span_is_empty(chunk)) {
            struct span line = take_line(&chunk);
            line.start += span_prefix(line, BYTE_ORDER_MARK);
            if (!span_starts_with(line, "#"))
                mark_checks(points, line);
        }
    if (!input_close(&input))
        exit(STATUS_TROUBLE);
}

void points_read(struct points *points, const struct command *command)
{
    const char *const checks = command->options.value[OPT_CHECK];
    points->weighted = option_given(&command->options, OPT_SIGMA_FIELD);
    if (command->file_count > 2)
        refuse_command("give one file of pairs, or a source and a target file");
    if (command->file_count == 2) {
        read_file(points, command, command->files[0], SOURCE);
        read_file(points, command, command->files[1], TARGET);
    } else {
        read_file(points, command, command->file_count ? command->files[0] : "-", PAIRS);
    }
    if (checks && *checks == '@')
        read_checks(points, checks + 1);
    else if (checks)
        mark_checks(points, span_of(checks));
}
