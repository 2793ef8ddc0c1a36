#include "fit/diff/lists.h"

#include "fit/axes.h"
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/ellipsoid_keys.h"
#include "text/decimal.h"

#include <stdlib.h>

/* Few lengths need so many decimals, and no survey in degrees has fewer. */
enum { DECIMALS_OF_ANGLES = 5 };

struct list_reader {
    struct point_lists *lists;
    enum side side;
    struct point_reader *file;
    bool needs_names, says_north_first;

    /* Of both files. */
    unsigned char *uses; /* by name: a bit for each file that has it */
    size_t uses_room, repeats;
    enum column_role east_letter; /* ROLE_X or ROLE_Y, once a header has those names */
    struct side_facts facts;
    struct spread spread;
};

static void note_use(struct list_reader *reader, uint32_t name)
{
    const struct names *names = &reader->lists->names;
    const unsigned char bit = (unsigned char)(1 << reader->side);
    if (reader->uses_room < names->room) {
        reader->uses = resize_array(reader->uses, names->room, 1);
        memset(reader->uses + reader->uses_room, 0, names->room - reader->uses_room);
        reader->uses_room = names->room;
    }
    if (reader->uses[name] & bit && !reader->file->lines.shape.allow_odd &&
        ++reader->repeats <= WARNINGS_SHOWN)
        warning_at(&reader->file->input, reader->file->input.line_number,
                   "the name %.60s appears again; rename or remove one of its points" OR_ALLOW,
                   names_text(names, name));
    reader->uses[name] |= bit;
}

static uint32_t take_name(struct list_reader *reader)
{
    struct point_lists *lists = reader->lists;
    const struct span name = point_reader_name(reader->file);
    char ordinal[24];
    if (reader->needs_names && span_is_empty(name))
        point_reader_refuse(
            reader->file, STATUS_TROUBLE,
            "no name; pair such points with --match=line or --match=nearest, or use -n if "
            "the first fields are names");
    if (span_is_empty(name))
        return names_add(
            &lists->names,
            (struct span){ordinal,
                          decimal_write_whole(ordinal, lists->side[reader->side].count + 1, 1)});
    const uint32_t number = names_add(&lists->names, name);
    lists->side[reader->side].has_names = true;
    note_use(reader, number);
    return number;
}

/* X and Y do not say which is east, but an X is compared with an X. */
static bool has_north_first(struct list_reader *reader)
{
    const struct layout *layout = &reader->file->lines.layout;
    const enum axis_order named = layout_order(layout, 0);
    const enum column_role first = layout->named[0], second = layout->named[1];
    if (named != ORDER_UNKNOWN) {
        reader->lists->side[reader->side].named_order = named;
        return named == NORTH_FIRST;
    }
    if (!(first == ROLE_X && second == ROLE_Y) && !(first == ROLE_Y && second == ROLE_X))
        return reader->says_north_first;
    if (reader->east_letter == ROLE_NONE)
        reader->east_letter = reader->says_north_first ? second : first;
    return first != reader->east_letter;
}

static void watch_for_degrees(struct list_reader *reader, const double place[2])
{
    for (int axis = 0; axis < 2; axis++) {
        reader->spread.min[axis] = fmin(reader->spread.min[axis], place[axis]);
        reader->spread.max[axis] = fmax(reader->spread.max[axis], place[axis]);
        if (fabs(place[axis]) <= 360)
            reader->facts.decimals = decimals_needed(place[axis], reader->facts.decimals);
    }
    reader->facts.first_name = reader->file->lines.layout.named[0];
}

static void take_point(void *state, const double value[3])
{
    struct list_reader *reader = state;
    struct point_list *list = &reader->lists->side[reader->side];
    const bool exchanges = list->kind == KIND_PLANE && has_north_first(reader);
    if (list->count == NO_SUCH_NAME / 4)
        point_reader_refuse(reader->file, STATUS_TROUBLE,
                            "more than 1,000 million points; split the file");
    if (list->count == list->room)
        list->at = resize_array(list->at, list->room = 2 * list->room + 64, sizeof *list->at);
    list->at[list->count] = (struct listed_point){
        {value[exchanges], value[!exchanges], 0}, value[2], .name = take_name(reader)};
    if (list->kind == KIND_PLANE && has_place(&list->at[list->count]))
        watch_for_degrees(reader, list->at[list->count].place);
    list->count++;
}

/* From the values of the file, which wait in the first two places and in the height. */
static void put_on_ellipsoid(struct point_list *list, const struct geocentric *ellipsoid)
{
    static struct block block;
    for (size_t done = 0; done < list->count; done += block.count) {
        struct listed_point *const points = list->at + done;
        block.count = list->count - done < BLOCK_POINTS ? list->count - done : BLOCK_POINTS;
        for (size_t i = 0; i < block.count; i++) {
            block.x[i] = has_place(&points[i]) ? points[i].place[0] : 0;
            block.y[i] = has_place(&points[i]) ? points[i].place[1] : 0;
            block.z[i] = points[i].height;
        }
        if (list->kind == KIND_ECEF)
            kernel_run(&GEOCENTRIC_INVERSE, false, ellipsoid, &block);
        for (size_t i = 0; i < block.count; i++) {
            points[i].longitude = block.y[i];
            points[i].height = block.z[i];
            block.z[i] = 0;
        }
        kernel_run(&GEOCENTRIC_FORWARD, false, ellipsoid, &block);
        for (size_t i = 0; i < block.count; i++)
            if (has_place(&points[i]))
                memcpy(points[i].place, (const double[]){block.x[i], block.y[i], block.z[i]},
                       sizeof points->place);
    }
}

static void read_list(struct list_reader *reader, const struct command *command, struct shape shape)
{
    struct point_lists *lists = reader->lists;
    struct point_list *list = &lists->side[reader->side];
    shape.named &= reader->needs_names;
    shape.grid_unit = shape.height_unit = shape.kind == KIND_PLANE ? lists->metres : 0;
    shape.lacking_height_is_unknown = true;
    list->file = reader->file->input.name;
    reader->file->is_exacting = true;
    point_reader_start(reader->file, command_for_file(command, reader->side), shape);
    point_reader_take_partial(reader->file, take_point, reader);
    if (list->count == 0)
        fail(STATUS_TROUBLE, "%s has no points; if it should have some, name their fields with -c",
             list->file);
    if (list->kind != KIND_PLANE)
        put_on_ellipsoid(list, &lists->ellipsoid);
}

/* An option for the one sort of coordinates shows that the user takes the files for that. */
static void check_options(const struct point_lists *lists, const struct command *command)
{
    const bool has_angles =
        lists->side[SOURCE].kind == KIND_GEO || lists->side[TARGET].kind == KIND_GEO;
    if (!has_angles)
        options_forbid(&command->options, ANGLES_IN_OPTIONS,
                       "is for angles; if the files hold those, give kind=angles");
    if (!lists_are_on_earth(lists)) {
        params_forbid(&command->params, ELLIPSOID_KEYS,
                      "is for angles and X Y Z; if the files hold those, give kind=");
        return;
    }
    options_forbid(&command->options, OPTION(NE),
                   "is for plane coordinates, and the files have none");
    if (lists->metres != 1)
        params_forbid(&command->params, "units",
                      "is for plane coordinates; with angles and X Y Z, lengths are in metres");
}

static void notice_degrees(const struct list_reader *reader, const struct command *command)
{
    const struct point_list *side = reader->lists->side;
    if (lists_are_on_earth(reader->lists) || param_find(&command->params, "kind") ||
        side[SOURCE].named_order != ORDER_UNKNOWN || side[TARGET].named_order != ORDER_UNKNOWN)
        return;
    if (seems_in_degrees(&reader->facts, &reader->spread, DECIMALS_OF_ANGLES))
        warning("the points seem to be in degrees, but are compared as lengths; give kind=angles, "
                "or kind=plane if that is right");
    else if (could_be_degrees(&reader->spread))
        caution("the points are compared as lengths, though they are small enough for degrees; "
                "give kind=angles if they are degrees, or kind=plane to end this note");
}

void lists_read(struct point_lists *lists, const struct command *command, bool needs_names)
{
    static struct lines buffers[2];
    static struct point_reader files[2];
    static struct list_reader reader;
    struct shape shapes[2];
    free(reader.uses);
    reader = (struct list_reader){
        lists, .needs_names = needs_names,
        .says_north_first = option_given(&command->options, OPT_NE),
        .spread = {.min = {INFINITY, INFINITY}, .max = {-INFINITY, -INFINITY}}};
    for (enum side side = SOURCE; side <= TARGET; side++) {
        files[side].input = input_open_apart(command->files[side], &buffers[side]);
        if (buffers[side].problem && !input_close(&files[side].input))
            leave(STATUS_TROUBLE);
    }
    shapes_choose(command, files, shapes);
    lists->side[SOURCE].kind = shapes[SOURCE].kind;
    lists->side[TARGET].kind = shapes[TARGET].kind;
    check_options(lists, command);
    for (enum side side = SOURCE; side <= TARGET; side++) {
        reader.side = side;
        reader.file = &files[side];
        read_list(&reader, command, shapes[side]);
    }
    if (reader.repeats > WARNINGS_SHOWN)
        warning("%zu more points repeat a name", reader.repeats - WARNINGS_SHOWN);
    notice_degrees(&reader, command);
}

void lists_free(struct point_lists *lists)
{
    free(lists->side[SOURCE].at);
    free(lists->side[TARGET].at);
    names_free(&lists->names);
    *lists = (struct point_lists){0};
}
