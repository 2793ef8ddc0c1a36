/* An expression to its automaton, from left to right with a stack of the open groups. */
#include "text/automaton.h"

#include <regex.h>
#include <stdlib.h>

enum { DEEPEST_GROUP = 32, LONGEST_ITEM = 255, UNBOUNDED = -1 };

/* A part of the expression. */
struct part {
    position_set first, last;
    bool may_be_empty;
};

static const struct part NOTHING = {0, 0, false}, EMPTY = {0, 0, true};

struct group {
    struct part branches; /* before the last | */
    struct part sequence; /* after it */
    int from;             /* its first position */
};

static position_set single(int position)
{
    return (position_set)1 << position;
}

static void link_sets(struct automaton *it, position_set before, position_set after)
{
    for (int i = 0; i < it->count; i++)
        it->follow[i] |= before & single(i) ? after : 0;
}

static struct part either(struct part left, struct part right)
{
    return (struct part){left.first | right.first, left.last | right.last,
                         left.may_be_empty || right.may_be_empty};
}

static struct part join(struct automaton *it, struct part left, struct part right)
{
    link_sets(it, left.last, right.first);
    return (struct part){left.first | (left.may_be_empty ? right.first : 0),
                         right.last | (right.may_be_empty ? left.last : 0),
                         left.may_be_empty && right.may_be_empty};
}

const char *expression_pass_item(const char *p)
{
    if (*p != '[')
        return p + 1 + (*p == '\\' && p[1]);
    p += 1 + (p[1] == '^');
    for (const char *const start = p; *p && (*p != ']' || p == start); p++) {
        const char *const name_end = *p == '[' && is_one_of(p[1], ":.=")
                                         ? strstr(p + 2, (const char[]){p[1], ']', 0})
                                         : NULL;
        p = name_end ? name_end + 1 : p;
    }
    return p + (*p == ']');
}

/* The library says which bytes an item stands for, so its classes and ranges hold. */
static bool learn_bytes(struct automaton *it, struct span item, position_set position)
{
    char text[LONGEST_ITEM + 1] = "";
    regex_t alone;
    if (span_length(item) > LONGEST_ITEM ||
        regcomp(&alone, memcpy(text, item.start, span_length(item)), REG_EXTENDED | REG_NOSUB))
        return false;
    for (int c = 0; c < 256; c++)
        if (regexec(&alone, (const char[]){(char)(c ? c : 1), '\0'}, 0, NULL, 0) == 0)
            it->takes[c] |= position;
    regfree(&alone);
    return true;
}

static bool read_item(struct automaton *it, const char **p, struct part *part)
{
    const struct span item = {*p, expression_pass_item(*p)};
    const bool is_escape = *item.start == '\\';
    const char last = item.end[-1];
    if (it->count == MOST_POSITIONS || is_one_of(*item.start, "*+?{)") ||
        (is_escape && (is_letter(last) || is_digit(last) || is_one_of(last, "<>`'")) &&
         !is_one_of(last, "wWsS")))
        return false;
    const position_set position = single(it->count++);
    *part = (struct part){position, position, false};
    *p = item.end;
    it->starts |= *item.start == '^' ? position : 0;
    it->ends |= *item.start == '$' ? position : 0;
    return is_one_of(*item.start, "^$") || learn_bytes(it, item, position);
}

/* Adds a copy of `size` positions, which are linked only among themselves, and the last ones. */
static void copy_last(struct automaton *it, int size)
{
    const position_set source = (single(size) - 1) << (it->count - size);
    for (int c = 0; c < 256; c++)
        it->takes[c] |= (it->takes[c] & source) << size;
    it->starts |= (it->starts & source) << size;
    it->ends |= (it->ends & source) << size;
    for (int i = 0; i < size; i++, it->count++)
        it->follow[it->count] = it->follow[it->count - size] << size;
}

/* Makes a{2,4} into aaa?a?, and a{2,} into aa+. The part's positions start at `from`. */
static bool repeat(struct automaton *it, struct part *part, int from, long least, long most)
{
    const int size = it->count - from;
    const long copies = most != UNBOUNDED ? most : least > 1 ? least : 1;
    struct part whole = EMPTY, copy = *part;
    if (size == 0 || copies == 0 || from + copies * size > MOST_POSITIONS)
        return false;
    for (long i = 1; i < copies; i++)
        copy_last(it, size);
    for (int i = 0; i < copies; i++) {
        copy = (struct part){part->first << i * size, part->last << i * size,
                             part->may_be_empty || i >= least};
        whole = join(it, whole, copy);
    }
    if (most == UNBOUNDED)
        link_sets(it, copy.last, copy.first);
    *part = whole;
    return true;
}

static bool read_repetition(struct automaton *it, const char **p, struct part *part, int from)
{
    const char mark = *(*p)++;
    if (mark != '{')
        return repeat(it, part, from, mark == '+', mark == '?' ? 1 : UNBOUNDED);
    char *end;
    const long least = strtol(*p, &end, 10);
    long most = least;
    if (end == *p)
        return false;
    if (*end == ',' && *++end == '}')
        most = UNBOUNDED;
    else if (*end != '}')
        most = strtol(end, &end, 10);
    *p = end + 1;
    return *end == '}' && repeat(it, part, from, least, most);
}

static int only_lead(const struct automaton *it)
{
    int lead = -1, count = 0;
    for (int c = 0; c < 256; c++)
        if (it->takes[c] & it->first) {
            lead = c;
            count++;
        }
    return count == 1 ? lead : -1;
}

bool automaton_build(struct automaton *it, const char *expression)
{
    const char *p = expression;
    struct group stack[DEEPEST_GROUP] = {{NOTHING, EMPTY, 0}}, *group = stack;
    *it = (struct automaton){0};
    while (*p) {
        struct part part;
        int from = it->count;
        if (*p == '(' && group == stack + DEEPEST_GROUP - 1)
            return false;
        if (is_one_of(*p, "(|")) {
            if (*p++ == '(')
                *++group = (struct group){NOTHING, EMPTY, from};
            else
                *group =
                    (struct group){either(group->branches, group->sequence), EMPTY, group->from};
            continue;
        }
        if (*p == ')' && group > stack) {
            part = either(group->branches, group->sequence);
            from = group->from;
            group--;
            p++;
        } else if (!read_item(it, &p, &part)) {
            return false;
        }
        while (is_one_of(*p, "*+?{"))
            if (!read_repetition(it, &p, &part, from))
                return false;
        group->sequence = join(it, group->sequence, part);
    }
    const struct part whole = either(group->branches, group->sequence);
    it->first = whole.first;
    it->last = whole.last;
    it->may_be_empty = whole.may_be_empty;
    it->lead = only_lead(it);
    return group == stack;
}
