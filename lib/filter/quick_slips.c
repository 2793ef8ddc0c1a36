/* Tuned code: finds, among the lines that the fast path has scanned, those that the reader must
 * see. */
#include "filter/quick.h"

#include "text/field_numbers.h"

static const struct fields *split(const struct quick_plan *plan, struct span line)
{
    return fields_peek(line, plan->separator, plan->shape->separators);
}

static bool lacks_numbers(const struct quick_plan *plan, struct span line)
{
    return run_length(split(plan, line), plan->column[0].skip) < plan->reference->run;
}

/* If the plan reads all the reference's numbers, a line that it takes has lost none. */
size_t quick_find_slid(const struct quick_plan *plan, const struct batch *batch, size_t to)
{
    const struct outline reference = *plan->reference;
    const struct block *block = &batch->block;
    int64_t found = 0;
    int adjacent = 1;
    while (adjacent < plan->count && plan->column[adjacent].skip == 0)
        adjacent++;
    if (isnan(reference.beside[1]) || reference.run <= adjacent)
        return to;
    for (size_t at = block->count; at < to; at++)
        found += has_slid(&reference, block->x[at], block->y[at]);
    for (size_t at = block->count; found && at < to; at++)
        if (has_slid(&reference, block->x[at], block->y[at]) &&
            lacks_numbers(plan, batch->entry[at].line))
            return at;
    return to;
}

/* Whether the tail of a line surely has so many fields. The inner loop vectorises. Between blanks,
 * only a plain character counts as the start of a field. */
INLINE bool has_fields(struct span tail, int count, char separator)
{
    enum { WINDOW = 32 };
    static const uint64_t first[] = {UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX, 0, 0, 0, 0};
    const signed char below_field = separator == BLANKS ? ' ' : INT8_MIN;
    count -= (signed char)*tail.start > ' ';
    for (const char *p = tail.start; count > 0 && p < tail.end; p += WINDOW) {
        const unsigned char *const inside =
            (const unsigned char *)first + (tail.end - p < WINDOW ? WINDOW - (tail.end - p) : 0);
        unsigned char found[WINDOW];
        uint64_t words[WINDOW / 8];
        for (int i = 0; i < WINDOW; i++)
            found[i] = inside[i] & (((p[i] == separator) & ((signed char)p[i + 1] > below_field)) |
                                    (p[i] == '"' ? 0x80 : 0));
        memcpy(words, found, sizeof words);
        if ((words[0] | words[1] | words[2] | words[3]) & EACH_BYTE(0x80))
            return false;
        count -= (int)((words[0] + words[1] + words[2] + words[3]) * EACH_BYTE(1) >> 56);
    }
    return count <= 0;
}

NOINLINE static size_t find_few_fields(const struct quick_plan *plan, const struct batch *batch,
                                       size_t at, size_t to)
{
    const int after = plan->least_after;
    const char separator = plan->separator;
    while (at < to && has_fields((struct span){batch->entry[at].tail, batch->entry[at].line.end},
                                 after, separator))
        at++;
    return at;
}

/* For a line that has_fields() has doubted, mostly for its quotes. */
static bool has_least_fields(const struct quick_plan *plan, const struct batch_entry *entry)
{
    const char separator = plan->separator;
    return (separator != BLANKS && entry->tail[-1] == separator &&
            has_cells(entry->tail - 1, plan->least_after, separator)) ||
           split(plan, entry->line)->count >= plan->least.fields;
}

/* A mark in the tail shows a field there too. One loop for each test keeps them all short. */
size_t quick_find_short(const struct quick_plan *plan, const struct batch *batch, size_t to)
{
    const struct batch_entry *const entry = batch->entry;
    const ptrdiff_t mark = plan->least.mark_from_end;
    size_t at = batch->block.count;
    if (mark > 0) {
        size_t end = at;
        while (end < to && entry[end].line.end - entry[end].tail >= mark &&
               entry[end].line.end[-mark] == plan->least.mark)
            end++;
        to = end;
    }
    if (plan->least_after <= (mark > 0))
        return to;
    while (plan->least_after == 1 && at < to && (signed char)*entry[at].tail > ' ')
        at++;
    while ((at = find_few_fields(plan, batch, at, to)) < to && has_least_fields(plan, &entry[at]))
        at++;
    return at;
}
