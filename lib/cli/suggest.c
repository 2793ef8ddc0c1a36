#include "cli/suggest.h"

#include <stdio.h>

enum { LONGEST_WORD = 32 };

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Edits, where exchanging two neighbours counts as one. */
static size_t distance(struct span left, struct span right)
{
    size_t d[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    const char *a = left.start, *b = right.start;
    for (size_t i = 0; i <= span_length(left); i++)
        for (size_t j = 0; j <= span_length(right); j++) {
            d[i][j] = i + j;
            if (i == 0 || j == 0)
                continue;
            d[i][j] = least(least(d[i - 1][j], d[i][j - 1]) + 1,
                            d[i - 1][j - 1] + (to_lower(a[i - 1]) != to_lower(b[j - 1])));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                d[i][j] = least(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[span_length(left)][span_length(right)];
}

void suggest_consider(struct suggestion *suggestion, struct span spellings)
{
    const size_t typed = span_length(suggestion->typed);
    for (struct span word; typed <= LONGEST_WORD && span_next_item(&spellings, '|', &word);) {
        if (span_length(word) > LONGEST_WORD)
            continue;
        const size_t edits = distance(suggestion->typed, word),
                     shorter = least(typed, span_length(word));
        const bool abbreviates = shorter >= 3 && edits == typed + span_length(word) - 2 * shorter &&
                                 to_lower(*word.start) == to_lower(*suggestion->typed.start);
        const size_t merit =
            2 * (LONGEST_WORD - edits) + (shorter && *word.start == *suggestion->typed.start);
        if (((edits < typed && edits <= (typed > 4 ? 2U : 1U)) || abbreviates) &&
            merit > suggestion->merit) {
            suggestion->merit = merit;
            snprintf(suggestion->text, sizeof suggestion->text, " (did you mean %.*s?)",
                     (int)span_length(word), word.start);
        }
    }
}
