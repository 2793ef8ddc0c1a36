#include "filter/preamble.h"

#include "text/lines.h"

bool preamble_hold(struct preamble *preamble, enum line_type type, struct span line)
{
    const size_t length = span_length(line) + 1;
    if (length >= PREAMBLE_BYTES - preamble->length)
        return false;
    preamble->text[preamble->length] = (char)type;
    memcpy(preamble->text + preamble->length + 1, line.start, length);
    preamble->length += 1 + length;
    return true;
}

bool preamble_take(struct preamble *preamble, enum line_type *type, struct span *line)
{
    if (preamble->taken == preamble->length) {
        preamble->taken = preamble->length = 0;
        return false;
    }
    struct span rest = {preamble->text + preamble->taken + 1, preamble->text + preamble->length};
    *type = (enum line_type)preamble->text[preamble->taken];
    *line = take_line(&rest);
    preamble->taken = (size_t)(rest.start - preamble->text);
    return true;
}
