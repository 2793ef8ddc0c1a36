#include "layout/heading.h"

#include "text/lookalike.h"

static void forget_notes(struct heading *heading)
{
    heading->legend = heading->notes = (struct span){heading->notes_text, heading->notes_text};
    heading->x_before_y = false;
}

void heading_clear(struct heading *heading)
{
    heading->header.verdict = HEADER_NONE;
    forget_notes(heading);
}

bool heading_is(const struct heading *heading, struct span line)
{
    return heading->header.verdict == HEADER_FOUND &&
           span_length(line) == span_length(heading->line) &&
           memcmp(line.start, heading->line.start, span_length(line)) == 0;
}

static struct span copy_of(struct span line, char *room)
{
    return (struct span){memcpy(room, line.start, span_length(line)), room + span_length(line)};
}

static void keep(struct heading *heading, struct span line, struct header header)
{
    heading->header = header;
    heading->line = copy_of(line, heading->text);
    heading->legend = span_of("");
}

/* A cell that runs over lines with decimal numbers may hold points, which a new name would erase.
 */
bool heading_offer(struct heading *heading, struct span line, const struct shape *shape,
                   bool among_records)
{
    const char *const line_break = memchr(line.start, '\n', span_length(line));
    if (line_break && holds_decimal((struct span){line_break, line.end}))
        return false;
    const struct header header = header_read(&heading->cells, line, shape), *old = &heading->header;
    heading->x_before_y |= header.verdict == HEADER_OTHER_KIND && header.by_position &&
                           header.column[0] < header.column[1];
    if (header.verdict == HEADER_NONE || (header.commented && header.verdict != HEADER_FOUND) ||
        (among_records && header.weak && !header.commented && !heading_is(heading, line)))
        return false;
    if (among_records || header.verdict > old->verdict ||
        (header.verdict == HEADER_FOUND && header.weak <= old->weak))
        keep(heading, line, header);
    return true;
}

void heading_offer_title(struct heading *heading, struct span line)
{
    if (heading->header.verdict <= HEADER_UNKNOWN)
        keep(heading, line, (struct header){.verdict = HEADER_UNKNOWN});
}

void heading_note(struct heading *heading, struct span line)
{
    const size_t used = span_length(heading->notes);
    if (used + span_length(line) >= NOTES_BYTES || heading_is(heading, line))
        return;
    const struct span note = copy_of(line, heading->notes_text + used);
    heading->notes_text[used + span_length(line)] = '\n';
    heading->notes.end = note.end + 1;
    if (heading->header.verdict == HEADER_FOUND && span_is_empty(heading->legend))
        heading->legend = note;
}

bool heading_reverses(const struct heading *heading, enum column_role first)
{
    struct span notes = heading->notes;
    bool second_seen = false;
    enum column_role role;
    while ((role = take_coordinate_word(&notes)) != ROLE_NONE && role != first)
        second_seen |= role == partner_of(first);
    return (second_seen && role == first) || (first == ROLE_LAT && heading->x_before_y);
}

/* "Units: feet" and "heights in feet" state one; "5 km north" does not. */
struct span heading_unit(const struct heading *heading, bool of_heights, const char *units)
{
    for (struct span notes = heading->notes, line; span_next_item(&notes, '\n', &line);) {
        const struct span unit = name_word(line, units);
        const char *before = unit.start;
        while (before > line.start && before[-1] == ' ')
            before--;
        if (span_is_empty(unit) || (before > line.start && is_digit(before[-1])))
            continue;
        const struct span subject = {line.start, before};
        bool on_topic = name_has_word(subject, "unit|units|coordinates");
        enum column_role role;
        for (struct span rest = subject; (role = take_coordinate_word(&rest)) != ROLE_NONE;)
            on_topic = of_heights == is_height_role(role);
        if (on_topic)
            return unit;
    }
    return span_of("");
}

void heading_reread(struct heading *heading, const struct shape *shape)
{
    if (heading->header.verdict == HEADER_NONE)
        return;
    heading->header = header_read(&heading->cells, heading->line, shape);
    if (heading->header.verdict == HEADER_NONE)
        heading->header.verdict = HEADER_UNKNOWN;
}

const struct fields *heading_lined_up(struct heading *heading, const struct fields *fields,
                                      const struct shape *shape)
{
    struct header *header = &heading->header;
    if (header->verdict == HEADER_UNKNOWN)
        header->separator = fields->separator;
    if (header->verdict == HEADER_NONE ||
        !header_split(&heading->cells, heading->line, header->separator, shape))
        return NULL;
    header->cells = heading->cells.count;
    const bool may_be_ragged =
        fields->separator != BLANKS && header->verdict == HEADER_FOUND && !header->commented;
    return (header->separator == BLANKS) == (fields->separator == BLANKS) &&
                   !header_is_short(header, fields) &&
                   (header->cells == fields->count || may_be_ragged)
               ? &heading->cells
               : NULL;
}

int heading_cell_above(const struct heading *heading, const struct readings *all,
                       const struct reading *reading, int axis)
{
    /* A header that does not line up still speaks of the axes. */
    if (reading->layout.source == FROM_HEADER ||
        (heading->header.verdict == HEADER_FOUND && !all->names))
        return heading->header.column[axis];
    return all->names ? reading->record.place[axis].first : NO_COLUMN;
}

static bool names_coordinate(const struct heading *heading, int cell)
{
    return is_coordinate_role(column_name_of(fields_text(&heading->cells, cell)).role);
}

bool heading_has_names_above(const struct heading *heading, const struct layout *layout)
{
    for (int axis = 0; axis < 2; axis++) {
        const struct span name = fields_text(&heading->cells, layout->column[axis]);
        const bool like_a_word =
            layout->separator == BLANKS && span_length(name) > 3 && !span_holds(name, '_');
        if (!names_coordinate(heading, layout->column[axis]) &&
            (span_is_empty(name) || like_a_word))
            return false;
    }
    return true;
}

static bool is_within(int cell, struct place place)
{
    return cell >= place.first && cell <= place.last;
}

static bool holds_one_of(struct span name, const char *letters)
{
    while (!span_is_empty(name) && !is_one_of(to_lower(*name.start), letters))
        name.start++;
    return !span_is_empty(name);
}

/* As LATDD LATMN LATSS, or NGRAD NMIN NSEK. */
static bool names_parts(const struct heading *heading, struct place angle)
{
    const struct fields *cells = &heading->cells;
    return angle.last - angle.first >= 2 && holds_one_of(fields_text(cells, angle.first), "dg") &&
           holds_one_of(fields_text(cells, angle.first + 1), "m") &&
           holds_one_of(fields_text(cells, angle.first + 2), "s");
}

/* For a header that did not give the reading. */
static void name_cells_read(struct heading *heading, const struct layout *layout,
                            const struct record *record, bool lined_up)
{
    struct header *header = &heading->header;
    for (int axis = 0; axis < MOST_COORDINATES; axis++) {
        const struct place place = record->place[axis];
        const bool moved = place.first == NO_COLUMN
                               ? layout->source == FROM_RECORD
                               : lined_up && !is_within(layout->column[axis], place);
        header->column[axis] = moved ? place.first : layout->column[axis];
    }
    const bool known = header->verdict != HEADER_UNKNOWN &&
                       names_coordinate(heading, header->column[0]) &&
                       names_coordinate(heading, header->column[1]);
    const bool has_names =
        lined_up &&
        (heading_has_names_above(heading, layout) ||
         (names_parts(heading, record->place[0]) && names_parts(heading, record->place[1])));
    header->verdict = known || has_names ? HEADER_FOUND : HEADER_NONE;
}

void heading_mark_read(struct heading *heading, const struct layout *layout,
                       const struct record *record, bool lined_up)
{
    const int *const column = heading->header.column;
    forget_notes(heading);
    if (heading->header.verdict != HEADER_NONE &&
        (heading->header.verdict != HEADER_FOUND || layout->source == FROM_USER))
        name_cells_read(heading, layout, record, lined_up);
    lined_up = lined_up && is_within(column[0], record->place[0]) &&
               is_within(column[1], record->place[1]);
    for (int axis = 0; axis < 2; axis++)
        heading->above[axis] =
            lined_up ? record->place[axis] : (struct place){column[axis], column[axis]};
}
