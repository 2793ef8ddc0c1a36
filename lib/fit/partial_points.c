/* A file in which each point may lack its height, or its position. */
#include "fit/point_reader.h"
#include "io/failure.h"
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
    struct point_reader *file;
    void (*take)(void *state, const double value[3]);
    void *state;
    int waiting_count;
    struct waiting_line waiting[MOST_WAITING];
};

static bool lacks(const struct reader *lines, int axis)
{
    const struct span text = fields_text(&lines->fields, lines->layout.column[axis]);
    return span_is_empty(text) || marks_no_height(text);
}

/* Takes a line that was no record for want of its level alone, or of its position alone. */
static bool take_part(struct loader *loader)
{
    struct reader *lines = &loader->file->lines;
    struct layout part = lines->layout;
    struct reason reason;
    const bool is_benchmark = lacks(lines, 0) && lacks(lines, 1);
    if (KINDS[part.shape.kind].is_triple || is_benchmark == lacks(lines, 2))
        return false;
    if (is_benchmark)
        part.column[0] = part.column[1] = NO_COLUMN;
    part.shape.optional_height = false;
    part.shape.count = 2 + is_benchmark;
    if (!record_read(&part, &lines->fields, &lines->record, &reason))
        return false;
    const double *const value = lines->record.value;
    cut_watch_see(&lines->cuts, lines->input, &lines->fields, &lines->record);
    point_reader_check_size(loader->file);
    loader->take(loader->state, is_benchmark ? (const double[]){NAN, NAN, value[2]}
                                             : (const double[]){value[0], value[1], NAN});
    return true;
}

/* For a line that was no record. Titles are passed over. */
static void take_or_refuse(struct loader *loader, enum line_type type)
{
    const struct reader *lines = &loader->file->lines;
    if ((lines->layout.settled && take_part(loader)) || type == LINE_TITLE)
        return;
    if (lines->fields.separator == BLANKS && lines->fields.count == 2)
        point_reader_refuse(loader->file, STATUS_BAD_RECORD,
                            "too few coordinates; for a benchmark write - for its easting and its "
                            "northing, and for a title use --skip");
    if (!lines->layout.settled || !record_is_empty(&lines->layout, &lines->fields) ||
        !lacks(lines, 2) || !loader->file->allows_empty)
        point_reader_refuse_line(loader->file, type);
}

static void keep_waiting(struct loader *loader, enum line_type type)
{
    const struct reader *lines = &loader->file->lines;
    const size_t length = span_length(lines->fields.line);
    if (loader->waiting_count == MOST_WAITING)
        point_reader_refuse(loader->file, STATUS_TROUBLE,
                            "no easting and northing in the first %d lines; put a point with them "
                            "first, or pass the titles with --skip",
                            MOST_WAITING);
    struct waiting_line *line = &loader->waiting[loader->waiting_count++];
    *line = (struct waiting_line){
        memcpy(resize_array(line->text, length + 1, 1), lines->fields.line.start, length), length,
        loader->file->input.line_number, type, lines->reason};
}

/* Leaves the reader's fields and record spoilt. */
static void take_waiting(struct loader *loader)
{
    struct reader *lines = &loader->file->lines;
    const unsigned long long number = loader->file->input.line_number;
    for (int i = 0; i < loader->waiting_count; i++) {
        const struct waiting_line *line = &loader->waiting[i];
        loader->file->input.line_number = line->number;
        lines->reason = line->reason;
        if (lines->layout.settled)
            fields_split(&lines->fields, (struct span){line->text, line->text + line->length},
                         lines->layout.separator);
        take_or_refuse(loader, line->type);
    }
    loader->waiting_count = 0;
    loader->file->input.line_number = number;
}

/* The lines that have waited come first, as they do in the file. */
static void take_record(struct loader *loader)
{
    struct reader *lines = &loader->file->lines;
    const struct record record = lines->record;
    const struct span line = lines->fields.line;
    if (loader->waiting_count > 0) {
        take_waiting(loader);
        fields_split(&lines->fields, line, lines->layout.separator);
        lines->record = record;
    }
    point_reader_check(loader->file);
    loader->take(loader->state, (const double[]){record.value[0], record.value[1],
                                                 record.lacks_height ? NAN : record.value[2]});
}

void point_reader_take_partial(struct point_reader *file,
                               void (*take)(void *state, const double value[3]), void *state)
{
    static struct loader loader;
    loader.file = file;
    loader.take = take;
    loader.state = state;
    loader.waiting_count = 0;
    /* The reader would take a benchmark for an empty row. */
    file->lines.shape.allow_empty = false;
    for (enum line_type type; point_reader_next(file, &type);)
        if (type == LINE_RECORD)
            take_record(&loader);
        else if (type != LINE_COMMENT && type != LINE_HEADER)
            (file->lines.layout.settled ? take_or_refuse : keep_waiting)(&loader, type);
    take_waiting(&loader);
}
