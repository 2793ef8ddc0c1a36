#include "text/span.h"

struct span span_trimmed(struct span span)
{
    while (!span_is_empty(span) && is_one_of(*span.start, " \t\r\n"))
        span.start++;
    while (!span_is_empty(span) && is_one_of(span.end[-1], " \t\r\n"))
        span.end--;
    return span;
}

bool span_equals_ignoring_case(struct span left, struct span right)
{
    if (span_length(left) != span_length(right))
        return false;
    for (size_t i = 0; i < span_length(left); i++)
        if (to_lower(left.start[i]) != to_lower(right.start[i]))
            return false;
    return true;
}

bool span_next_item(struct span *list, char separator, struct span *item)
{
    if (!list->start)
        return false;
    const char *stop = memchr(list->start, separator, span_length(*list));
    *item = (struct span){list->start, stop ? stop : list->end};
    list->start = stop ? stop + 1 : NULL;
    return true;
}

struct span span_last_item(struct span list, char separator)
{
    struct span item = list;
    while (span_next_item(&list, separator, &item))
        continue;
    return item;
}

int span_choice(struct span span, const char *choices)
{
    for (int place = 0;; place++) {
        const char *p = span.start;
        for (; p < span.end && *choices && *choices != '|' && to_lower(*p) == to_lower(*choices);
             p++)
            choices++;
        if (p == span.end && (!*choices || *choices == '|'))
            return place;
        choices = strchr(choices, '|');
        if (!choices)
            return -1;
        choices++;
    }
}

size_t span_prefix(struct span span, const char *choices)
{
    while (*choices) {
        size_t length = 0;
        while (choices[length] && choices[length] != '|' && length < span_length(span) &&
               span.start[length] == choices[length])
            length++;
        if (!choices[length] || choices[length] == '|')
            return length;
        while (*choices && *choices++ != '|')
            continue;
    }
    return 0;
}

unsigned long long span_hash(struct span span)
{
    unsigned long long hash = 14695981039346656037ULL;
    for (const char *p = span.start; p < span.end; p++)
        hash = (hash ^ (unsigned char)*p) * 1099511628211ULL;
    return hash;
}
