#include "filter/quick.h"

#include "text/characters.h"
#include "text/lookalike.h"
#include "text/quoted_cells.h"

INLINE const char *skip_blanks(const char *p, char separator)
{
    while (*p == ' ' || (separator == BLANKS && *p == '\t'))
        p++;
    return p;
}

/* After a field: the start of the next, the line's end, or null if the field goes on. */
INLINE const char *pass_separator(const char *p, char separator)
{
    if (*p == separator)
        return p[1] > ' ' ? p + 1 : skip_blanks(p + 1, separator);
    if (*p == '\n')
        return p;
    const char *const next = skip_blanks(p, separator);
    if (*next == '\n' || (separator == BLANKS && next > p))
        return next;
    return *next == separator ? skip_blanks(next + 1, separator) : NULL;
}

/* Zero if the character may be a separator, a blank or a byte-order mark in disguise. */
static size_t ordinary_character(struct span text)
{
    const unsigned char lead = (unsigned char)*text.start;
    const bool may_be_twin =
        lead <= 0xA3 || lead == 0xC2 || lead == 0xE2 || lead == 0xE3 || lead == 0xEF;
    if (may_be_twin &&
        (space_length(text) || comma_length(text) || span_starts_with(text, BYTE_ORDER_MARK)))
        return 0;
    return character_length(text);
}

/* Passes a field that holds no coordinate; null leaves the line to the reader. */
INLINE const char *pass_field(const struct quick_plan *plan, const char *p, const char *end,
                              char separator, bool suspect_marks, bool is_name)
{
    const char *const start = p;
    const bool quoted = *p == '"';
    for (p += quoted;;) {
        while (!plan->stops[(unsigned char)*p])
            p++;
        if (quoted ? *p == '"' : *p == separator || *p == '\t')
            return pass_separator(p + quoted, separator);
        const size_t length = is_ascii(*p) ? 1 : ordinary_character((struct span){p, end});
        const bool is_mark = (*p == '.' || (*p == ',' && (quoted || separator != ','))) &&
                             (!is_name || is_digit(p[1]));
        if (*p == '\n' || length == 0 ||
            (is_mark && suspect_marks && !span_holds((struct span){start, p}, ':')))
            return NULL;
        suspect_marks &= !is_mark;
        p += length;
    }
}

INLINE bool may_be_hemisphere(const char *p)
{
    p += *p == '"';
    const char c = to_lower(*p);
    return ((c == 'n' || c == 's' || c == 'e' || c == 'w') && !is_letter(p[1])) || c == ' ' ||
           c == '\t' || !is_ascii(c);
}

/* Whether what follows the last coordinate, at `p`, cannot change how the line reads. After whole
 * degrees it may be minutes. */
INLINE bool has_harmless_tail(const struct quick_plan *plan, const char *p, const char *last_end,
                              const struct numerals *last)
{
    if (plan->stands_alone)
        return *p == '\n' && (p == last_end || plan->separator == BLANKS);
    return *p == '\n' || !plan->angles || plan->column[plan->count - 1].axis > 1 ||
           (last->decimals > 0 && !may_be_hemisphere(p));
}

INLINE double *axis_values(struct block *block, int axis)
{
    return axis == 0 ? block->x : axis == 1 ? block->y : axis == 2 ? block->z : block->t;
}

/* Beside angles in parts, a name without a decimal mark can be suspect too. */
static bool may_be_angle(const char *start, const char *next, char separator)
{
    struct span name = {start, next};
    while (!span_is_empty(name) && is_one_of(*name.start, "\" \t"))
        name.start++;
    while (!span_is_empty(name) && (name.end[-1] == separator || is_one_of(name.end[-1], "\" \t")))
        name.end--;
    return resembles_coordinate(name);
}

INLINE const char *pass_fields(const struct quick_plan *plan, int column, const char *p,
                               const char *end, char separator, bool spelt)
{
    const uint64_t suspects = column == 0 ? plan->suspects : 0;
    const bool comment = plan->comments[(unsigned char)*p] || *p == '#' || *p == '\t';
    if (column == 0 ? comment : plan->angles && may_be_hemisphere(p))
        return NULL;
    for (int field = 0; p && field < plan->column[column].skip; field++) {
        const char *const start = p;
        const bool suspect = field < 64 && suspects >> field & 1;
        const bool is_name = suspect && plan->named >> field & 1;
        p = pass_field(plan, p, end, separator, suspect && !(spelt && is_name), is_name);
        if (spelt && suspect && !is_name && p && may_be_angle(start, p, separator))
            return NULL;
    }
    return p;
}

/* What a loop is compiled for. */
struct form {
    char separator;
    int count;
    bool bare, spelt; /* see quick_plan */
};

/* The state of a line being read. */
struct cursor {
    const char *at, *chunk_end;
    const char *field_start; /* of the last coordinate that is no year */
    const char *number_end;
    struct edit *edit;
};

INLINE bool take_spelt(const struct quick_plan *plan, const struct quick_column *column,
                       const char *start, struct cursor *cursor, double *degrees)
{
    const char *const end = spelling_scan(&column->spelling, start, degrees);
    if (!end || plan->comments[(unsigned char)*start])
        return false;
    if (column->result >= 0)
        *cursor->edit++ =
            (struct edit){{start + column->is_quoted, end - column->is_quoted}, column->result};
    cursor->number_end = end;
    cursor->at = pass_separator(end, plan->separator);
    return cursor->at != NULL;
}

/* For a number with other decimals than the last, which is the only kind that can have too few. */
INLINE const char *scan_unlike(const char *start, char mark, const struct quick_column *column,
                               struct numerals *numerals, size_t at)
{
    const char *const end = numeral_scan(start, mark, numerals, at);
    if ((int)numerals->decimals >= column->decimals || !end ||
        number_detail((struct span){start, end}) >= column->detail)
        return end;
    numerals->whole_room = 0;
    return NULL;
}

INLINE bool take_column(const struct quick_plan *plan, int i, struct cursor *cursor,
                        struct batch *batch, size_t at, struct form form)
{
    const char separator = form.separator;
    const struct quick_column *column = &plan->column[i];
    const char *start =
        !form.bare && column->skip
            ? pass_fields(plan, i, cursor->at, cursor->chunk_end, separator, form.spelt)
            : cursor->at;
    if (!start)
        return false;
    cursor->field_start = column->axis < 3 ? start : cursor->field_start;
    if (form.spelt && column->is_spelt) {
        struct numerals *numerals = &batch->numerals[i];
        numerals->divisor[at] = 0;
        numerals->whole_room = 0;
        numerals->decimals = 1; /* it cannot be taken for a point number */
        return take_spelt(plan, column, start, cursor, &numerals->known[at]);
    }
    const bool quoted = !form.bare && *start == '"';
    if (quoted)
        start++;
    const char *end = numeral_scan_alike(start, plan->mark, &batch->numerals[i], at);
    if (!end || end >= cursor->chunk_end ||
        (*end != separator && *end != '\n' && !(quoted && *end == '"')))
        end = scan_unlike(start, plan->mark, column, &batch->numerals[i], at);
    if (!end || (quoted && (*end != '"' || (plan->added_count > 0 && !plan->appends))))
        return false;
    if (form.bare || column->result >= 0)
        *cursor->edit++ = (struct edit){{start, end}, column->result};
    cursor->number_end = quoted ? end + 1 : end;
    cursor->at = pass_separator(cursor->number_end, separator);
    return cursor->at != NULL;
}

/* A whole number first may be a point number, or degrees before minutes. */
static bool may_start_whole(const struct quick_plan *plan, const struct numerals *numerals,
                            const char *rest)
{
    for (int i = 1; i < plan->count && plan->checks_start; i++)
        if (numerals[i].decimals > 0 || plan->column[i].skip > 0)
            return false;
    return *rest == '\n' || (plan->allows_whole &&
                             (!plan->checks_start || (plan->count > 2 && plan->separator != ',')));
}

/* The separator before the last coordinate, as the line spells it. False if it is an odd one. */
INLINE bool find_gap(struct batch_entry *entry, const char *field, char separator)
{
    const char *p = field;
    while (p > entry->line.start && (p[-1] == ' ' || (separator == BLANKS && p[-1] == '\t')))
        p--;
    p -= separator != BLANKS && p > entry->line.start;
    entry->gap = (struct span){p, field};
    return p > entry->line.start && p[-1] > ' ' && is_ascii(p[-1]) && field - p <= LONGEST_GAP;
}

/* A short row needs empty cells before its results, and is left to the reader. */
INLINE bool add_fields(const struct quick_plan *plan, const struct cursor *cursor,
                       struct batch_entry *entry, char separator)
{
    const char *const place = plan->appends ? entry->line.end : cursor->number_end;
    for (int i = 0; i < plan->added_count; i++)
        entry->edit[entry->edit_count++] = (struct edit){{place, place}, plan->added[i]};
    return find_gap(entry, cursor->field_start, separator) &&
           (!plan->appends || has_cells(cursor->number_end, plan->cells_after, separator));
}

INLINE bool take(const struct quick_plan *plan, struct span rest, struct batch *batch, size_t at,
                 struct form form)
{
    struct batch_entry *entry = &batch->entry[at];
    struct cursor cursor = {*rest.start > ' ' ? rest.start
                                              : skip_blanks(rest.start, form.separator),
                            rest.end, NULL, NULL, entry->edit};
    if (!take_column(plan, 0, &cursor, batch, at, form) ||
        (form.count > 1 && !take_column(plan, 1, &cursor, batch, at, form)) ||
        (form.count > 2 && !take_column(plan, 2, &cursor, batch, at, form)) ||
        (form.count > 3 && !take_column(plan, 3, &cursor, batch, at, form)))
        return false;
    entry->line = (struct span){
        rest.start,
        *cursor.at == '\n' ? cursor.at : memchr(cursor.at, '\n', (size_t)(rest.end - cursor.at))};
    entry->tail = cursor.at;
    entry->edit_count = form.bare ? form.count : (int)(cursor.edit - entry->edit);
    return (batch->numerals[0].decimals > 0 || may_start_whole(plan, batch->numerals, cursor.at)) &&
           has_harmless_tail(plan, cursor.at, cursor.number_end,
                             &batch->numerals[form.count - 1]) &&
           (form.bare || plan->added_count == 0 ||
            add_fields(plan, &cursor, entry, form.separator));
}

/* Whether a quoted cell goes on past the line's end. Moves `quote` to the next that may matter. */
static bool opens_cell(const struct batch_entry *entry, const char **quote, const char *chunk_end,
                       char separator)
{
    enum { LOOK_AHEAD = 4096 };
    const struct span line = {entry->line.start, entry->line.end + 1};
    const char *const stop = chunk_end - line.end > LOOK_AHEAD ? line.end + LOOK_AHEAD : chunk_end;
    const char *const next = memchr(line.start, '"', (size_t)(stop - line.start));
    *quote = next ? next : stop;
    return *quote < line.end && !cells_join(line, (const char[]){separator, '\0'}, true).end;
}

static void add_trims(const struct quick_plan *plan, struct batch *batch, size_t at)
{
    struct batch_entry *entry = &batch->entry[at];
    struct trim *trim = batch->trim[at];
    memset(trim, 0, sizeof batch->trim[at]);
    for (int i = entry->edit_count - plan->added_count; i < entry->edit_count; i++)
        trim[i] = (struct trim){.gap = entry->gap, .gaps_before = 1};
    entry->trimmed = true;
    entry->lettered = plan->lettered;
    for (int i = 0; i < plan->count; i++)
        if (plan->column[i].result >= 0)
            trim++->separators_after = plan->column[i].empty_cells;
}

/* Converts the new points of the batch, and returns the place of the first that is misread or out
 * of range. */
INLINE size_t convert(const struct quick_plan *plan, const struct numerals *numerals,
                      struct block *block, size_t to)
{
    for (size_t at = block->count; plan->count < 3 && at < to; at++)
        block->x[at] = block->y[at] = block->z[at] = 0;
    for (int i = 0; i < plan->count; i++)
        to = numerals_convert(&numerals[i], axis_values(block, plan->column[i].axis), block->count,
                              to, plan->column[i].limit);
    return to;
}

/* A line that --only leaves out needs the reader only if it may be a comment, an error or a header,
 * or go on in the next line. */
static bool is_merely_copied(const struct quick_plan *plan, struct span line)
{
    const char c = *line.start;
    return c > ' ' && is_ascii(c) && c != '#' && !plan->comments[(int)c] &&
           !span_holds(line, '"') && (holds_decimal(line) || !may_be_header(line, plan->shape));
}

/* Passes the lines that --only leaves out. False unless one that it picks comes next. */
static bool pass_unwanted(const struct quick_plan *plan, struct span *rest,
                          unsigned long long *number)
{
    for (struct span after = *rest; !span_is_empty(after); *rest = after, ++*number) {
        const struct span line = take_line(&after);
        if (pattern_finds(plan->shape->only, line))
            return true;
        if (!is_merely_copied(plan, line))
            break;
    }
    return false;
}

INLINE void take_lines(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                       unsigned long long *line_number, struct form form)
{
    struct span rest = *chunk;
    size_t at = batch->block.count;
    unsigned long long number = *line_number;
    const char mark = (char)(plan->mark == ',' ? ',' : '.');
    const char *quote = rest.start - 1; /* the next one, if that is not yet behind */
    /* A wrong guess or a point out of range is found only after the scan, and the lines after it
     * are scanned again. Runs that grow from short ones keep that cheap in a file full of them. */
    const size_t stop =
        at + batch->quick_run < BLOCK_POINTS ? at + batch->quick_run + 1 : BLOCK_POINTS;
    for (; at < stop && !span_is_empty(rest); at++) {
        struct batch_entry *entry = &batch->entry[at];
        entry->trimmed = entry->lettered = false;
        if ((!form.bare && plan->shape->only && !pass_unwanted(plan, &rest, &number)) ||
            !take(plan, rest, batch, at, form))
            break;
        if (form.separator != BLANKS && quote < entry->line.end &&
            opens_cell(entry, &quote, rest.end, form.separator))
            break;
        if (form.spelt && plan->trims)
            add_trims(plan, batch, at);
        entry->line_number = ++number;
        entry->mark = mark;
        rest.start = entry->line.end + 1;
    }
    const size_t converted = convert(plan, batch->numerals, &batch->block, at);
    const size_t taken = quick_find_slid(plan, batch, quick_find_short(plan, batch, converted));
    chunk->start = taken < at ? batch->entry[taken].line.start : rest.start;
    *line_number = taken < at ? batch->entry[taken].line_number - 1 : number;
    batch->has_gaps |= plan->added_count > 0;
    batch->block.count = taken;
    for (int i = 0; taken < at && i < form.count; i++)
        batch->numerals[i].whole_room = 0;
    batch->quick_run = taken < at ? 0 : (2 * batch->quick_run + 1) % (2 * (size_t)BLOCK_POINTS);
}

/* Constant arguments give the common layouts loops of their own. */
INLINE void dispatch(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                     unsigned long long *line_number)
{
    if (plan->spelt)
        take_lines(plan, chunk, batch, line_number,
                   (struct form){plan->separator, plan->count, false, true});
    else if (plan->bare && plan->count == 3)
        take_lines(plan, chunk, batch, line_number, (struct form){BLANKS, 3, true, false});
    else if (plan->bare && plan->count == 2)
        take_lines(plan, chunk, batch, line_number, (struct form){BLANKS, 2, true, false});
    else if (plan->separator == ',' && plan->count == 3)
        take_lines(plan, chunk, batch, line_number, (struct form){',', 3, false, false});
    else if (plan->separator == BLANKS && plan->count == 3)
        take_lines(plan, chunk, batch, line_number, (struct form){BLANKS, 3, false, false});
    else
        take_lines(plan, chunk, batch, line_number,
                   (struct form){plan->separator, plan->count, false, false});
}

/* X Y Z and a year that is rewritten. Beside the other loops it would cost them their registers. */
NOINLINE static void quick_take_dated_portable(const struct quick_plan *plan, struct span *chunk,
                                               struct batch *batch, unsigned long long *line_number)
{
    take_lines(plan, chunk, batch, line_number, (struct form){BLANKS, MOST_AXES, true, false});
}

NOINLINE TUNED static void quick_take_dated_tuned(const struct quick_plan *plan, struct span *chunk,
                                                  struct batch *batch,
                                                  unsigned long long *line_number)
{
    take_lines(plan, chunk, batch, line_number, (struct form){BLANKS, MOST_AXES, true, false});
}

void quick_take_portable(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                         unsigned long long *line_number)
{
    if (plan->bare && plan->count == MOST_AXES)
        quick_take_dated_portable(plan, chunk, batch, line_number);
    else
        dispatch(plan, chunk, batch, line_number);
}

TUNED void quick_take_tuned(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                            unsigned long long *line_number)
{
    if (plan->bare && plan->count == MOST_AXES)
        quick_take_dated_tuned(plan, chunk, batch, line_number);
    else
        dispatch(plan, chunk, batch, line_number);
}
