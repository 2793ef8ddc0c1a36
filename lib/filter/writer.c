#include "filter/writer.h"

#include "text/characters.h"

enum { SHORT_COPY = 32, QUICK_ROOM = 4096, RESULTS_ROOM = MOST_AXES * DECIMAL_ROOM + SHORT_COPY };

enum { FACTOR_DECIMALS = 10 };

static bool is_sexagesimal(const struct writer *writer)
{
    return writer->angle_axes && (writer->angles == ANGLES_DMS || writer->angles == ANGLES_PACKED);
}

INLINE bool is_angle(const struct writer *writer, int axis)
{
    return writer->angle_axes >> axis & 1;
}

/* So that the last digit of an angle is about as long on the ground as that of a length. */
static int more_decimals_for_angles(const struct writer *writer)
{
    if (is_sexagesimal(writer))
        return 1;
    return writer->angles == ANGLES_RAD ? 7 : 5;
}

static double units_per_degree(enum angle_format angles)
{
    if (angles == ANGLES_RAD)
        return RADIANS_PER_DEGREE;
    return angles == ANGLES_GRAD ? 10.0 / 9 : 1;
}

void writer_open(struct writer *writer, struct sink *sink, unsigned writes, enum kind kind,
                 enum angle_format angles, int precision)
{
    writer->sink = sink;
    writer->writes = writes;
    writer->geographic = kind == KIND_GEO && writes & 1;
    writer->angle_axes = KINDS[kind].angles & writes;
    writer->angles = angles;
    writer->aligns = false;
    const int more = more_decimals_for_angles(writer);
    for (int axis = 0; axis < 3; axis++)
        writer->decimals[axis] = KINDS[kind].factors >> axis & 1
                                     ? FACTOR_DECIMALS
                                     : precision + (is_angle(writer, axis) ? more : 0);
    writer->per_degree = units_per_degree(angles);
    const long double steps = (long double)POWERS_OF_TEN[writer->decimals[1]] *
                              (is_sexagesimal(writer) ? 3600 : writer->per_degree);
    const long double edge = 0.5L / steps - 180;
    writer->west_edge = (double)edge > edge ? (double)edge : nextafter((double)edge, 0);
}

void writer_set_year(struct writer *writer, double year)
{
    for (size_t i = 0; i < BLOCK_POINTS; i++)
        writer->years[i] = year;
    digits_prepare(&writer->digits[YEAR_AXIS], writer->years, BLOCK_POINTS,
                   decimals_needed(year, 0));
}

INLINE void prepare(struct writer *writer, struct block *block)
{
    const size_t count = block->count;
    block_check(block, writer->geographic);
    if (writer->geographic) {
        const double per_degree = writer->per_degree, west_edge = writer->west_edge;
        for (size_t i = 0; i < count; i++) {
            const double lon = wrap_longitude(block->y[i]);
            block->x[i] *= per_degree;
            block->y[i] = (lon < west_edge ? 180 : lon) * per_degree;
        }
    }
    double *const axes[] = {block->x, block->y, block->z};
    for (int axis = 0; axis < 3; axis++) {
        const bool in_parts = is_angle(writer, axis) && is_sexagesimal(writer);
        if (!(writer->writes >> axis & 1))
            continue;
        for (size_t i = 0; is_angle(writer, axis) && !writer->geographic && i < count; i++)
            axes[axis][i] *= writer->per_degree;
        if (in_parts)
            pack_sexagesimal(writer->packed, axes[axis], count, writer->decimals[axis]);
        digits_prepare(&writer->digits[axis], in_parts ? writer->packed : axes[axis], count,
                       in_parts ? 0 : writer->decimals[axis]);
    }
}

INLINE char *write_in_parts(const struct writer *writer, const struct batch *batch, size_t at,
                            int axis, char *out)
{
    const struct batch_entry *entry = &batch->entry[at];
    const bool packed = writer->angles == ANGLES_PACKED;
    const bool has_sign = !writer->geographic || (packed && !entry->lettered);
    const char *const letters = has_sign ? NULL : axis ? "EW" : "NS";
    char *const end =
        sexagesimal_write(out, &writer->digits[axis], at, (size_t)writer->decimals[axis], packed,
                          entry->mark, letters);
    return end ? end
               : angle_write_sexagesimal(out, axis ? batch->block.y[at] : batch->block.x[at],
                                         packed, writer->decimals[axis], entry->mark, letters);
}

static char *write_result(const struct writer *writer, const struct batch *batch, size_t at,
                          int axis, char *out)
{
    const struct batch_entry *entry = &batch->entry[at];
    if (!is_angle(writer, axis))
        return digits_write(out, &writer->digits[axis], at, entry->mark);
    const double value = axis ? batch->block.y[at] : batch->block.x[at];
    const char *const letters = axis ? "EW" : "NS";
    if (is_sexagesimal(writer))
        return write_in_parts(writer, batch, at, axis, out);
    if (!entry->lettered)
        return digits_write(out, &writer->digits[axis], at, entry->mark);
    out = decimal_write(out, fabs(value), writer->decimals[axis], entry->mark);
    *out = letters[value < 0];
    return out + 1;
}

/* Writes the text before a result, with as many spaces as keep the result's right edge in its
 * place. `overrun` is how far the line has been pushed to the right; the spaces after the field
 * take up what they can of it. `unedited` reaches to the edits on either side. Returns where
 * the line goes on. */
static const char *align(struct sink *sink, struct span unedited, struct span field, size_t length,
                         ptrdiff_t *overrun)
{
    const char *before = field.start, *after = field.end;
    while (before > unedited.start && before[-1] == ' ')
        before--;
    const ptrdiff_t least = before < field.start && before[-1] != '\n' && before[-1] != '\0';
    const ptrdiff_t room =
        field.start - before + (ptrdiff_t)display_width(field) - (ptrdiff_t)length - *overrun;
    sink_write(sink, (struct span){unedited.start, before});
    sink_repeat(sink, ' ', (size_t)(room > least ? room : least));
    for (*overrun = room > least ? 0 : least - room;
         *overrun > 0 && after < unedited.end && after[0] == ' ' && after[1] == ' '; after++)
        --*overrun;
    return after;
}

static bool has_aligned_columns(const struct batch_entry *entry)
{
    for (const char *p = entry->line.start; p < entry->edit[entry->edit_count - 1].text.start; p++)
        if (p[0] == ' ' && (p[1] == ' ' || p == entry->line.start))
            return true;
    return false;
}

/* Any record, of any length. */
static void write_carefully(struct writer *writer, struct batch *batch, size_t at)
{
    const struct batch_entry *entry = &batch->entry[at];
    const bool between_blanks = writer->may_align && batch->separator == BLANKS;
    ptrdiff_t overrun = 0;
    writer->aligns |= between_blanks && has_aligned_columns(entry);
    for (int i = 0; i < entry->edit_count; i++) {
        const struct span field = entry->edit[i].text;
        const struct trim untrimmed = {.gap = entry->gap, .gaps_before = span_is_empty(field)};
        const struct trim *trim = entry->trimmed ? &batch->trim[at][i] : &untrimmed;
        char text[RESULTS_ROOM];
        text[0] = '"';
        char *end = write_result(writer, batch, at, entry->edit[i].axis, text + trim->quoted);
        const char *rest = field.end;
        const struct span unedited = {batch->copied, i + 1 < entry->edit_count
                                                         ? entry->edit[i + 1].text.start
                                                         : entry->line.end};
        *end = '"';
        end += trim->quoted;
        if (between_blanks && writer->aligns && !span_is_empty(field) && field.end[0] != '"')
            rest = align(writer->sink, unedited, field, (size_t)(end - text), &overrun);
        else
            sink_write(writer->sink, (struct span){batch->copied, field.start});
        for (int gap = 0; gap < trim->gaps_before; gap++)
            sink_write(writer->sink, trim->gap);
        sink_write(writer->sink, (struct span){text, end});
        sink_repeat(writer->sink, batch->separator, (size_t)trim->separators_after);
        batch->copied = rest;
    }
}

/* Copying a fixed size and moving on by the true one avoids a call for most gaps. */
INLINE char *copy_text(char *out, const char *start, const char *end)
{
    const size_t length = (size_t)(end - start);
    memcpy(out, start, SHORT_COPY);
    if (length > SHORT_COPY)
        memcpy(out, start, length);
    return out + length;
}

INLINE char *write_edit(const struct writer *writer, const struct batch *batch, int i, size_t at,
                        const char **copied, char *out, bool in_parts, bool gaps)
{
    const struct batch_entry *entry = &batch->entry[at];
    const struct edit edit = entry->edit[i];
    out = copy_text(out, *copied, edit.text.start);
    *copied = edit.text.end;
    if (gaps && span_is_empty(edit.text))
        out = copy_text(out, entry->gap.start, entry->gap.end);
    return in_parts && is_angle(writer, edit.axis)
               ? write_in_parts(writer, batch, at, edit.axis, out)
               : digits_write(out, &writer->digits[edit.axis], at, entry->mark);
}

/* Writes records while they are plain and the buffer surely has room. */
INLINE size_t write_quickly(const struct writer *writer, struct batch *batch, size_t at,
                            bool in_parts, bool gaps)
{
    char *out = sink_reserve(writer->sink, QUICK_ROOM);
    const char *const full = writer->sink->buffer + SINK_BYTES - RESULTS_ROOM,
                      *copied = batch->copied;
    for (const size_t count = batch->block.count; at < count; at++) {
        const struct batch_entry *entry = &batch->entry[at];
        const int edits = entry->edit_count;
        if (batch->block.status[at] != POINT_OK || entry->trimmed ||
            entry->line.end - copied + (gaps ? MOST_AXES * LONGEST_GAP : 0) > full - out)
            break;
        out = write_edit(writer, batch, 0, at, &copied, out, in_parts, gaps);
        if (edits > 1)
            out = write_edit(writer, batch, 1, at, &copied, out, in_parts, gaps);
        if (edits > 2)
            out = write_edit(writer, batch, 2, at, &copied, out, in_parts, gaps);
        if (edits > 3)
            out = write_edit(writer, batch, 3, at, &copied, out, in_parts, gaps);
    }
    batch->copied = copied;
    sink_advance(writer->sink, out);
    return at;
}

INLINE size_t write_records(struct writer *writer, struct batch *batch, size_t at)
{
    for (;; at++) {
        if (!(writer->may_align && batch->separator == BLANKS))
            at = is_sexagesimal(writer) ? write_quickly(writer, batch, at, true, true)
                 : batch->has_gaps      ? write_quickly(writer, batch, at, false, true)
                                        : write_quickly(writer, batch, at, false, false);
        if (at == batch->block.count || batch->block.status[at] != POINT_OK)
            return at;
        write_carefully(writer, batch, at);
    }
}

static void prepare_portable(struct writer *writer, struct block *block)
{
    prepare(writer, block);
}

TUNED static void prepare_tuned(struct writer *writer, struct block *block)
{
    prepare(writer, block);
}

static size_t write_portable(struct writer *writer, struct batch *batch, size_t at)
{
    return write_records(writer, batch, at);
}

TUNED static size_t write_tuned(struct writer *writer, struct batch *batch, size_t at)
{
    return write_records(writer, batch, at);
}

const struct writer_functions WRITER_PORTABLE = {prepare_portable, write_portable};
const struct writer_functions WRITER_TUNED = {prepare_tuned, write_tuned};
