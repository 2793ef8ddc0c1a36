#include "text/automaton.h"

#include "geodesy/tuning.h"

/* What may be matched next. A match may start anywhere. */
static position_set after(const struct automaton *it, position_set matched)
{
    position_set next = it->first;
    for (; matched; matched &= matched - 1)
        next |= it->follow[lowest_bit(matched)];
    return next;
}

/* Anchors take no byte, so several may match at one place. */
static position_set add_anchors(const struct automaton *it, position_set matched,
                                position_set anchors)
{
    for (position_set more; anchors && (more = after(it, matched) & anchors & ~matched);)
        matched |= more;
    return matched;
}

/* Passes the bytes that change nothing. No load waits for the one before, as it would in a table
 * of states. */
static const char *pass_idle(const struct automaton *it, struct span text, position_set matched,
                             position_set next)
{
    if (!matched && !(next & ~it->starts))
        return text.end;
    if (!matched && it->lead >= 0) {
        const char *const lead = memchr(text.start, it->lead, span_length(text));
        return lead ? lead : text.end;
    }
    while (!span_is_empty(text) && (it->takes[(unsigned char)*text.start] & next) == matched)
        text.start++;
    return text.start;
}

bool automaton_finds(const struct automaton *it, struct span text)
{
    if (it->may_be_empty)
        return true;
    position_set matched = add_anchors(it, 0, it->starts | (span_is_empty(text) ? it->ends : 0));
    while (!(matched & it->last)) {
        const position_set next = after(it, matched);
        text.start = pass_idle(it, text, matched, next);
        if (span_is_empty(text))
            return (add_anchors(it, matched, it->ends) & it->last) != 0;
        matched = it->takes[(unsigned char)*text.start++] & next;
    }
    return true;
}
