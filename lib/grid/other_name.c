#include "grid/other_name.h"

/* The Makefile turns each row into a string. */
static const char *const PAIRS[] = {
#include "renamed.inc"
};

struct span grid_other_name(struct span name)
{
    for (size_t i = 0; i < sizeof PAIRS / sizeof *PAIRS; i++) {
        struct span old = span_of(PAIRS[i]), modern;
        span_next_item(&old, '\t', &modern);
        if (span_equals_ignoring_case(name, modern))
            return old;
        if (span_equals_ignoring_case(name, old))
            return modern;
    }
    return span_of("");
}
