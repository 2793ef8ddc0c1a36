#include "io/keep.h"

#include "io/failure.h"

#include <stdlib.h>

static struct kept {
    struct kept *earlier;
    max_align_t bytes[];
} * latest;

static void *reserve(size_t size)
{
    struct kept *const kept = resize_array(NULL, 1, sizeof *kept + size);
    kept->earlier = latest;
    latest = kept;
    return kept->bytes;
}

void *keep_copy(const void *data, size_t size)
{
    return memcpy(reserve(size), data, size);
}

char *keep_text(struct span text)
{
    char *const copy = reserve(span_length(text) + 1);
    copy[span_length(text)] = '\0';
    return memcpy(copy, text.start, span_length(text));
}

void keep_nothing(void)
{
    while (latest) {
        struct kept *const earlier = latest->earlier;
        free(latest);
        latest = earlier;
    }
}
