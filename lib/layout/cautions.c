#include "layout/cautions.h"

#include "io/notice.h"
#include "layout/runs.h"
#include "text/lookalike.h"
#include "text/pair.h"

#include <math.h>

#define ANGLE_FORMS                                                                                \
    "rad|radian|radians|grad|grads|gon|arcsec|semicircles|dms|dmm|mmss|ddmm|ddmmss|packed"
#define OTHER_LENGTHS                                                                              \
    "ft|feet|foot|usft|ftus|sft|pies|pieds|km|kilometers|kilometres|dm|cm|mm|fathoms|yd"
#define METRES "m|meter|meters|metre|metres"

/* By axis. */
static const char *const POSITIVE[] = {"n|north|nord|norte", "e|east|ost|est|este|leste"};
static const char *const NEGATIVE[] = {"s|south|sur|sul|sud|süd|南纬|南緯",
                                       "w|\260w|west|oeste|ouest|西经|西経"};

struct scene {
    const struct input *input;
    const struct heading *heading;
    const struct readings *all;
    const struct reading *chosen;
    const struct shape *shape;
    const struct place *place;
    int after;                      /* the field that follows the first two coordinates */
    struct span name[3], legend[3]; /* above each axis, or empty */
};

static bool is_read(const struct scene *scene, int field)
{
    for (int axis = 0; axis < scene->shape->count; axis++)
        if (field >= scene->place[axis].first && field <= scene->place[axis].last)
            return true;
    return false;
}

static struct span name_above(const struct scene *scene, int field)
{
    return scene->all->names ? fields_text(scene->all->names, field) : span_of("");
}

static struct span said_above(const struct scene *scene, int axis, const char *choices)
{
    const struct span word = name_word(scene->name[axis], choices);
    return span_is_empty(word) ? name_word(scene->legend[axis], choices) : word;
}

/* A unit may also follow its number, or have a column. In capitals it is a code: CM, FT. */
static struct span unit_said(const struct scene *scene, int axis, const char *units)
{
    const struct fields *fields = scene->all->fields;
    for (int i = 0; i < fields->count && axis == 2; i++) {
        const struct span text = fields->at[i].text;
        if (span_choice(text, units) >= 0 &&
            (i == scene->place[axis].last + 1
                 ? *text.start >= 'a'
                 : name_has_word(name_above(scene, i), "unit|units|uom")))
            return text;
    }
    const struct span word = said_above(scene, axis, units);
    return span_is_empty(word)
               ? heading_unit(scene->heading, axis == 2 && scene->shape->kind != KIND_ECEF, units)
               : word;
}

static const char *swapping_option(const struct scene *scene)
{
    return scene->shape->kind == KIND_GEO ? "--lonlat" : "--ne";
}

static void warn_absurd(const struct scene *scene)
{
    if (reading_belief(scene->chosen, false) == ABSURD && !objects(scene->chosen, OTHER_ORDER))
        input_warning(scene->input, "fields %s %s", reading_fields(scene->chosen).text,
                      scene->shape->kind == KIND_ECEF
                          ? "are deep inside the Earth; X Y Z must be geocentric, and in metres"
                          : "are far from where this job expects a point; check the zone, the "
                            "signs and the units");
}

/* The option is advice only where it would act: a header's names overrule it. */
static void warn_other_order(const struct scene *scene)
{
    const struct field_list list = reading_fields(scene->chosen);
    if (!objects(scene->chosen, OTHER_ORDER))
        return;
    if (scene->chosen->layout.source == FROM_HEADER && !scene->all->header->by_position)
        input_warning(scene->input, "fields %s %s; if the header has them wrong, name them with -c",
                      list.text, EVIDENCE[OTHER_ORDER].phrase);
    else
        input_warning(scene->input, "fields %s %s; if the file has them so, %s %s", list.text,
                      EVIDENCE[OTHER_ORDER].phrase, scene->shape->swapped ? "leave out" : "use",
                      swapping_option(scene));
}

/* The field follows "POINT (" or "POINT Z (". */
static bool is_well_known_text(const struct fields *fields, int field)
{
    const struct span before = {fields->line.start, fields->at[field].text.start};
    const struct span word = name_word(before, "point");
    return !span_is_empty(word) && *word.start == 'P' &&
           span_holds((struct span){word.end, before.end}, '(');
}

/* Where the job would believe either order, only the text above can tell. */
static void warn_unproven_order(const struct scene *scene)
{
    const struct reading *chosen = scene->chosen;
    const struct layout *layout = &chosen->layout;
    const bool geographic = scene->shape->kind == KIND_GEO;
    const enum column_role first = geographic ? ROLE_LAT : ROLE_EASTING;
    const struct field_list list = reading_fields(chosen);
    if ((!geographic && scene->shape->kind != KIND_GRID) || chosen->record.lettered ||
        objects(chosen, OTHER_ORDER))
        return;
    if (layout->source == FROM_USER && column_name_of(scene->name[0]).role == first + 1 &&
        column_name_of(scene->name[1]).role == first)
        input_warning(scene->input,
                      "the header names fields %s the other way round; if it is "
                      "right, exchange the first two of -c",
                      list.text);
    else if (layout->source == FROM_HEADER && !geographic && scene->all->header->by_position &&
             !scene->shape->swapped)
        input_warning(scene->input,
                      "the header's X and Y do not say which is the easting; taking field %d (--ne "
                      "takes the other)",
                      layout->column[0] + 1);
    if (layout->source != FROM_RECORD || layout->column[0] > layout->column[1] ||
        !is_believable(reading_belief(chosen, true)) ||
        (geographic && fabs(chosen->record.value[1]) > 90))
        return;
    if (geographic && is_well_known_text(scene->all->fields, chosen->first))
        input_warning(scene->input,
                      "a POINT of well-known text has the longitude first; use --lonlat");
    else if (heading_reverses(scene->heading, first))
        input_warning(scene->input, "a line above has the %s first; if fields %s do too, use %s",
                      geographic ? "longitude" : "northing", list.text, swapping_option(scene));
    else if (scene->all->names && heading_has_names_above(scene->heading, layout))
        input_warning(
            scene->input,
            "the names %.*s and %.*s are not known; taking the first for the %s (%s takes "
            "the second)",
            SPAN_ARGUMENTS(scene->name[0]), SPAN_ARGUMENTS(scene->name[1]),
            geographic ? "latitude" : "easting", swapping_option(scene));
}

static void warn_repeated_name(const struct scene *scene)
{
    if (scene->chosen->layout.source == FROM_HEADER && scene->all->header->repeats)
        input_warning(scene->input,
                      "the header names a coordinate twice; reading fields %s (-c chooses)",
                      reading_fields(scene->chosen).text);
}

static void warn_angle_form(const struct scene *scene)
{
    const struct span form = unit_said(scene, 0, ANGLE_FORMS);
    if (scene->shape->kind == KIND_GEO && scene->chosen->record.plain &&
        scene->shape->angles == ANGLES_DEG && !span_is_empty(form))
        input_warning(scene->input,
                      "the file says %.*s, but the angles are read as degrees (see --in-angles)",
                      SPAN_ARGUMENTS(form));
}

/* The plane tools work in any unit. */
static void warn_length_unit(const struct scene *scene)
{
    const struct shape *shape = scene->shape;
    const struct span grid = unit_said(scene, 0, (shape->grid_unit != 1) ? METRES : OTHER_LENGTHS),
                      height = unit_said(scene, 2, OTHER_LENGTHS);
    if (shape->kind == KIND_GRID && !span_is_empty(grid))
        input_warning(scene->input,
                      "the file says %.*s, but this job's grid is %sin metres; give units=, or a "
                      "system, that agrees",
                      SPAN_ARGUMENTS(grid), (shape->grid_unit != 1) ? "not " : "");
    if (shape->kind != KIND_PLANE && scene->place[2].first != NO_COLUMN &&
        shape->height_unit == 0 && !span_is_empty(height))
        input_warning(scene->input, "the file says %.*s, but field %d is read as metres%s",
                      SPAN_ARGUMENTS(height), scene->place[2].first + 1,
                      shape->kind == KIND_ECEF ? "" : " (vshift in_units= converts heights)");
}

static void warn_depth(const struct scene *scene)
{
    if (column_name_of(scene->name[2]).role == ROLE_DEPTH && scene->shape->heights != DEPTHS &&
        scene->shape->kind != KIND_HEIGHT)
        input_warning(scene->input,
                      "field %d is named as a depth, but is read as a height (vshift in=depth "
                      "converts it)",
                      scene->place[2].first + 1);
}

/* An unread field that is nothing but a hemisphere of this axis, or NO_COLUMN. */
static int find_hemisphere(const struct scene *scene, int axis)
{
    const struct fields *fields = scene->all->fields;
    for (int i = 0; i < fields->count; i++)
        if (!is_read(scene, i) && (span_choice(fields->at[i].text, POSITIVE[axis]) >= 0 ||
                                   span_choice(fields->at[i].text, NEGATIVE[axis]) >= 0))
            return i;
    return NO_COLUMN;
}

/* A single letter may be a code, unless its column is named after its angle. An angle that has a
 * minus needs no more. */
static void warn_hemisphere(const struct scene *scene)
{
    const int field[] = {find_hemisphere(scene, 0), find_hemisphere(scene, 1)};
    if (scene->shape->kind != KIND_GEO || scene->chosen->record.lettered)
        return;
    for (int axis = 0; axis < 2; axis++) {
        const struct span word = said_above(scene, axis, NEGATIVE[axis]);
        struct span name = name_above(scene, field[axis]);
        if (scene->chosen->record.value[axis] < 0)
            continue;
        if (!span_is_empty(word) && span_is_empty(said_above(scene, axis, POSITIVE[axis])))
            input_warning(scene->input,
                          "the header says %.*s, but field %d has no minus and counts as %s; give "
                          "it one, or its hemisphere letter",
                          SPAN_ARGUMENTS(word), scene->place[axis].first + 1,
                          axis ? "east" : "north");
        else if (field[axis] != NO_COLUMN &&
                 (field[!axis] != NO_COLUMN || span_choice(name, "ns|ew|n/s|e/w|hemisphere") >= 0 ||
                  take_coordinate_word(&name) == (axis ? ROLE_LON : ROLE_LAT)))
            input_warning(scene->input,
                          "field %d looks like the hemisphere of field %d, but is not applied; put "
                          "each letter straight after its angle",
                          field[axis] + 1, scene->place[axis].first + 1);
    }
}

/* 33N, 33U or "33 N". */
static bool spells_zone(const struct fields *fields, int last)
{
    const struct span text = fields_text(fields, last);
    const int first = last - is_hemisphere_letter(text);
    const double zone = field_size(fields, first);
    return zone >= 1 && zone <= 60 && field_decimals(fields, first) < 0 && span_length(text) <= 3 &&
           to_lower(text.end[-1]) >= 'c' && to_lower(text.end[-1]) <= 'x';
}

static void warn_zone(const struct scene *scene)
{
    const struct fields *fields = scene->all->fields;
    int field =
        spells_zone(fields, scene->chosen->first - 1) ? scene->chosen->first - 1 : NO_COLUMN;
    for (int i = 0; i < fields->count; i++)
        if (!is_read(scene, i) && field_size(fields, i) > 0 &&
            name_has_word(name_above(scene, i), "zone|zona|fuseau|huso|带号"))
            field = i;
    if (scene->shape->kind == KIND_GRID && field != NO_COLUMN &&
        scene->chosen->layout.source != FROM_USER)
        input_warning(scene->input,
                      "field %d looks like a zone, but is not applied; give each zone a run of its "
                      "own, with -c %s",
                      field + 1, reading_fields(scene->chosen).text);
}

static void warn_unread_height(const struct scene *scene)
{
    const struct fields *fields = scene->all->fields;
    const struct layout *layout = &scene->chosen->layout;
    int field = run_length(fields, scene->after) > 0 ? scene->after : NO_COLUMN;
    if (layout->source != FROM_HEADER || !scene->shape->optional_height ||
        layout->height != HEIGHT_NONE)
        return;
    for (int i = 0; i < fields->count; i++)
        if (run_length(fields, i) > 0 && column_stem_of(name_above(scene, i)).role == ROLE_HEIGHT)
            field = i;
    if (field != NO_COLUMN)
        input_warning(
            scene->input,
            "the header names no height, so heights count as 0 and field %d is kept (-c chooses)",
            field + 1);
}

static void warn_point_in_cell(const struct scene *scene)
{
    const struct fields *fields = scene->all->fields;
    for (int i = 0; i < fields->count && scene->chosen->layout.source == FROM_RECORD; i++)
        if (!is_read(scene, i) && holds_two_decimals(fields->at[i].text)) {
            input_warning(scene->input,
                          "reading fields %s, but field %d holds two numbers; if they are the "
                          "point, " PARTING_CURE,
                          reading_fields(scene->chosen).text, i + 1);
            return;
        }
}

static void (*const CAUTIONS[])(const struct scene *scene) = {
    warn_other_order,   warn_unproven_order, warn_repeated_name, warn_angle_form,
    warn_length_unit,   warn_depth,          warn_hemisphere,    warn_zone,
    warn_unread_height, warn_point_in_cell,
};

void give_cautions(const struct input *input, const struct heading *heading,
                   const struct readings *all, const struct verdict *verdict)
{
    static struct fields legend;
    const struct reading *chosen = verdict->chosen;
    const struct place *const place = chosen->record.place;
    /* A header that does not line up still speaks of the axes. */
    const bool by_header = chosen->layout.source == FROM_HEADER ||
                           (heading->header.verdict == HEADER_FOUND && !all->names);
    const int after = place[place[1].first > place[0].first].last + 1;
    struct scene scene = {input, heading, all, chosen, all->shape, place, after, {{0}}, {{0}}};
    fields_open(&legend, all->shape->separators);
    const bool has_legend =
        !span_is_empty(heading->legend) &&
        header_split(&legend, heading->legend, heading->header.separator, all->shape) &&
        legend.count == heading->header.cells;
    for (int axis = 0; axis < 3; axis++) {
        const int cell = by_header    ? heading->header.column[axis]
                         : all->names ? place[axis].first
                                      : NO_COLUMN;
        scene.name[axis] = fields_text(&heading->cells, cell);
        scene.legend[axis] = fields_text(&legend, has_legend ? cell : NO_COLUMN);
    }
    if (all->shape->kind == KIND_PAIRS) {
        warn_point_in_cell(&scene);
        return;
    }
    /* A better reading has been named already. */
    if (!verdict->rival || verdict->rival->doubt == chosen->doubt)
        warn_absurd(&scene);
    for (size_t i = 0; i < sizeof CAUTIONS / sizeof *CAUTIONS; i++)
        CAUTIONS[i](&scene);
}
