#include "filter/rename.h"

#include "layout/column_names.h"
#include "layout/header.h"

static const char *result_name(enum kind result, int axis)
{
    static const char *const names[][3] = {[KIND_GEO] = {"lat", "lon", "h"},
                                           [KIND_ECEF] = {"X", "Y", "Z"},
                                           [KIND_GRID] = {"easting", "northing", "h"}};
    return names[result][axis];
}

/* The cells that get new names: those of -c, if they hold names of coordinates, or the header's. */
static bool choose_cells(const struct header *header, const struct fields *fields,
                         const struct shape *shape, int moved, bool chosen[FIELD_ROOM])
{
    const int count = shape->column_count > 0 ? shape->column_count : shape->count;
    const int *const column = shape->column_count > 0 ? shape->column : header->column;
    if (shape->column_count == 0 && header->verdict != HEADER_FOUND)
        return false;
    for (int axis = 0; axis < count && axis < moved; axis++) {
        if (column[axis] == NO_COLUMN)
            continue;
        if (column[axis] >= fields->count ||
            (axis < 2 && column_role(fields->at[column[axis]].text) == ROLE_NONE))
            return false;
        chosen[column[axis]] = true;
    }
    return true;
}

void rename_header(struct sink *sink, struct span line, const struct shape *shape, enum kind result,
                   const struct placement *placement)
{
    static struct fields fields;
    bool chosen[FIELD_ROOM] = {false};
    const struct header header = header_read(&fields, line, shape);
    const struct field *last = NULL;
    int written = 0;
    if (placement->moved > 0 && choose_cells(&header, &fields, shape, placement->moved, chosen))
        for (int i = 0; i < fields.count; i++) {
            if (!chosen[i])
                continue;
            last = &fields.at[i];
            sink_write(sink, (struct span){line.start, last->text.start});
            sink_write(sink, span_of(result_name(result, placement->order[written++])));
            line.start = last->text.end;
        }
    if (written == 2 && placement->moved == 3) {
        sink_write(sink, (struct span){line.start, last->outer.end});
        sink_write(sink, (struct span){last[-1].outer.end, last->text.start});
        sink_write(sink, span_of(result_name(result, 2)));
    }
    sink_write(sink, (struct span){line.start, line.end + 1});
}
