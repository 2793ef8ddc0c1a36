/* Tells what two files hold, from their headers and kind=. */
#include "fit/diff/lists.h"
#include "io/failure.h"
#include "io/notice.h"
#include "layout/runs.h"
#include "layout/separator.h"
#include "text/characters.h"
#include "text/field_numbers.h"

/* A set of kinds. */
enum {
    PLANE = 1 << KIND_PLANE,
    ANGLES = 1 << KIND_GEO,
    XYZ = 1 << KIND_ECEF,
    ANY = PLANE | ANGLES | XYZ
};

/* Of a line that could be a header. X and Y may stand above any kind. */
struct named_kinds {
    unsigned kinds;
    bool has_xy, is_weak, is_in_first_cell;
    char separator;
    int cells;
};

/* What the header and the first record show. */
struct file_top {
    struct named_kinds header;
    bool looks_geocentric, may_be_geocentric, has_marked_angles, has_angles_in_fields,
        starts_with_coordinate;
};

static struct fields fields;

static struct named_kinds kinds_named_in(struct span line, const struct shape *given)
{
    static const enum kind tried[] = {KIND_GEO, KIND_GRID};
    struct named_kinds named = {.is_weak = true};
    for (size_t i = 0; i < sizeof tried / sizeof *tried; i++) {
        const struct shape shape = {tried[i], 2, .order = usual_order(tried[i]),
                                    .comments = given->comments};
        const struct header header = header_read(&fields, line, &shape);
        if (header.verdict != HEADER_FOUND)
            continue;
        named.has_xy |= header.by_position;
        named.kinds |= tried[i] == KIND_GEO ? ANGLES : header.by_position ? 0 : PLANE;
        named.is_weak &= header.weak;
        named.is_in_first_cell |= header.column[0] == 0 || header.column[1] == 0;
        named.separator = header.separator;
        named.cells = header.cells;
    }
    return named;
}

/* Blanks are no mark, because they also group thousands. A time of day has colons too, but a point
 * with other coordinates would follow it. */
static bool is_marked_angle(int index, bool may_be_time)
{
    struct angle angle;
    if (!angle_parse(fields_text(&fields, index), ANGLES_DEG, &angle) || angle.problem)
        return false;
    if (angle.hemisphere)
        return angle.style != STYLE_PLAIN || (!angle.hemisphere_first && !angle.last.bare);
    return angle.style == STYLE_MARKED || (angle.style == STYLE_COLONS && !may_be_time);
}

/* A northing may be as large as the Earth's radius, but a height is not. So only near the equator
 * is there a doubt. */
static void look_for_geocentric_point(struct file_top *top, int index)
{
    const double least_radius = 6.35e6, least_at_equator = 6.377e6, most_radius = 6.39e6,
                 highest = 1e4;
    const double z = field_size(&fields, index + 2),
                 radius =
                     hypot(hypot(field_size(&fields, index), field_size(&fields, index + 1)), z);
    if (run_length(&fields, index) < 3 || radius > most_radius)
        return;
    top->looks_geocentric |= radius > least_radius && z > highest;
    top->may_be_geocentric |= radius > least_at_equator;
}

/* Returns whether the line is the first record. A weak header must line up with that. */
static bool look_at_line(struct file_top *top, struct span line, const struct shape *given)
{
    const struct span text = {skip_padding(line, BLANKS), line.end};
    const struct named_kinds named = kinds_named_in(line, given);
    if (named.cells > 0 && (top->header.cells == 0 || top->header.is_weak || !named.is_weak))
        top->header = named;
    if (named.cells > 0 || span_is_empty(text) || is_one_of(*text.start, given->comments) ||
        (given->only && !pattern_finds(given->only, line)))
        return false;
    *top = (struct file_top){.header = top->header};
    fields_split_by_guess(&fields, line);
    for (int i = 0; i + 1 < fields.count; i++) {
        const bool may_be_time = run_length(&fields, i + 2) >= 2;
        top->has_marked_angles |=
            is_marked_angle(i, may_be_time) && is_marked_angle(i + 1, may_be_time);
        top->has_angles_in_fields |=
            run_judge(&fields, i, &(struct shape){KIND_GEO, 3, .optional_height = true}) ==
            RUN_UNMARKED_DMS;
        look_for_geocentric_point(top, i);
    }
    if (!top->has_marked_angles && (!has_two_numbers(&fields, line) || is_title(&fields, NULL)))
        return false;
    const int cells = top->header.cells,
              count = cells > 0 ? fields_peek(line, top->header.separator, given->separators)->count
                                : 0;
    if (top->header.is_weak && count != cells)
        top->header = (struct named_kinds){0};
    struct number number;
    top->starts_with_coordinate =
        (number_parse(fields_text(&fields, 0), &number) && !number.bare) ||
        is_marked_angle(0, true) || (top->header.is_in_first_cell && count == cells);
    return true;
}

static struct file_top look_at_top(struct lines *lines, const struct command *command)
{
    const struct shape given =
        command_shape(command, (struct shape){KIND_PLANE, 3, .optional_height = true});
    unsigned long long skip = command_skip(command);
    struct file_top top = {0};
    bool is_done = false;
    fields_open(&fields, given.separators);
    lines->may_hold_noise = given.only != NULL;
    for (size_t seen = 0; !is_done;) {
        struct span chunk;
        is_done = !lines_next(lines, &chunk) || lines->starved;
        for (struct span rest = {chunk.start + seen, chunk.end};
             !is_done && !span_is_empty(rest);) {
            struct span line = take_line(&rest);
            line.start += span_prefix(line, BYTE_ORDER_MARK);
            is_done = skip == 0 && look_at_line(&top, line, &given);
            skip -= skip > 0;
        }
        seen = span_length(chunk);
        lines_keep(lines, chunk);
    }
    return top;
}

static unsigned kinds_offered(const struct file_top *top)
{
    const unsigned under_xy = top->looks_geocentric ? XYZ : PLANE,
                   named = top->header.kinds | (top->header.has_xy ? under_xy : 0);
    if (named)
        return named;
    return top->has_marked_angles ? ANGLES : ANY;
}

static enum kind preferred_of(unsigned kinds)
{
    if (kinds & PLANE)
        return KIND_PLANE;
    return kinds & ANGLES ? KIND_GEO : KIND_ECEF;
}

/* A header that plainly names other coordinates comes before the key. */
static enum kind kind_under_key(const struct file_top *top, unsigned said, bool has_columns)
{
    const struct named_kinds *header = &top->header;
    const bool is_overruled = header->kinds && !(header->kinds & said) && !header->is_weak &&
                              !has_columns && !(header->has_xy && said != ANGLES);
    return preferred_of(is_overruled ? header->kinds : said);
}

static void choose_without_key(const struct file_top tops[2], enum kind kinds[2])
{
    const unsigned offered[] = {kinds_offered(&tops[SOURCE]), kinds_offered(&tops[TARGET])},
                   common = offered[SOURCE] & offered[TARGET];
    for (enum side side = SOURCE; side <= TARGET; side++) {
        const unsigned on_earth = offered[side] & ~(unsigned)PLANE;
        kinds[side] = preferred_of(common ? common : on_earth ? on_earth : PLANE);
        if (kinds[side] == KIND_GEO && offered[side] == ANY && tops[side].looks_geocentric)
            kinds[side] = KIND_ECEF;
    }
}

/* `said` is the set of kind=, which may be empty. */
static void check_kinds(const struct point_reader files[2], const struct file_top tops[2],
                        const enum kind kinds[2], unsigned said)
{
    if ((kinds[SOURCE] == KIND_PLANE) != (kinds[TARGET] == KIND_PLANE))
        refuse_command("%s has %s, but %s has %s; bring them to one system with crs2crs, or give "
                       "kind= and -c if that is not so",
                       files[SOURCE].input.name, KINDS[kinds[SOURCE]].phrase,
                       files[TARGET].input.name, KINDS[kinds[TARGET]].phrase);
    if (said && kinds[SOURCE] != preferred_of(said) && kinds[TARGET] != preferred_of(said))
        warning("kind= has no effect, because the headers name %s; leave it out, or name other "
                "fields with -c",
                KINDS[kinds[SOURCE]].phrase);
    if (said || kinds[SOURCE] != KIND_PLANE ||
        (tops[SOURCE].header.kinds | tops[TARGET].header.kinds) & PLANE)
        return;
    if (tops[SOURCE].looks_geocentric && tops[TARGET].looks_geocentric)
        warning("the points seem to be geocentric, but are compared as plane coordinates; give "
                "kind=xyz, or kind=plane if that is right");
    else if (tops[SOURCE].may_be_geocentric && tops[TARGET].may_be_geocentric)
        caution("the points are compared as plane coordinates, though they could be geocentric; "
                "give kind=xyz if they are, or kind=plane to end this note");
    if (tops[SOURCE].has_angles_in_fields && tops[TARGET].has_angles_in_fields)
        warning("the points seem to be degrees, minutes and seconds, but are compared as lengths; "
                "give kind=angles --in-angles=fields, or kind=plane if that is right");
}

void shapes_choose(const struct command *command, struct point_reader files[2],
                   struct shape shapes[2])
{
    static const unsigned of_key[] = {PLANE, ANGLES, XYZ};
    const int key =
        span_choice(span_of(param_text(&command->params, "kind", "")), "plane|angles|xyz");
    struct file_top tops[2];
    enum kind kinds[2];
    for (enum side side = SOURCE; side <= TARGET; side++) {
        const struct command *const own = command_for_file(command, side);
        tops[side] = look_at_top(files[side].input.lines, own);
        if (key >= 0)
            kinds[side] =
                kind_under_key(&tops[side], of_key[key], option_given(&own->options, OPT_COLUMNS));
    }
    if (key < 0)
        choose_without_key(tops, kinds);
    for (enum side side = SOURCE; side <= TARGET; side++)
        shapes[side] = (struct shape){kinds[side], 3, .optional_height = kinds[side] != KIND_ECEF,
                                      .named = !tops[side].starts_with_coordinate};
    check_kinds(files, tops, kinds, key >= 0 ? of_key[key] : 0);
}
