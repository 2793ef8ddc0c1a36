#include "filter/quick.h"

#include "text/field_numbers.h"

static bool lacks_numbers(const struct quick_plan *plan, struct span line)
{
    static struct fields fields;
    fields_open(&fields, plan->shape->separators);
    fields_split(&fields, line, plan->separator);
    return run_length(&fields, plan->column[0].skip) < plan->fellow->run;
}

/* If the plan reads all the fellow's numbers, a line that it takes has lost none. */
size_t quick_find_slid(const struct quick_plan *plan, const struct batch *batch, size_t to)
{
    const struct outline fellow = *plan->fellow;
    const struct block *block = &batch->block;
    int64_t found = 0;
    int adjacent = 1;
    while (adjacent < plan->count && plan->column[adjacent].skip == 0)
        adjacent++;
    if (isnan(fellow.beside[1]) || fellow.run <= adjacent)
        return to;
    for (size_t at = block->count; at < to; at++)
        found += has_slid(&fellow, block->x[at], block->y[at]);
    for (size_t at = block->count; found && at < to; at++)
        if (has_slid(&fellow, block->x[at], block->y[at]) &&
            lacks_numbers(plan, batch->entry[at].line))
            return at;
    return to;
}
