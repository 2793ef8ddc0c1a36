#include "fit/site/stations.h"

#include "fit/point_reader.h"
#include "fit/points.h"
#include "geodesy/trig.h"
#include "io/failure.h"

#include <stdio.h>
#include <stdlib.h>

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

/* The two files are of different kinds, so these options take a value for each: ROVER/CONTROL. */
static const struct command *command_for(const struct command *command, enum side side)
{
    static const enum option split[] = {OPT_COLUMNS, OPT_SKIP};
    static char values[2][MESSAGE_BYTES];
    static struct command own;
    own = *command;
    for (size_t i = 0; i < sizeof split / sizeof *split; i++) {
        const char *const name = OPTION_ROWS[split[i]].name,
                          *const both = command->options.value[split[i]],
                          *const slash = both ? strchr(both, '/') : NULL;
        if (!both)
            continue;
        if (strlen(both) >= sizeof values[i])
            refuse_command("%s is too long; count the fields instead", name);
        if (!slash)
            refuse_command("say which file %s is for: %s/ for the rover's, /%s for the control, or "
                           "a value on each side of the /",
                           name, both, both);
        snprintf(values[i], sizeof values[i], "%.*s", side == SOURCE ? (int)(slash - both) : -1,
                 side == SOURCE ? both : slash + 1);
        own.options.value[split[i]] = *values[i] ? values[i] : NULL;
    }
    return &own;
}

void stations_read(struct stations *stations, const struct command *command, double metres,
                   bool needs_heights)
{
    if (command->file_count != 2)
        refuse_command("give two files: the rover's, with name lat lon h, and then the control, "
                       "with name E N Z");
    *stations = (struct stations){.points = {.dimensions = 3, .is_of_site = true}};
    read_rover(stations, command_for(command, SOURCE), needs_heights);
    stations->knows_order =
        control_file_read(&stations->points, command_for(command, TARGET), metres);
    check_points_mark(&stations->points, command->options.value[OPT_CHECK]);
}

void stations_free(struct stations *stations)
{
    points_free(&stations->points);
    free(stations->occupations);
}
