/* Where the right fields may still give a wrong point: the file says something of them, such as a
 * unit or a hemisphere, that the job does not apply. */
#include "io/notice.h"
#include "layout/height_names.h"
#include "layout/verdict.h"
#include "text/lookalike.h"

#include <math.h>

/* By axis. */
static const char *const POSITIVE[] = {"n|north|nord|norte", "e|east|ost|est|este|leste"};
static const char *const NEGATIVE[] = {"s|south|sur|sul|sud|süd|南纬|南緯",
                                       "w|\260w|west|oeste|ouest|西经|西経"};

struct context {
    const struct input *input;
    const struct heading *heading;
    const struct readings *all;
    const struct reading *chosen;
    const struct shape *shape;
    const struct place *place;
    int after;                      /* the field that follows the first two coordinates */
    struct span name[3], legend[3]; /* above each axis, or empty */
};

#define WARN(context, ...) input_warning((context)->input, __VA_ARGS__)

static bool is_read(const struct context *context, int field)
{
    for (int axis = 0; axis < context->shape->count; axis++)
        if (field >= context->place[axis].first && field <= context->place[axis].last)
            return true;
    return false;
}

static struct span name_above(const struct context *context, int field)
{
    return context->all->names ? fields_text(context->all->names, field) : span_of("");
}

static struct span said_above(const struct context *context, int axis, const char *choices)
{
    const struct span word = name_word(context->name[axis], choices);
    return span_is_empty(word) ? name_word(context->legend[axis], choices) : word;
}

/* A unit may also follow its number, or have a column. In capitals it is a code: CM, FT. */
static struct span unit_said(const struct context *context, int axis, const char *units)
{
    const struct fields *fields = context->all->fields;
    for (int i = 0; i < fields->count && axis == 2; i++) {
        const struct span text = fields->at[i].text;
        if (span_choice(text, units) >= 0 &&
            (i == context->place[axis].last + 1
                 ? *text.start >= 'a'
                 : name_has_word(name_above(context, i), "unit|units|uom")))
            return text;
    }
    const struct span word = said_above(context, axis, units);
    return span_is_empty(word)
               ? heading_unit(context->heading, axis == 2 && !KINDS[context->shape->kind].is_triple,
                              units)
               : word;
}

static const char *swapping_option(const struct context *context)
{
    return context->shape->kind == KIND_GEO ? "--lonlat" : "--ne";
}

/* The option is advice only where it would act: a header's names overrule it. */
static void warn_other_order(const struct context *context)
{
    const bool by_names =
        context->chosen->layout.source == FROM_HEADER && !context->all->header->by_position;
    if (objects(context->chosen, OTHER_ORDER) && !context->shape->allow_odd)
        WARN(context, "fields %s %s; if the %s%s" OR_ALLOW, reading_fields(context->chosen).text,
             EVIDENCE[OTHER_ORDER].phrase,
             by_names ? "header has them wrong, name them with -c" : "file has them so, ",
             by_names ? "" : shape_order_cure(context->shape));
}

/* Only the text above can tell the order of two numbers that the job finds plausible in either. */
static bool may_be_reversed(const struct context *context)
{
    const struct reading *chosen = context->chosen;
    const enum kind kind = context->shape->kind;
    const enum plausibility reversed = reading_plausibility(chosen, true);
    return (KINDS[kind].has_easting || (kind == KIND_GEO && fabs(chosen->record.value[1]) <= 90)) &&
           !chosen->record.lettered && is_plausible(reversed) &&
           reversed <= reading_plausibility(chosen, false);
}

static void warn_unproven_order(const struct context *context)
{
    const struct layout *layout = &context->chosen->layout;
    const bool geographic = context->shape->kind == KIND_GEO;
    const enum column_role first = geographic ? ROLE_LAT : ROLE_EASTING;
    const struct field_list list = reading_fields(context->chosen);
    const bool fits_both =
        reading_plausibility(context->chosen, true) == reading_plausibility(context->chosen, false);
    if (!may_be_reversed(context))
        return;
    if (fits_both && layout->source == FROM_USER &&
        column_name_of(context->name[0]).role == partner_of(first) &&
        column_name_of(context->name[1]).role == first)
        WARN(context,
             "the header has fields %s the other way round; exchange them in -c or, if the header "
             "is wrong, pass it with --skip",
             list.text);
    if (fits_both && layout->source == FROM_HEADER && !geographic &&
        context->all->header->by_position && !shape_is_swapped(context->shape))
        WARN(context,
             "X and Y do not say which is the easting; use -c %s if it is first, else --ne",
             list.text);
    if (layout->source != FROM_RECORD || layout->column[0] > layout->column[1])
        return;
    const struct fields *fields = context->all->fields;
    const struct span before = {fields->line.start, fields->at[context->chosen->first].text.start},
                      word = name_word(before, "point");
    if (geographic && span_starts_with(word, "P") &&
        span_holds((struct span){word.end, before.end}, '('))
        WARN(context, "a POINT of well-known text has the longitude first; use --lonlat");
    else if (heading_reverses(context->heading, first))
        WARN(context,
             "a line above has the %s first; if fields %s do too, use %s, and if not, -c %s",
             geographic ? "longitude" : "northing", list.text, swapping_option(context), list.text);
    else if (context->all->names && heading_has_names_above(context->heading, layout))
        WARN(context,
             "the names in the header are not known; use -c %s if the %s is first, else %s",
             list.text, geographic ? "latitude" : "easting", swapping_option(context));
    else if (fits_both && context->shape->has_area && !shape_is_swapped(context->shape))
        input_note(context->input, "the point fits in either order; reading the easting first (use "
                                   "--ne if it is second, or -c to end this note)");
}

static void warn_repeated_name(const struct context *context)
{
    if (context->chosen->layout.source == FROM_HEADER && context->all->header->repeats)
        WARN(context, "the header names a coordinate twice; reading fields %s (choose with -c)",
             reading_fields(context->chosen).text);
}

static void warn_angle_form(const struct context *context)
{
    const struct span form = unit_said(context, 0, ANGLE_FORMS);
    if (context->shape->kind == KIND_GEO && context->chosen->record.plain &&
        context->shape->angles == ANGLES_DEG && !context->shape->angles_given &&
        !span_is_empty(form))
        WARN(context, "the file says %.*s, but the angles are read as degrees; give --in-angles",
             SPAN_ARGUMENTS(form));
}

/* The plane filters work in any unit, but a limit in millimetres needs to know it. */
static bool is_plane_with_unit(const struct shape *shape)
{
    return shape->kind == KIND_PLANE && shape->grid_unit != 0;
}

static void warn_grid_unit(const struct context *context)
{
    const bool in_metres = context->shape->grid_unit == 1;
    const struct span unit = unit_said(context, 0, in_metres ? OTHER_LENGTHS : METRE_WORDS);
    if (context->shape->kind == KIND_GRID && !span_is_empty(unit))
        WARN(context, "the file says %.*s, but the grid is %sin metres; give %s",
             SPAN_ARGUMENTS(unit), in_metres ? "" : "not ",
             context->shape->form == JOB_OF_STEPS ? "its unit with units="
                                                  : "a system in that unit");
    else if (is_plane_with_unit(context->shape) && !span_is_empty(unit))
        WARN(context,
             "the file says %.*s, but the coordinates are %staken for metres; give their unit with "
             "units=",
             SPAN_ARGUMENTS(unit), in_metres ? "" : "not ");
}

static void warn_height(const struct context *context)
{
    const struct shape *shape = context->shape;
    const bool in_metres = shape->height_unit == 0 || shape->height_unit == 1;
    const struct span unit = unit_said(context, 2, in_metres ? OTHER_LENGTHS : METRE_WORDS);
    const int field = context->place[2].first;
    if (field == NO_COLUMN || shape->copies_height)
        return;
    if (!in_metres && !span_is_empty(unit))
        WARN(context,
             "the file says %.*s, but field %d is not read as metres; check the job's unit of "
             "height",
             SPAN_ARGUMENTS(unit), field + 1);
    else if ((shape->kind != KIND_PLANE || is_plane_with_unit(shape)) && !span_is_empty(unit))
        WARN(context, "the file says %.*s, but field %d is read as metres; %s",
             SPAN_ARGUMENTS(unit), field + 1,
             KINDS[shape->kind].is_triple
                 ? "convert all three to metres first"
                 : "convert it first with vshift in_units=, best in one geochain job");
    if (column_name_of(context->name[2]).role == ROLE_DEPTH && shape->heights != DEPTHS &&
        shape->kind != KIND_HEIGHT)
        WARN(context, "field %d is named as a depth, but is read as a height; use vshift in=depth",
             field + 1);
}

static void warn_sort_of_height(const struct context *context)
{
    const struct shape *shape = context->shape;
    if (shape->geoid == NO_GEOID || shape->allow_odd || context->place[2].first == NO_COLUMN ||
        KINDS[shape->kind].is_triple)
        return;
    const bool subtracts = shape->geoid == GEOID_SUBTRACTED;
    const char *const sort = subtracts ? "levelled" : "ellipsoidal";
    struct span (*const find)(struct span name) = subtracts ? levelled_word : ellipsoidal_word;
    const struct span own = find(context->name[2]),
                      word = span_is_empty(own) ? find(context->legend[2]) : own;
    if (!span_is_empty(word))
        WARN(context,
             "the header says %.*s, but field %d gets a geoid to make it %s; leave the geoid out "
             "or, in crs2crs, give from= a system with %s heights" OR_ALLOW,
             SPAN_ARGUMENTS(word), context->place[2].first + 1, sort, sort);
}

static void note_height_in_metres(const struct context *context)
{
    if (context->shape->has_grid_in_feet && context->place[2].first != NO_COLUMN &&
        span_is_empty(unit_said(context, 2, METRE_WORDS "|" OTHER_LENGTHS)))
        input_note(context->input,
                   "the grid is in feet, but heights are read as metres; for heights in feet, run "
                   "vshift in_units=ft or in_units=us-ft first");
}

/* An unread field that is nothing but a hemisphere of this axis, or NO_COLUMN. */
static int find_hemisphere(const struct context *context, int axis)
{
    const struct fields *fields = context->all->fields;
    for (int i = 0; i < fields->count; i++)
        if (!is_read(context, i) && (span_choice(fields->at[i].text, POSITIVE[axis]) >= 0 ||
                                     span_choice(fields->at[i].text, NEGATIVE[axis]) >= 0))
            return i;
    return NO_COLUMN;
}

/* In a drone's "-180,N,12,E" each letter belongs to a number of its own. */
static bool labels_other_number(const struct context *context, int field)
{
    return run_length(context->all->fields, field - 1) > 0 && !is_read(context, field - 1);
}

/* A single letter may be a code, unless its column is named after its angle. An angle that has a
 * minus needs no more. */
static void warn_hemisphere(const struct context *context)
{
    const int field[] = {find_hemisphere(context, 0), find_hemisphere(context, 1)};
    const bool are_pair =
        field[0] != NO_COLUMN && field[1] != NO_COLUMN &&
        !(labels_other_number(context, field[0]) && labels_other_number(context, field[1]));
    if (context->shape->kind != KIND_GEO || context->chosen->record.lettered ||
        context->shape->allow_odd)
        return;
    for (int axis = 0; axis < 2; axis++) {
        const struct span word = said_above(context, axis, NEGATIVE[axis]);
        struct span name = name_above(context, field[axis]);
        if (context->chosen->record.value[axis] < 0)
            continue;
        if (!span_is_empty(word) && span_is_empty(said_above(context, axis, POSITIVE[axis])) &&
            (span_length(word) > 1 || column_name_of(context->name[axis]).role != ROLE_NONE ||
             column_stem_of(context->name[axis]).role != ROLE_NONE))
            WARN(context,
                 "the header says %.*s, but field %d has no minus and counts as %s; give "
                 "it one, or its hemisphere letter",
                 SPAN_ARGUMENTS(word), context->place[axis].first + 1, axis ? "east" : "north");
        else if (field[axis] != NO_COLUMN &&
                 (are_pair || span_choice(name, "ns|ew|n/s|e/w|hemisphere") >= 0 ||
                  take_coordinate_word(&name) == (axis ? ROLE_LON : ROLE_LAT)))
            WARN(context,
                 "field %d looks like the hemisphere of field %d, but is not applied; put "
                 "each letter straight after its angle",
                 field[axis] + 1, context->place[axis].first + 1);
    }
}

static void warn_unread_height(const struct context *context)
{
    const struct fields *fields = context->all->fields;
    const struct layout *layout = &context->chosen->layout;
    int field = run_length(fields, context->after) > 0 ? context->after : NO_COLUMN;
    if (layout->source != FROM_HEADER || !context->shape->optional_height ||
        context->shape->copies_height || layout->height != HEIGHT_NONE)
        return;
    for (int i = 0; i < fields->count; i++)
        if (run_length(fields, i) > 0 && column_stem_of(name_above(context, i)).role == ROLE_HEIGHT)
            field = i;
    if (field == NO_COLUMN)
        return;
    if (!context->shape->lacking_height_is_unknown)
        WARN(
            context,
            "the file names no height, so heights count as 0 and field %d is kept (choose with -c)",
            field + 1);
    else if (column_name_of(name_above(context, field)).role == ROLE_NONE)
        WARN(context, "the file names no height, so field %d is not read (choose with -c)",
             field + 1);
}

/* The number in a field that is not read, or NaN. */
static double unread_number(const struct context *context, int field)
{
    struct number number;
    return !is_read(context, field) &&
                   number_parse(fields_text(context->all->fields, field), &number)
               ? number.value
               : NAN;
}

static void warn_unread_parts(const struct context *context, const char *parts, const char *cure)
{
    WARN(context,
         "fields %d and %d are whole degrees, and the %s after them are not read; %s" OR_ALLOW,
         context->place[0].first + 1, context->place[1].first + 1, parts, cure);
}

/* Without -c such a line is refused. A spreadsheet may write 45.0 or 45°, or give each part the
 * minus. Those forms are not plain, and count only if there are seconds too. */
static void warn_degrees_alone(const struct context *context)
{
    const struct fields *fields = context->all->fields;
    const struct record *record = &context->chosen->record;
    bool has_seconds = true, is_plain_to_minutes = record->plain, is_plain_to_seconds = true;
    if (context->shape->kind != KIND_GEO || context->shape->angles_given ||
        context->shape->allow_odd || context->chosen->layout.source != FROM_USER)
        return;
    for (int axis = 0; axis < 2; axis++) {
        const int field = context->place[axis].first;
        const double degrees = record->value[axis], minutes = unread_number(context, field + 1),
                     seconds = unread_number(context, field + 2);
        if (degrees != trunc(degrees) || !(fabs(minutes) < 60))
            return;
        has_seconds &= minutes == trunc(minutes) && fabs(seconds) < 60 &&
                       (degrees <= 0 || (minutes >= 0 && seconds >= 0));
        is_plain_to_minutes &= field_decimals(fields, field) < 0 && minutes >= 0;
        is_plain_to_seconds &= run_starts_whole(fields, field + 1) && seconds >= 0;
    }
    if (has_seconds && is_plain_to_minutes && is_plain_to_seconds)
        warn_unread_parts(context, "minutes and seconds", "add --in-angles=fields");
    else if (has_seconds)
        warn_unread_parts(context, "minutes and seconds",
                          "write each angle in the form -75 40 20.5, and add --in-angles=fields");
    else if (is_plain_to_minutes)
        warn_unread_parts(context, "minutes", "join the two columns with a colon");
}

static bool are_twin_numbers(const struct context *context, int x, int y)
{
    return are_twin_names(name_above(context, x), name_above(context, y)) &&
           run_length(context->all->fields, x) > 0 && run_length(context->all->fields, y) > 0;
}

/* Names such as XTOP say too little to be followed, but enough to doubt a guess. */
static void warn_twin_names(const struct context *context)
{
    const struct shape *shape = context->shape;
    const int first = context->chosen->first;
    if (context->chosen->layout.source != FROM_RECORD || shape_reads_angles(shape) ||
        are_twin_numbers(context, first, first + 1) || are_twin_numbers(context, first + 1, first))
        return;
    for (int i = 0; i + 1 < context->all->fields->count; i++)
        if (are_twin_numbers(context, i, i + 1) || are_twin_numbers(context, i + 1, i)) {
            WARN(context,
                 "reading fields %s, though the header has %.*s and %.*s above fields %d and %d; "
                 "name the point's fields with -c",
                 reading_fields(context->chosen).text, SPAN_ARGUMENTS(name_above(context, i)),
                 SPAN_ARGUMENTS(name_above(context, i + 1)), i + 1, i + 2);
            return;
        }
}

/* Beside angles, the Z of a map grid is a height, but a geocentric one is not. */
static void warn_geocentric_height(const struct context *context)
{
    const double least_radius = 6.3e6, most_radius = 6.4e6;
    const struct fields *fields = context->all->fields;
    const int z = context->place[2].first;
    const double radius =
        hypot(hypot(field_size(fields, z - 2), field_size(fields, z - 1)), field_size(fields, z));
    if (context->shape->kind == KIND_GEO && !context->shape->copies_height &&
        context->chosen->layout.source == FROM_HEADER &&
        column_name_of(context->name[2]).role == ROLE_Z && radius > least_radius &&
        radius < most_radius && fabs(context->chosen->record.value[2]) > 1e4)
        WARN(context,
             "field %d is a geocentric Z, but is read as a height; name the fields with -c", z + 1);
}

static void warn_point_in_cell(const struct context *context)
{
    const struct fields *fields = context->all->fields;
    for (int i = 0; i < fields->count && context->chosen->layout.source == FROM_RECORD; i++)
        if (!is_read(context, i) && holds_two_decimals(fields->at[i].text)) {
            WARN(context,
                 "reading fields %s, but field %d holds two numbers; if they are the "
                 "point, " PARTING_CURE,
                 reading_fields(context->chosen).text, i + 1);
            return;
        }
}

static void (*const CAUTIONS[])(const struct context *context) = {
    warn_other_order,       warn_unproven_order, warn_repeated_name,  warn_angle_form,
    warn_grid_unit,         warn_height,         warn_sort_of_height, note_height_in_metres,
    warn_hemisphere,        warn_unread_height,  warn_degrees_alone,  warn_twin_names,
    warn_geocentric_height, warn_point_in_cell,
};

void give_cautions(const struct input *input, const struct heading *heading,
                   const struct readings *all, const struct verdict *verdict)
{
    static struct fields legend;
    const struct reading *chosen = verdict->chosen;
    const struct place *const place = chosen->record.place;
    const int after = place[place[1].first > place[0].first].last + 1;
    struct context context = {input, heading, all, chosen, all->shape, place, after, {{0}}, {{0}}};
    fields_open(&legend, all->shape->separators);
    const bool has_legend =
        !span_is_empty(heading->legend) &&
        header_split(&legend, heading->legend, heading->header.separator, all->shape) &&
        legend.count == heading->header.cells;
    for (int axis = 0; axis < 3; axis++) {
        const int cell = heading_cell_above(heading, all, chosen, axis);
        context.name[axis] = fields_text(&heading->cells, cell);
        context.legend[axis] = fields_text(&legend, has_legend ? cell : NO_COLUMN);
    }
    if (all->shape->kind == KIND_PAIRS) {
        warn_point_in_cell(&context);
        return;
    }
    for (size_t i = 0; i < sizeof CAUTIONS / sizeof *CAUTIONS; i++)
        CAUTIONS[i](&context);
}
