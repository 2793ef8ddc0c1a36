/* Keeps a header true: new names for the fields whose kind has changed, and for those added. */
#include "cli/units.h"
#include "filter/run.h"
#include "layout/column_names.h"
#include "layout/height_names.h"

#include <stdio.h>

static struct span result_name(enum kind result, const struct placement *placement, int place)
{
    const int axis = placement->order[place];
    if (axis == YEAR_AXIS)
        return span_of("epoch");
    if (placement->turned >> axis & 1)
        return span_of(axis ? "southing" : "westing");
    return span_of(KINDS[result].column[axis]);
}

struct renaming {
    struct sink *sink;
    const struct fields *cells;
    const struct layout *layout;
    const struct signature *signature;
    const struct placement *placement;
    enum angle_format angles; /* of the results */
};

/* A pipeline that turns the third axis does not say which way, and the header does. */
static enum height_sort result_sort(const struct signature *signature, enum column_role role)
{
    const struct shape *reads = &signature->reads;
    const bool turns_heights =
        reads->form == JOB_OF_PIPELINE && reads->heights == DEPTHS && role == ROLE_ALTITUDE;
    return turns_heights && signature->heights.result == LEVELLED ? DEPTHS
                                                                  : signature->heights.result;
}

static enum column_role role_of_height(struct span name)
{
    const enum column_role role = column_name_of(name).role;
    if (role == ROLE_DEPTH)
        return role;
    if (!span_is_empty(levelled_word(name)))
        return ROLE_ALTITUDE;
    return span_is_empty(ellipsoidal_word(name)) ? role : ROLE_ELLIPSOIDAL;
}

/* The name stays unless it claims a sort of height that the results no longer are. */
static struct span height_name(const struct renaming *it, struct span name)
{
    static const struct {
        enum column_role role;
        const char *name, *if_taken;
    } sorts[] = {[ELLIPSOIDAL] = {ROLE_ELLIPSOIDAL, "ellh", "new_ellh"},
                 [LEVELLED] = {ROLE_ALTITUDE, "elevation", "new_elevation"},
                 [DEPTHS] = {ROLE_DEPTH, "depth", "new_depth"}};
    const enum column_role role = role_of_height(name);
    const enum height_sort result = result_sort(it->signature, role);
    if (!it->signature->heights.happens || role == sorts[result].role ||
        (role != ROLE_ELLIPSOIDAL && role != ROLE_ALTITUDE && role != ROLE_DEPTH))
        return name;
    for (int i = 0; i < it->cells->count; i++)
        if (span_choice(it->cells->at[i].text, sorts[result].name) == 0)
            return span_of(sorts[result].if_taken);
    return span_of(sorts[result].name);
}

/* The words of a name that the results make untrue, and the word for what they are. */
struct new_unit {
    const char *old_words, *word;
};

static const struct new_unit SAME_UNIT = {NULL, NULL};

/* Angles with their marks need no word to be read aright. */
static struct new_unit new_angle_unit(const struct renaming *it)
{
    static const char *const words[] = {[ANGLES_DEG] = "deg",
                                        [ANGLES_PACKED] = "packed",
                                        [ANGLES_GRAD] = "grad",
                                        [ANGLES_RAD] = "rad"};
    if (it->angles == ANGLES_DMS || (it->angles == it->layout->shape.angles && it->layout->plain))
        return SAME_UNIT;
    return (struct new_unit){it->angles == ANGLES_DEG ? ANGLE_FORMS
                                                      : ANGLE_FORMS "|deg|degree|degrees|dd",
                             words[it->angles]};
}

static const char *word_for_unit(double metres)
{
    const char *const name = length_unit_name(metres);
    if (!name)
        return "";
    return strcmp(name, "us-ft") == 0 ? "usft" : name;
}

static struct new_unit new_unit_of(const struct renaming *it, int axis)
{
    const struct signature *signature = it->signature;
    const struct shape *reads = &signature->reads;
    const double from = metres_in(axis < 2 ? reads->grid_unit : reads->height_unit);
    const double to = metres_in(axis < 2 ? signature->grid_unit : signature->height_unit);
    if (!(it->placement->writes >> axis & 1))
        return SAME_UNIT;
    if (axis < 2 && reads->kind == KIND_GEO)
        return it->layout->settled ? new_angle_unit(it) : SAME_UNIT;
    return from == to ? SAME_UNIT
                      : (struct new_unit){OTHER_LENGTHS "|" METRE_WORDS, word_for_unit(to)};
}

enum { NAME_BYTES = 128 };

/* "Easting (US Survey Feet)" becomes Easting_m, and elev_ft becomes elev_m. */
static struct span with_true_unit(const struct renaming *it, int axis, struct span name,
                                  char room[NAME_BYTES])
{
    const struct new_unit unit = new_unit_of(it, axis);
    const struct span old = unit.word ? name_word(name, unit.old_words) : span_of("");
    struct span stem = {name.start, name.start};
    if (span_is_empty(old))
        return name;
    while (stem.end < old.start && !span_prefix((struct span){stem.end, old.start}, "(|[|（"))
        stem.end++;
    while (!span_is_empty(stem) && is_one_of(stem.end[-1], " _-./\n"))
        stem.end--;
    if (span_is_empty(stem) || span_length(stem) > NAME_BYTES / 2)
        stem = result_name(it->signature->result, it->placement, axis);
    snprintf(room, NAME_BYTES, "%.*s%s%s", SPAN_ARGUMENTS(stem), *unit.word ? "_" : "", unit.word);
    return span_of(room);
}

static void write_in_quotes_of(struct sink *sink, const struct field *cell, struct span name)
{
    sink_write(sink, (struct span){cell->outer.start, cell->text.start});
    sink_write(sink, name);
    sink_write(sink, (struct span){cell->text.end, cell->outer.end});
}

/* An angle of several fields becomes one, so its name comes first. Its other cells stay only if the
 * records keep theirs. */
static void write_cells(const struct renaming *it, struct place above, int named, struct span name)
{
    write_in_quotes_of(it->sink, &it->cells->at[named], name);
    for (int i = above.first; i <= above.last && cells_left_empty(it->layout, above) > 0; i++)
        if (i != named) {
            sink_write(it->sink, fields_gap(it->cells, above.last));
            sink_write(it->sink, it->cells->at[i].outer);
        }
}

/* Plane coordinates move only by trading places, and then their names go with them. */
static struct span moved_name(const struct renaming *it, const int *column, int place)
{
    const enum kind result = it->signature->result;
    if (result == KIND_PLANE)
        return it->cells->at[column[it->placement->order[place]]].text;
    return result_name(result, it->placement, place);
}

static int axis_under(const int *column, int cell)
{
    for (int axis = 0; axis < 3; axis++)
        if (column[axis] == cell)
            return axis;
    return NO_COLUMN;
}

/* `above` is null if each coordinate has one cell. Returns the end of what it has written of the
 * line. */
static const char *replace_names(const struct renaming *it, struct span line, const int *column,
                                 const struct place *above)
{
    const struct placement *placement = it->placement;
    const struct field *const at = it->cells->at;
    int written = 0, last = NO_COLUMN;
    for (int i = 0; i < it->cells->count; i++) {
        const int axis = axis_under(column, i);
        const bool joined = above && axis != NO_COLUMN && axis < 2 && placement->writes >> axis & 1;
        const struct place cells = joined ? above[axis] : (struct place){i, i};
        if (axis == NO_COLUMN || cells.last >= it->cells->count ||
            at[cells.first].outer.start < line.start)
            continue;
        char room[NAME_BYTES];
        const struct span name =
            axis < placement->moved
                ? moved_name(it, column, written++)
                : with_true_unit(it, axis, axis == 2 ? height_name(it, at[i].text) : at[i].text,
                                 room);
        sink_write(it->sink, (struct span){line.start, at[cells.first].outer.start});
        write_cells(it, cells, i, name);
        line.start = at[cells.last].outer.end;
        last = i;
    }
    if (written == 2 && placement->moved == 3) {
        sink_write(it->sink, fields_gap(it->cells, last));
        write_in_quotes_of(it->sink, &at[last], result_name(it->signature->result, placement, 2));
    }
    return line.start;
}

/* Results of the kind that was read need names that differ from those of their sources. */
static void append_names(struct sink *sink, const struct reader *reader, const struct fields *cells,
                         const struct header *header, enum kind result,
                         const struct placement *placement)
{
    const struct span gap = fields_gap(cells, cells->count - 1);
    const int missing = reader->layout.settled && cells->separator != BLANKS
                            ? reader->layout.cells - cells->count
                            : 0;
    const bool has_height = reader->layout.settled ? reader->layout.height == HEIGHT_COLUMN ||
                                                         !reader->shape.optional_height
                                                   : header->column[2] != NO_COLUMN;
    for (int i = 0; i < missing; i++)
        sink_write(sink, gap);
    for (int i = 0; i < MOST_AXES; i++) {
        if (!(placement->writes >> placement->order[i] & 1) ||
            (i == 2 && !has_height && placement->moved < 3))
            continue;
        sink_write(sink, gap);
        const bool keeps_kind = result == reader->shape.kind || i >= placement->moved;
        sink_write(sink, span_of(keeps_kind ? "new_" : ""));
        sink_write(sink, result_name(result, placement, i));
    }
}

void rename_header(struct sink *sink, struct span line, const struct reader *reader,
                   const struct signature *signature, const struct placement *placement,
                   enum angle_format angles)
{
    static struct fields cells;
    const enum kind result = signature->result;
    fields_open(&cells, reader->shape.separators);
    const bool in_force = heading_is(&reader->heading, line);
    const struct header header =
        in_force ? reader->heading.header : header_read(&cells, line, &reader->shape);
    const bool names_them =
        header.verdict == HEADER_FOUND &&
        (reader->shape.column_count == 0 || (in_force && reader->layout.settled)) &&
        header_split(&cells, line, header.separator, &reader->shape);
    if (names_them && !placement->appends)
        line.start = replace_names(
            &(struct renaming){sink, &cells, &reader->layout, signature, placement, angles}, line,
            header.column, in_force && reader->layout.settled ? reader->heading.above : NULL);
    sink_write(sink, line);
    if (names_them && placement->appends)
        append_names(sink, reader, &cells, &header, result, placement);
    sink_repeat(sink, '\n', 1);
}
