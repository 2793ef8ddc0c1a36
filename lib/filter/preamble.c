#include "filter/preamble.h"

bool preamble_hold(struct preamble *preamble, struct held_line held)
{
    const size_t length = span_length(held.line);
    if (sizeof held + length + 1 > PREAMBLE_BYTES - preamble->length)
        return false;
    char *const place = preamble->text + preamble->length, *const text = place + sizeof held;
    held.line = (struct span){memcpy(text, held.line.start, length + 1), text + length};
    held.follows_mark = preamble->ends_in_mark;
    preamble->ends_in_mark = false;
    memcpy(place, &held, sizeof held);
    preamble->length += sizeof held + length + 1;
    return true;
}

bool preamble_take(struct preamble *preamble, struct held_line *held)
{
    if (preamble->taken == preamble->length) {
        preamble->taken = preamble->length = 0;
        return false;
    }
    memcpy(held, preamble->text + preamble->taken, sizeof *held);
    preamble->taken += sizeof *held + span_length(held->line) + 1;
    return true;
}
