/* What the targets for compressed data share: whatever comes out stays within its room, and needs
 * all of it. */
#ifndef TESTS_FUZZ_EXPAND_H
#define TESTS_FUZZ_EXPAND_H

#include "grid/binary.h"
#include "harness.h"

typedef const char *expander(struct bytes in, unsigned char *out, size_t room, size_t *length);

static inline const char *expand_into(expander *expand, struct bytes in, size_t room,
                                      size_t *length)
{
    unsigned char *const out = malloc(room + (room == 0));
    REQUIRE(out);
    const char *const problem = expand(in, out, room, length);
    REQUIRE(problem || *length <= room);
    free(out);
    return problem;
}

static inline int probe_expander(expander *expand, struct bytes in)
{
    size_t length, again;
    if (expand_into(expand, in, 20000, &length))
        return 0;
    REQUIRE(!expand_into(expand, in, length, &again) && again == length);
    REQUIRE(length == 0 || expand_into(expand, in, length - 1, &again));
    return 0;
}

#endif
