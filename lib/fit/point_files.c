/* Reads the common points that a command names. */
#include "fit/point_reader.h"
#include "fit/points.h"
#include "io/failure.h"
#include "text/decimal.h"

enum contents { PAIRS, SOURCES, TARGETS };

struct loader {
    struct points *points;
    enum contents contents;
    enum axis_order unnamed; /* the order that counts where no header tells */
    struct point_reader file;
};

static _Noreturn void refuse_nameless(const struct loader *loader)
{
    point_reader_refuse(
        &loader->file, STATUS_BAD_RECORD,
        "no name; two files are matched by the names in their first fields. If they have "
        "none, and the same points line by line, make pairs: paste SOURCE TARGET (-d, for "
        "CSV)");
}

/* Whether the line is one point's coordinates and no more. */
static bool is_nameless(const struct loader *loader)
{
    const struct fields *fields = &loader->file.lines.fields;
    struct number number;
    for (int i = 0; i < fields->count; i++)
        if (!number_parse(fields_text(fields, i), &number))
            return false;
    return loader->contents != PAIRS && loader->points->count == 0 &&
           fields->count == loader->file.lines.shape.count;
}

/* Takes one side's coordinates, which start at the record's `axis`, in the order of the fit. */
static void take_side(struct loader *loader, enum side side, int axis, double at[3])
{
    struct points *points = loader->points;
    const struct layout *layout = &loader->file.lines.layout;
    const double *const value = loader->file.lines.record.value + axis;
    const enum axis_order named = layout_order(layout, axis),
                          order = named != ORDER_UNKNOWN ? named : loader->unnamed;
    struct side_facts *facts = &points->side[side];
    facts->order = facts->order != ORDER_UNKNOWN ? facts->order : order;
    facts->first_name = layout->named[axis];
    const bool exchange = order != ORDER_UNKNOWN && order != points_order(points);
    at[0] = value[exchange];
    at[1] = value[!exchange];
    at[2] = points->dimensions == 2 ? 0 : value[2];
    facts->decimals = decimals_needed(value[0], decimals_needed(value[1], facts->decimals));
}

/* A height's position is that of the source. */
static void set_coordinates(struct loader *loader, struct point *point)
{
    struct points *points = loader->points;
    const struct reader *lines = &loader->file.lines;
    const int count = lines->shape.count;
    for (int i = 0; i < count; i++)
        points->decimals = decimals_needed(lines->record.value[i], points->decimals);
    if (loader->contents != TARGETS)
        take_side(loader, SOURCE, 0, point->source);
    if (loader->contents == SOURCES)
        return;
    if (points->dimensions > 1) {
        take_side(loader, TARGET, count - points->dimensions, point->target);
        return;
    }
    memcpy(point->target, point->source, sizeof point->target);
    point->target[2] = lines->record.value[count - 1];
}

static struct point *named_point(struct loader *loader)
{
    struct points *points = loader->points;
    struct span name = point_reader_name(&loader->file);
    struct number number;
    char ordinal[24];
    points->numeric_names |= points->count == 0 && number_parse(name, &number);
    if (span_is_empty(name) && loader->contents != PAIRS)
        refuse_nameless(loader);
    if (span_is_empty(name))
        name = (struct span){ordinal, decimal_write_whole(ordinal, points->count + 1, 1)};
    struct point *point = points_find(points, name);
    if (point && (loader->contents != TARGETS || point->role != SOURCE_ONLY)) {
        if (loader->contents != PAIRS && number_parse(name, &number) && !number.bare)
            refuse_nameless(loader);
        point_reader_refuse_twice(&loader->file, point_name(points, point));
    }
    static const enum role role_when_new[] = {
        [PAIRS] = CONTROL, [SOURCES] = SOURCE_ONLY, [TARGETS] = TARGET_ONLY};
    if (point) {
        point->role = CONTROL;
        return point;
    }
    point = points_add(points, name);
    point->sigma = points->weighted ? 0 : 1;
    point->role = role_when_new[loader->contents];
    return point;
}

/* With two files, the target's field counts if it has one, and else the source's. */
static void read_sigma(struct point_reader *file, struct point *point)
{
    struct reader *lines = &file->lines;
    const int index = lines->shape.other_field - 1;
    const struct span text = fields_text(&lines->fields, index);
    struct number number;
    for (int axis = 0; axis < lines->shape.count; axis++)
        if (lines->layout.column[axis] == index)
            point_reader_refuse(file, STATUS_TROUBLE,
                                "--sigma-field names a coordinate; count the fields from 1");
    if (number_parse(text, &number) && number.value >= 1e-9 && number.value <= 1e9) {
        point->sigma = number.value;
    } else if (point->role == CONTROL && (point->sigma == 0 || !span_is_empty(text))) {
        reason_about_field(&lines->reason, &lines->fields, index,
                           "is not a standard deviation above 0");
        point_reader_refuse_line(file, LINE_BAD);
    }
}

static void take_line_of_points(struct loader *loader, enum line_type type)
{
    if ((type == LINE_BAD || type == LINE_AMBIGUOUS) && is_nameless(loader))
        refuse_nameless(loader);
    if (type == LINE_BAD || type == LINE_AMBIGUOUS)
        point_reader_refuse_line(&loader->file, type);
    if (type != LINE_RECORD)
        return;
    struct point *point = named_point(loader);
    point_reader_check(&loader->file);
    set_coordinates(loader, point);
    if (loader->points->weighted)
        read_sigma(&loader->file, point);
}

static void read_file(struct points *points, const struct command *command, const char *path,
                      enum contents contents)
{
    static struct loader loader;
    const int dimensions = points->dimensions;
    const struct shape pairs = {.kind = KIND_PAIRS,
                                .count = dimensions == 3 ? 6 : 4,
                                .heights = dimensions == 1 ? LEVELLED : ELLIPSOIDAL};
    const struct shape named = {.kind = dimensions == 3 ? KIND_ECEF : KIND_PLANE,
                                .count = dimensions == 2 ? 2 : 3,
                                .heights =
                                    contents == TARGETS && dimensions == 1 ? LEVELLED : ELLIPSOIDAL,
                                .named = true};
    loader.points = points;
    loader.contents = contents;
    loader.unnamed = option_given(&command->options, OPT_NE) ? NORTH_FIRST : ORDER_UNKNOWN;
    point_reader_open(&loader.file, command, path, contents == PAIRS ? pairs : named);
    for (enum line_type type; point_reader_next(&loader.file, &type);)
        take_line_of_points(&loader, type);
}

void points_read(struct points *points, const struct command *command)
{
    points->weighted = option_given(&command->options, OPT_SIGMA_FIELD);
    if (command->file_count > 2)
        refuse_command("give one file of pairs, or a source and a target file");
    if (command->file_count == 2) {
        read_file(points, command, command->files[0], SOURCES);
        read_file(points, command, command->files[1], TARGETS);
    } else {
        read_file(points, command, command->file_count ? command->files[0] : "-", PAIRS);
    }
    check_points_mark(points, command->options.value[OPT_CHECK]);
}
