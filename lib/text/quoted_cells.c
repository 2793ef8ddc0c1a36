#include "text/quoted_cells.h"

#include "text/characters.h"
#include "text/lines.h"

static const char *find(const char *from, const char *to, char c)
{
    return memchr(from, c, (size_t)(to - from));
}

static bool starts_cell(const char *line, const char *quote, const char *separators)
{
    while (quote > line && quote[-1] == ' ')
        quote--;
    return quote == line || quote[-1] == '\n' || is_one_of(quote[-1], separators);
}

static bool ends_cell(const char *quote, const char *separators)
{
    const char after = quote[1 + strspn(quote + 1, " ")];
    return after == '\n' || is_one_of(after, separators);
}

static const char *find_closing(const char *quote, const char *end)
{
    for (quote = find(quote + 1, end, '"'); quote && quote[1] == '"';)
        quote = find(quote + 2, end, '"');
    return quote;
}

static size_t count_breaks(const char *from, const char *to)
{
    size_t count = 0;
    for (; (from = find(from, to, '\n')); from++)
        count++;
    return count;
}

struct joined cells_join(struct span text, const char *separators, bool more_may_come)
{
    const char *const start = text.start + span_prefix(text, BYTE_ORDER_MARK);
    const char *const first_end = find(start, text.end, '\n'), *end = first_end;
    for (const char *quote = start; *separators && (quote = find(quote, end, '"')); quote++) {
        if (!starts_cell(start, quote, separators))
            continue;
        const char *const closing = find_closing(quote, text.end);
        if (!closing && more_may_come && span_length(text) <= LINE_LIMIT)
            return (struct joined){NULL, 0, 0};
        const bool crosses = !closing || closing > end;
        /* Two cells of one quote each are ditto marks. */
        const bool is_stray =
            crosses && (!closing || !ends_cell(closing, separators) ||
                        (ends_cell(quote, separators) && starts_cell(start, closing, separators)));
        end = crosses && !is_stray ? find(closing, text.end, '\n') : end;
        if (is_stray || end - text.start > LINE_LIMIT)
            return (struct joined){first_end, 0, count_breaks(start, quote)};
        quote = closing;
    }
    return (struct joined){end, end == first_end ? 0 : count_breaks(start, end), 0};
}
