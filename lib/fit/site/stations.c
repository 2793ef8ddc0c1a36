#include "fit/site/stations.h"

#include "fit/point_reader.h"
#include "fit/points.h"
#include "geodesy/trig.h"
#include "io/failure.h"
#include "text/decimal.h"

#include <stdlib.h>

#define NO_NAME "no name; the two files are matched by the names in their first fields"

static struct point *add_station(struct stations *stations, struct span name)
{
    struct points *points = &stations->points;
    struct point *station = points_add(points, name);
    if (stations->room < points->room) {
        stations->room = points->room;
        stations->occupations =
            resize_array(stations->occupations, stations->room, sizeof *stations->occupations);
    }
    stations->occupations[points->count - 1] = (struct occupations){0};
    station->role = SOURCE_ONLY;
    return station;
}

static void take_occupation(struct stations *stations, const struct point_reader *file)
{
    struct points *points = &stations->points;
    const struct record *record = &file->lines.record;
    const struct span name = point_reader_name(file);
    struct number number;
    if (span_is_empty(name))
        point_reader_refuse(file, STATUS_BAD_RECORD, NO_NAME);
    points->numeric_names |= points->count == 0 && number_parse(name, &number);
    struct point *station = points_find(points, name);
    station = station ? station : add_station(stations, name);
    struct occupations *seen = &stations->occupations[station - points->at];
    double *const mean = station->source;
    /* Longitudes run on across the date line. */
    const double at[] = {record->value[0], mean[1] + longitude_from(mean[1], record->value[1]),
                         record->lacks_height ? NAN : record->value[2]};
    seen->count++;
    for (int i = 0; i < 3; i++) {
        mean[i] += (at[i] - mean[i]) / (double)seen->count;
        seen->least[i] = seen->count > 1 ? fmin(seen->least[i], at[i]) : at[i];
        seen->most[i] = seen->count > 1 ? fmax(seen->most[i], at[i]) : at[i];
    }
}

static void read_rover(struct stations *stations, const struct command *command, bool needs_heights)
{
    static struct point_reader file;
    point_reader_open(
        &file, command, command->files[0],
        (struct shape){.kind = KIND_GEO,
                       .count = 3,
                       .geoid = param_find(&command->params, "geoid") ? GEOID_SUBTRACTED : NO_GEOID,
                       .optional_height = !needs_heights,
                       .named = true});
    for (enum line_type type; point_reader_next(&file, &type);) {
        if (type == LINE_BAD || type == LINE_AMBIGUOUS)
            point_reader_refuse_line(&file, type);
        if (type != LINE_RECORD)
            continue;
        point_reader_check(&file);
        take_occupation(stations, &file);
    }
    if (stations->points.count == 0)
        fail(STATUS_TROUBLE, "%s has no points; the rover's file needs name lat lon h",
             file.input.name);
}

struct control_file {
    struct points *points;
    bool knows_order; /* a header or an option has given it */
    struct point_reader file;
};

static void take_control(void *state, const double known[3])
{
    struct control_file *control = state;
    const struct reader *lines = &control->file.lines;
    struct points *points = control->points;
    const struct span name = point_reader_name(&control->file);
    control->knows_order &= shape_is_swapped(&lines->shape) || lines->shape.column_count > 0 ||
                            layout_order(&lines->layout, 0) != ORDER_UNKNOWN;
    if (span_is_empty(name))
        point_reader_refuse(&control->file, STATUS_BAD_RECORD, NO_NAME);
    struct point *point = points_find(points, name);
    if (point && point->role != SOURCE_ONLY)
        point_reader_refuse_twice(&control->file, point_name(points, point));
    const enum role role = point ? CONTROL : TARGET_ONLY;
    point = point ? point : points_add(points, name);
    point->role = role;
    for (int i = 0; i < 3; i++) {
        point->target[i] = known[i];
        if (!isnan(known[i]))
            points->decimals = decimals_needed(known[i], points->decimals);
    }
}

static void read_control(struct stations *stations, const struct command *command, double metres)
{
    static struct control_file control;
    control.points = &stations->points;
    control.knows_order = true;
    point_reader_open(&control.file, command, command->files[1],
                      (struct shape){.kind = KIND_GRID,
                                     .count = 3,
                                     .heights = LEVELLED,
                                     .optional_height = true,
                                     .grid_unit = metres,
                                     .height_unit = metres,
                                     .named = true});
    point_reader_take_partial(&control.file, take_control, &control);
    stations->knows_order = control.knows_order;
}

/* The two files are of different kinds, so one value cannot be meant for both. */
static void require_slash(const struct options *options, enum option option)
{
    const char *const both = options->value[option];
    if (both && !strchr(both, '/'))
        refuse_command("say which file %s is for: %s/ for the rover's, /%s for the control, or "
                       "a value on each side of the /",
                       OPTION_ROWS[option].name, both, both);
}

void stations_read(struct stations *stations, const struct command *command, double metres,
                   bool needs_heights)
{
    if (command->file_count != 2)
        refuse_command("give two files: the rover's, with name lat lon h, and then the control, "
                       "with name E N Z");
    *stations = (struct stations){.points = {.dimensions = 3, .is_of_site = true}};
    require_slash(&command->options, OPT_COLUMNS);
    require_slash(&command->options, OPT_SKIP);
    read_rover(stations, command_for_file(command, SOURCE), needs_heights);
    read_control(stations, command_for_file(command, TARGET), metres);
    check_points_mark(&stations->points, command->options.value[OPT_CHECK]);
}

void stations_free(struct stations *stations)
{
    points_free(&stations->points);
    free(stations->occupations);
}
