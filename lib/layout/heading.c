#include "layout/heading.h"

#include "text/lookalike.h"

void heading_clear(struct heading *heading)
{
    heading->header.verdict = HEADER_NONE;
}

bool heading_is(const struct heading *heading, struct span line)
{
    return heading->header.verdict == HEADER_FOUND &&
           span_length(line) == span_length(heading->line) &&
           memcmp(line.start, heading->line.start, span_length(line)) == 0;
}

static void keep(struct heading *heading, struct span line, struct header header)
{
    heading->header = header;
    heading->line = (struct span){memcpy(heading->text, line.start, span_length(line)),
                                  heading->text + span_length(line)};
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

/* Between blanks a title may have as many words as there are fields. */
void heading_mark_read(struct heading *heading, const struct layout *layout,
                       const struct record *record, bool lined_up)
{
    struct header *header = &heading->header;
    bool known = true, like_names = true;
    if (header->verdict == HEADER_NONE ||
        (header->verdict == HEADER_FOUND && layout->source != FROM_USER))
        return;
    for (int axis = 0; axis < MOST_COORDINATES; axis++) {
        header->column[axis] =
            record->place[axis].first == NO_COLUMN && layout->source == FROM_RECORD
                ? NO_COLUMN
                : layout->column[axis];
        const struct span name = fields_text(&heading->cells, header->column[axis]);
        const bool has_role = is_coordinate_role(column_name_of(name).role);
        known &= axis > 1 || has_role;
        like_names &= axis > 1 || has_role ||
                      (!span_is_empty(name) && (layout->separator != BLANKS ||
                                                span_length(name) <= 3 || span_holds(name, '_')));
    }
    header->verdict = (known && header->verdict != HEADER_UNKNOWN) || (lined_up && like_names)
                          ? HEADER_FOUND
                          : HEADER_NONE;
}
