/* What the keys of a deformation model's master file mean. */
#include "grid/deformation.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_COMPONENTS = 1000 };

static long digits_at(const char *text, int count)
{
    long value = 0;
    for (int i = 0; i < count; i++)
        value = 10 * value + (text[i] - '0');
    return value;
}

/* A time such as 2016-11-14T00:00:00Z as a year with decimals; NaN for anything else. */
static double year_of(const struct json *value)
{
    static const char form[] = "0000-00-00T00:00:00Z";
    static const int days_before[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    char text[sizeof form];
    if (!json_string(value, text, sizeof text))
        return NAN;
    for (size_t i = 0; i < sizeof form; i++)
        if (form[i] == '0' ? !is_digit(text[i]) : text[i] != form[i])
            return NAN;
    const long year = digits_at(text, 4), month = digits_at(text + 5, 2),
               day = digits_at(text + 8, 2), hour = digits_at(text + 11, 2),
               minute = digits_at(text + 14, 2), second = digits_at(text + 17, 2);
    const bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    if (month < 1 || month > 12 || day < 1 || hour > 23 || minute > 59 || second > 60 ||
        day > days_before[month] - days_before[month - 1] + (is_leap && month == 2))
        return NAN;
    const long days = days_before[month - 1] + (is_leap && month > 2) + day - 1;
    return (double)year +
           (double)(((days * 24 + hour) * 60 + minute) * 60 + second) / (86400.0 * (365 + is_leap));
}

static bool read_extent(const struct json *owner, struct grid_extent *extent)
{
    const struct json *const box = json_get(owner, "extent.parameters.bbox");
    if (json_choice(json_get(owner, "extent.type"), "bbox") != 0 || json_count(box) != 4 ||
        box->size != 5)
        return false;
    const double west = json_number(box + 1), south = json_number(box + 2),
                 east = json_number(box + 3), north = json_number(box + 4);
    *extent = (struct grid_extent){south, west, (north - south) / 2, (east - west) / 2};
    return south >= -90 && south <= north && north <= 90 && west >= -360 && west <= east &&
           east <= 360;
}

/* ---- Each function of time is read as knots ---- */

static void read_piecewise(const struct json *keys, struct time_function *time)
{
    const struct json *const list = json_get(keys, "model");
    const int before = json_choice(json_get(keys, "before_first"), "zero|constant|linear"),
              after = json_choice(json_get(keys, "after_last"), "zero|constant|linear");
    if (before < 0 || after < 0)
        return;
    time->before = (enum beyond_knots)before;
    time->after = (enum beyond_knots)after;
    for (const struct json *it = json_first(list); it; it = json_next(list, it))
        time->knots[time->count++] = (struct time_knot){year_of(json_get(it, "epoch")),
                                                        json_number(json_get(it, "scale_factor"))};
}

static void set_two_knots(struct time_function *time, struct time_knot first,
                          struct time_knot second, enum beyond_knots beyond)
{
    time->count = 2;
    time->knots[0] = first;
    time->knots[1] = second;
    time->before = time->after = beyond;
}

static void set_step(struct time_function *time, double year, double from, double to)
{
    set_two_knots(time, (struct time_knot){year, from}, (struct time_knot){year, to},
                  STAYS_CONSTANT);
}

static void read_exponential(const struct json *keys, struct time_function *time)
{
    const struct json *const end = json_get(keys, "end_epoch");
    const double start = year_of(json_get(keys, "reference_epoch")),
                 initial = json_number(json_get(keys, "initial_scale_factor"));
    const struct relaxation relaxation = {json_number(json_get(keys, "final_scale_factor")) -
                                              initial,
                                          json_number(json_get(keys, "relaxation_constant")),
                                          json_choice(end, "") == 0 ? INFINITY : year_of(end)};
    time->relaxation = relaxation;
    if (isfinite(relaxation.gain) && relaxation.years > 0 && relaxation.end >= start)
        set_step(time, start, json_number(json_get(keys, "before_scale_factor")), initial);
}

static bool read_time_function(const struct json *function, struct time_function *time)
{
    enum { CONSTANT, VELOCITY, STEP, REVERSE_STEP, PIECEWISE, EXPONENTIAL };
    const struct json *const keys = json_get(function, "parameters");
    const int type = json_choice(json_get(function, "type"),
                                 "constant|velocity|step|reverse_step|piecewise|exponential");
    const double year =
        year_of(json_get(keys, type == VELOCITY ? "reference_epoch" : "step_epoch"));
    if (!(time->knots = calloc(json_count(json_get(keys, "model")) + 2, sizeof *time->knots)))
        return false;
    if (type == CONSTANT)
        set_step(time, 0, 1, 1);
    else if (type == VELOCITY)
        set_two_knots(time, (struct time_knot){year, 0}, (struct time_knot){year + 1, 1},
                      GOES_ON_STRAIGHT);
    else if (type == STEP || type == REVERSE_STEP)
        set_step(time, year, type == STEP ? 0 : -1, type == STEP ? 1 : 0);
    else if (type == PIECEWISE)
        read_piecewise(keys, time);
    else if (type == EXPONENTIAL)
        read_exponential(keys, time);
    for (size_t i = 0; i < time->count; i++)
        if (isnan(time->knots[i].factor) || !(time->knots[i].year >= time->knots[i - (i > 0)].year))
            return false;
    return time->count > 0;
}

/* ---- The model ---- */

static const char *read_component(const struct json *keys, struct deformation_component *component)
{
    const int type =
        json_choice(json_get(keys, "displacement_type"), "none|horizontal|vertical|3d");
    component->is_horizontal = type == 1 || type == 3;
    component->is_vertical = type >= 2;
    if (type < 0)
        return "needs a displacement_type of none, horizontal, vertical or 3d";
    if (!read_extent(keys, &component->extent))
        return "needs an extent, as a bbox in degrees";
    if (json_choice(json_get(keys, "spatial_model.type"), "GeoTIFF") != 0 ||
        !json_string(json_get(keys, "spatial_model.filename"), component->file,
                     sizeof component->file) ||
        !*component->file)
        return "needs a spatial_model that names a GeoTIFF file";
    if (json_choice(json_get(keys, "spatial_model.interpolation_method"), "bilinear") != 0)
        return "has another interpolation_method than bilinear, which cannot be run";
    if (!read_time_function(json_get(keys, "time_function"), &component->time))
        return "has a time_function of an unknown type, or with a date or a factor that is "
               "missing, malformed or out of order";
    return NULL;
}

static const char *read_components(const struct json *list, struct deformation_model *model)
{
    static char complaint[200];
    if (!json_first(list) || json_count(list) > MOST_COMPONENTS)
        return "a deformation model must have 1 to 1,000 components";
    if (!(model->components = calloc(json_count(list), sizeof *model->components)))
        return GRID_NO_MEMORY;
    for (const struct json *it = json_first(list); it; it = json_next(list, it)) {
        const char *const problem = read_component(it, &model->components[model->count++]);
        if (problem) {
            snprintf(complaint, sizeof complaint, "component %zu %s", model->count, problem);
            return complaint;
        }
    }
    return NULL;
}

const char *deformation_read(const struct json *file, struct deformation_model *model)
{
    *model = (struct deformation_model){.first_year = year_of(json_get(file, "time_extent.first")),
                                        .last_year = year_of(json_get(file, "time_extent.last"))};
    if (json_choice(json_get(file, "format_version"), "1.0") < 0)
        return "a deformation model whose format_version is not 1.0, which cannot be read";
    if (!read_extent(file, &model->extent))
        return "the model needs an extent, as a bbox in degrees; one on a map projection cannot be "
               "run";
    if (!(model->first_year <= model->last_year))
        return "the model needs a time_extent, with times such as 2000-01-01T00:00:00Z";
    if (json_choice(json_get(file, "horizontal_offset_unit"), "|metre") < 0 ||
        json_choice(json_get(file, "vertical_offset_unit"), "|metre") < 0 ||
        json_choice(json_get(file, "horizontal_offset_method"), "|addition") < 0)
        return "only a model with offsets in metres, and the method of addition, can be run; use "
               "PROJ for this one";
    return read_components(json_get(file, "components"), model);
}

void deformation_free(struct deformation_model *model)
{
    for (size_t i = 0; i < model->count; i++) {
        free(model->components[i].time.knots);
        grid_set_free(&model->components[i].grids);
    }
    free(model->components);
    *model = (struct deformation_model){0};
}
