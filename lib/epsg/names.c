#include "epsg/names.h"

#include "epsg/row.h"

#include <limits.h>

/* The Makefile turns each row into a string. */
static const char *const NAMES[] = {
#include "names.inc"
};

static const size_t NAME_COUNT = sizeof NAMES / sizeof *NAMES;

/* Takes the next character that counts off the name; 0 at its end. CH1903+ is not CH1903. */
static char next_mark(struct span *name)
{
    while (!span_is_empty(*name)) {
        const char c = *name->start++;
        if (is_letter(c) || is_digit(c) || c == '+' || !is_ascii(c))
            return to_lower(c);
    }
    return '\0';
}

bool names_match(struct span one, struct span other)
{
    for (;;) {
        const char mark = next_mark(&one);
        if (mark != next_mark(&other))
            return false;
        if (!mark)
            return true;
    }
}

bool name_is_among(struct span name, struct span names)
{
    for (struct span known; !span_is_empty(names) && span_next_item(&names, '|', &known);)
        if (names_match(name, known))
            return true;
    return false;
}

static bool name_starts_with(struct span name, struct span part)
{
    char last = '\0';
    for (char mark; (mark = next_mark(&part)); last = mark)
        if (mark != next_mark(&name))
            return false;
    return last && !(is_digit(last) && !span_is_empty(name) && is_digit(*name.start));
}

bool name_holds(struct span name, struct span part)
{
    for (; !span_is_empty(name); name.start++)
        if ((is_letter(*name.start) || is_digit(*name.start)) && name_starts_with(name, part))
            return true;
    return false;
}

struct span name_take_word(struct span *name)
{
    while (!span_is_empty(*name) && !is_letter(*name->start) && !is_digit(*name->start))
        name->start++;
    struct span word = {name->start, skip_digits(name->start, name->end)};
    while (word.end < name->end && is_letter(*word.end) && is_letter(*word.start))
        word.end++;
    name->start = word.end;
    return word;
}

static struct span without_prefix(struct span name)
{
    name.start += span_prefix(name, "D_");
    return name;
}

bool datum_names_match(struct span one, struct span other)
{
    return names_match(without_prefix(one), without_prefix(other));
}

unsigned long long datum_name_hash(struct span name)
{
    unsigned long long hash = 0;
    name = without_prefix(name);
    for (char mark; (mark = next_mark(&name));)
        hash = hash * 1099511628211ULL + (unsigned char)mark;
    return hash;
}

void datums_named(struct span name, struct namesakes *found)
{
    found->count = 0;
    for (size_t i = 0; i < NAME_COUNT && found->count < MOST_NAMESAKES; i++) {
        struct span row = span_of(NAMES[i]);
        if (!datum_names_match(name, take_cell(&row)))
            continue;
        take_cell(&row);
        struct namesake *next = &found->at[found->count++];
        next->system = catalogue_get(code_at(take_cell(&row)));
        next->rank = (int)code_at(take_cell(&row));
    }
}

/* Of its surest names, the others are Esri's and that of its system. */
struct span datum_full_name(long datum)
{
    struct span best = span_of("");
    long least = LONG_MAX;
    for (size_t i = 0; i < NAME_COUNT; i++) {
        struct span row = span_of(NAMES[i]);
        const struct span name = take_cell(&row);
        if (code_at(take_cell(&row)) != datum)
            continue;
        const bool is_of_system = names_match(name, catalogue_get(code_at(take_cell(&row))).name);
        const long doubt = 4 * code_at(take_cell(&row)) + 2L * span_holds(name, '_') + is_of_system;
        if (doubt < least || (doubt == least && span_length(name) > span_length(best))) {
            best = name;
            least = doubt;
        }
    }
    return best;
}

bool datum_find(long datum, struct entry *system)
{
    for (size_t i = 0; i < NAME_COUNT; i++) {
        struct span row = span_of(NAMES[i]);
        take_cell(&row);
        if (code_at(take_cell(&row)) == datum) {
            *system = catalogue_get(code_at(take_cell(&row)));
            return true;
        }
    }
    return false;
}
