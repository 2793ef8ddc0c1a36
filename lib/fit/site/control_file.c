/* A site's control points, of which each may lack its level, or its easting and northing. */
#include "fit/point_reader.h"
#include "fit/site/stations.h"
#include "io/failure.h"
#include "text/decimal.h"
#include "text/lookalike.h"

/* A benchmark does not show where the columns are, so it waits for a point that does. */
struct waiting_line {
    char *text; /* kept for the next line in this place */
    size_t length;
    unsigned long long number;
    enum line_type type;
    struct reason reason;
};

enum { MOST_WAITING = 1000 };

struct loader {
    struct points *points;
    bool knows_order, allows_empty;
    struct point_reader file;
    int waiting_count;
    struct waiting_line waiting[MOST_WAITING];
};

static void take_control(struct loader *loader, const double known[3])
{
    struct points *points = loader->points;
    const struct span name = point_reader_name(&loader->file);
    if (span_is_empty(name))
        point_reader_refuse(&loader->file, STATUS_BAD_RECORD, NO_NAME);
    struct point *point = points_find(points, name);
    if (point && point->role != SOURCE_ONLY)
        point_reader_refuse_twice(&loader->file, point_name(points, point));
    const enum role role = point ? CONTROL : TARGET_ONLY;
    point = point ? point : points_add(points, name);
    point->role = role;
    for (int i = 0; i < 3; i++) {
        point->target[i] = known[i];
        if (!isnan(known[i]))
            points->decimals = decimals_needed(known[i], points->decimals);
    }
}

static void take_record(struct loader *loader)
{
    const struct reader *lines = &loader->file.lines;
    const double *const value = lines->record.value;
    point_reader_check(&loader->file);
    loader->knows_order &= shape_is_swapped(&lines->shape) || lines->shape.column_count > 0 ||
                           layout_order(&lines->layout, 0) != ORDER_UNKNOWN;
    take_control(loader,
                 (const double[]){value[0], value[1], lines->record.lacks_height ? NAN : value[2]});
}

static bool lacks(const struct reader *lines, int axis)
{
    const struct span text = fields_text(&lines->fields, lines->layout.column[axis]);
    return span_is_empty(text) || marks_no_height(text);
}

/* Takes a line that was no record for want of its level alone, or of its position alone. */
static bool take_part(struct loader *loader)
{
    struct reader *lines = &loader->file.lines;
    struct layout part = lines->layout;
    struct reason reason;
    const bool is_benchmark = lacks(lines, 0) && lacks(lines, 1);
    if (is_benchmark == lacks(lines, 2))
        return false;
    if (is_benchmark)
        part.column[0] = part.column[1] = NO_COLUMN;
    part.shape.optional_height = false;
    part.shape.count = 2 + is_benchmark;
    if (!record_read(&part, &lines->fields, &lines->record, &reason))
        return false;
    const double *const value = lines->record.value;
    cut_watch_see(&lines->cuts, lines->input, &lines->fields, &lines->record);
    point_reader_check_size(&loader->file);
    take_control(loader, is_benchmark ? (const double[]){NAN, NAN, value[2]}
                                      : (const double[]){value[0], value[1], NAN});
    return true;
}

/* For a line that was no record. Titles are passed over. */
static void take_or_refuse(struct loader *loader, enum line_type type)
{
    const struct reader *lines = &loader->file.lines;
    if ((lines->layout.settled && take_part(loader)) || type == LINE_TITLE)
        return;
    if (lines->fields.separator == BLANKS && lines->fields.count == 2)
        point_reader_refuse(&loader->file, STATUS_BAD_RECORD,
                            "too few coordinates; for a benchmark write - for its easting and its "
                            "northing, and for a title use --skip");
    if (!lines->layout.settled || !record_is_empty(&lines->layout, &lines->fields) ||
        !lacks(lines, 2) || !loader->allows_empty)
        point_reader_refuse_line(&loader->file, type);
}

static void keep_waiting(struct loader *loader, enum line_type type)
{
    const struct reader *lines = &loader->file.lines;
    const size_t length = span_length(lines->fields.line);
    if (loader->waiting_count == MOST_WAITING)
        point_reader_refuse(&loader->file, STATUS_TROUBLE,
                            "no easting and northing in the first %d lines; put a point with them "
                            "first, or pass the titles with --skip",
                            MOST_WAITING);
    struct waiting_line *line = &loader->waiting[loader->waiting_count++];
    *line = (struct waiting_line){
        memcpy(resize_array(line->text, length + 1, 1), lines->fields.line.start, length), length,
        loader->file.input.line_number, type, lines->reason};
}

/* Leaves the reader's fields and record spoilt. */
static void take_waiting(struct loader *loader)
{
    struct reader *lines = &loader->file.lines;
    const unsigned long long number = loader->file.input.line_number;
    for (int i = 0; i < loader->waiting_count; i++) {
        const struct waiting_line *line = &loader->waiting[i];
        loader->file.input.line_number = line->number;
        lines->reason = line->reason;
        if (lines->layout.settled)
            fields_split(&lines->fields, (struct span){line->text, line->text + line->length},
                         lines->layout.separator);
        take_or_refuse(loader, line->type);
    }
    loader->waiting_count = 0;
    loader->file.input.line_number = number;
}

bool control_file_read(struct points *points, const struct command *command, double metres)
{
    static struct loader loader;
    struct reader *lines = &loader.file.lines;
    loader.points = points;
    loader.knows_order = true;
    loader.waiting_count = 0;
    point_reader_open(&loader.file, command, command->files[1],
                      (struct shape){.kind = KIND_GRID,
                                     .count = 3,
                                     .heights = LEVELLED,
                                     .optional_height = true,
                                     .grid_unit = metres,
                                     .height_unit = metres,
                                     .named = true});
    /* The reader would take a benchmark for an empty row. */
    loader.allows_empty = lines->shape.allow_empty;
    lines->shape.allow_empty = false;
    for (enum line_type type; point_reader_next(&loader.file, &type);) {
        if (type == LINE_RECORD) {
            take_record(&loader);
            take_waiting(&loader);
        } else if (type != LINE_COMMENT && type != LINE_HEADER) {
            (lines->layout.settled ? take_or_refuse : keep_waiting)(&loader, type);
        }
    }
    take_waiting(&loader);
    return loader.knows_order;
}
