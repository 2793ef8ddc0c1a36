#include "filter/quick.h"

#include "text/characters.h"
#include "text/swar.h"

#include <math.h>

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
        return skip_blanks(p + 1, separator);
    const char *const next = skip_blanks(p, separator);
    if (*next == '\n' || (separator == BLANKS && next > p))
        return next;
    return *next == separator ? skip_blanks(next + 1, separator) : NULL;
}

/* Zero if the character may be a separator, a blank or a byte-order mark in disguise. */
static size_t ordinary_character(struct span text)
{
    if (space_length(text) || comma_length(text) || span_starts_with(text, BYTE_ORDER_MARK))
        return 0;
    return character_length(text);
}

/* Passes a field that holds no coordinate; null leaves the line to the reader. */
INLINE const char *pass_field(const struct quick_plan *plan, const char *p, const char *end,
                              char separator, bool suspect_marks)
{
    const char *const start = p;
    const bool quoted = *p == '"';
    for (p += quoted;;) {
        while (!plan->stops[(unsigned char)*p])
            p++;
        if (quoted ? *p == '"' : *p == separator || *p == '\t')
            return pass_separator(p + quoted, separator);
        const size_t length = is_ascii(*p) ? 1 : ordinary_character((struct span){p, end});
        const bool is_mark = *p == '.' || (*p == ',' && separator != ',');
        if (*p == '\n' || length == 0 ||
            (is_mark && suspect_marks && !span_holds((struct span){start, p}, ':')))
            return NULL;
        p += length;
    }
}

INLINE bool may_be_hemisphere(const char *p)
{
    const char c = to_lower(*p);
    return ((c == 'n' || c == 's' || c == 'e' || c == 'w') && !is_letter(p[1])) || c == '"' ||
           c == '\t' || !is_ascii(c);
}

/* Whether what follows the last coordinate, at `p`, cannot change how the line reads. */
INLINE bool has_harmless_tail(const struct quick_plan *plan, const char *p, const char *last_end)
{
    if (plan->stands_alone)
        return *p == '\n' && (p == last_end || plan->separator == BLANKS);
    return *p == '\n' || !plan->angles || plan->column[plan->count - 1].axis > 1 ||
           !may_be_hemisphere(p);
}

INLINE bool take(const struct quick_plan *plan, struct span line, struct batch *batch, size_t at,
                 char separator, int count)
{
    struct entry *entry = &batch->entry[at];
    struct edit *edit = entry->edit;
    double *const axes[] = {batch->block.x, batch->block.y, batch->block.z, batch->block.t};
    const char *p = skip_blanks(line.start, separator), *end = p;
    unsigned decimals[4] = {0};
    if (*p == '#' || *p == '%' || *p == '>' || *p == '\t')
        return false;
    for (int i = 0; i < count; i++) {
        const struct quick_column *column = &plan->column[i];
        for (int field = 0; field < column->skip; field++) {
            const bool suspect =
                i == 0 && plan->checks_names && field < 64 && !(plan->numeric >> field & 1);
            if (i > 0 && plan->angles && may_be_hemisphere(p))
                return false;
            p = pass_field(plan, p, line.end, separator, suspect);
            if (!p)
                return false;
        }
        double value;
        end = quick_number(p, plan->mark, &value, &decimals[i]);
        if (!end || fabs(value) > column->limit)
            return false;
        axes[column->axis][at] = value;
        if (column->result >= 0)
            *edit++ = (struct edit){{p, end}, column->result};
        p = pass_separator(end, separator);
        if (!p)
            return false;
    }
    /* A whole number first may be a point number, or degrees before minutes. */
    if (decimals[0] == 0 && (!plan->allows_whole || decimals[1] > 0 || decimals[2] > 0 ||
                             (*p != '\n' && separator == ',')))
        return false;
    entry->line = line;
    entry->edit_count = (int)(edit - entry->edit);
    return has_harmless_tail(plan, p, end);
}

/* The new third field repeats the separator before the second. */
static bool append_height(const struct quick_plan *plan, struct batch *batch, size_t at)
{
    struct entry *entry = &batch->entry[at];
    const struct span gap = {entry->edit[0].text.end, entry->edit[1].text.start};
    entry->edit[entry->edit_count++] =
        (struct edit){{entry->edit[1].text.end, entry->edit[1].text.end}, 2};
    entry->trimmed = true;
    memset(batch->trim[at], 0, sizeof batch->trim[at]);
    batch->trim[at][2] = (struct trim){.gap = gap, .gaps_before = 1};
    return plan->column[1].skip == 0;
}

INLINE void take_lines(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                       unsigned long long *line_number, char separator, int count)
{
    struct span rest = *chunk;
    size_t at = batch->block.count;
    unsigned long long number = *line_number;
    const char mark = (char)(plan->mark == ',' ? ',' : '.');
    for (; at < BLOCK_POINTS && !span_is_empty(rest); at++) {
        /* Finding the end first lets the processor start on the next line before this one is read.
         */
        const struct span line = {rest.start, memchr(rest.start, '\n', span_length(rest))};
        struct entry *entry = &batch->entry[at];
        if (count < 3)
            batch->block.x[at] = batch->block.y[at] = batch->block.z[at] = 0;
        entry->trimmed = entry->lettered = false;
        if (!take(plan, line, batch, at, separator, count) ||
            (plan->appends && !append_height(plan, batch, at)))
            break;
        entry->line_number = ++number;
        entry->mark = mark;
        rest.start = line.end + 1;
    }
    *chunk = rest;
    *line_number = number;
    batch->block.count = at;
}

/* Constant arguments give the common layouts loops of their own. */
INLINE void dispatch(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                     unsigned long long *line_number)
{
    if (plan->separator == BLANKS && plan->count == 3)
        take_lines(plan, chunk, batch, line_number, BLANKS, 3);
    else if (plan->separator == BLANKS && plan->count == 2)
        take_lines(plan, chunk, batch, line_number, BLANKS, 2);
    else if (plan->separator == ',' && plan->count == 3)
        take_lines(plan, chunk, batch, line_number, ',', 3);
    else if (plan->separator == ',' && plan->count == 2)
        take_lines(plan, chunk, batch, line_number, ',', 2);
    else
        take_lines(plan, chunk, batch, line_number, plan->separator, plan->count);
}

void quick_take_portable(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                         unsigned long long *line_number)
{
    dispatch(plan, chunk, batch, line_number);
}

TUNED void quick_take_tuned(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                            unsigned long long *line_number)
{
    dispatch(plan, chunk, batch, line_number);
}
