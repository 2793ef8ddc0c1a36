#include "filter/rename.h"

static struct span result_name(enum kind result, const struct placement *placement, int place)
{
    const int axis = placement->order[place];
    if (placement->turned >> axis & 1)
        return span_of(axis ? "southing" : "westing");
    static const char *const names[][3] = {[KIND_GEO] = {"lat", "lon", "h"},
                                           [KIND_ECEF] = {"X", "Y", "Z"},
                                           [KIND_GRID] = {"easting", "northing", "h"},
                                           [KIND_PLANE] = {"x", "y", "h"},
                                           [KIND_HEIGHT] = {"x", "y", "h"}};
    return span_of(names[result][axis]);
}

static bool is_read(const struct header *header, int cell, int axes)
{
    for (int axis = 0; axis < axes; axis++)
        if (header->column[axis] == cell)
            return true;
    return false;
}

/* Returns the end of what it has written of the line. */
static const char *replace_names(struct sink *sink, struct span line, const struct fields *cells,
                                 const struct header *header, enum kind result,
                                 const struct placement *placement)
{
    const struct field *last = NULL;
    int written = 0;
    for (int i = 0; i < cells->count; i++) {
        if (!is_read(header, i, placement->moved) || cells->at[i].text.start < line.start)
            continue;
        last = &cells->at[i];
        sink_write(sink, (struct span){line.start, last->text.start});
        sink_write(sink, result_name(result, placement, written++));
        line.start = last->text.end;
    }
    if (written == 2 && placement->moved == 3) {
        sink_write(sink, (struct span){line.start, last->outer.end});
        sink_write(sink, (struct span){last[-1].outer.end, last->text.start});
        sink_write(sink, result_name(result, placement, 2));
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
    for (int i = 0; i < 3; i++) {
        if (!(placement->writes >> placement->order[i] & 1) ||
            (i == 2 && !has_height && placement->moved < 3))
            continue;
        sink_write(sink, gap);
        sink_write(sink,
                   span_of(result == reader->shape.kind || (i == 2 && placement->moved < 3) ? "new_"
                                                                                            : ""));
        sink_write(sink, result_name(result, placement, i));
    }
}

void rename_header(struct sink *sink, struct span line, const struct reader *reader,
                   enum kind result, const struct placement *placement)
{
    static struct fields cells;
    fields_open(&cells, reader->shape.separators);
    const bool in_force = heading_is(&reader->heading, line);
    const struct header header =
        in_force ? reader->heading.header : header_read(&cells, line, &reader->shape);
    const bool names_them =
        header.verdict == HEADER_FOUND &&
        (reader->shape.column_count == 0 || (in_force && reader->layout.settled)) &&
        header_split(&cells, line, header.separator, &reader->shape);
    if (names_them && !placement->appends)
        line.start = replace_names(sink, line, &cells, &header, result, placement);
    sink_write(sink, line);
    if (names_them && placement->appends)
        append_names(sink, reader, &cells, &header, result, placement);
    sink_repeat(sink, '\n', 1);
}
