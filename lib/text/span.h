/* A run of bytes that belongs to someone else, and ASCII tests that ignore the locale. */
#ifndef TEXT_SPAN_H
#define TEXT_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

struct span {
    const char *start, *end;
};

static inline struct span span_of(const char *string)
{
    return (struct span){string, string + strlen(string)};
}

static inline size_t span_length(struct span span)
{
    return (size_t)(span.end - span.start);
}

static inline bool span_is_empty(struct span span)
{
    return span.start == span.end;
}

static inline bool span_holds(struct span span, char c)
{
    return memchr(span.start, c, span_length(span)) != NULL;
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char to_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c)
{
    return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}

static inline bool is_ascii(char c)
{
    return (unsigned char)c < 0x80;
}

/* Inline, so that a constant set or prefix becomes a few comparisons. */
static inline bool is_one_of(char c, const char *set)
{
    bool found = false;
    for (size_t i = 0, count = strlen(set); i < count; i++)
        found |= set[i] == c;
    return found;
}

static inline bool span_starts_with(struct span span, const char *prefix)
{
    const size_t length = strlen(prefix);
    return span_length(span) >= length && memcmp(span.start, prefix, length) == 0;
}

static inline const char *skip_digits(const char *p, const char *end)
{
    while (p < end && is_digit(*p))
        p++;
    return p;
}

static inline bool span_has_digit(struct span span)
{
    while (!span_is_empty(span) && !is_digit(*span.start))
        span.start++;
    return !span_is_empty(span);
}

static inline bool span_has_letter(struct span span)
{
    while (!span_is_empty(span) && !is_letter(*span.start))
        span.start++;
    return !span_is_empty(span);
}

/* Without the blanks and the line ends round it. */
struct span span_trimmed(struct span span);

bool span_equals_ignoring_case(struct span left, struct span right);

/* Takes the text up to the next `separator` off the front of `list`. False at the end. */
bool span_next_item(struct span *list, char separator, struct span *item);

/* What follows the last `separator`; all of it if it has none. */
struct span span_last_item(struct span list, char separator);

/* `choices` has | between its items. The place of the one that equals `span`, ignoring case, or -1.
 */
int span_choice(struct span span, const char *choices);

/* The length of the first of `choices` that `span` starts with, or 0. */
size_t span_prefix(struct span span, const char *choices);

/* FNV-1a. */
unsigned long long span_hash(struct span span);

/* For printf's %.*s. */
#define SPAN_ARGUMENTS(span) (int)span_length(span), (span).start

#endif
