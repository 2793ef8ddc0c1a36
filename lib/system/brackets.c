#include "system/brackets.h"

#include "io/failure.h"
#include "text/fields.h"

enum token_sort { END, TEXT, WORD, OPEN, CLOSE, COMMA, UNCLOSED_QUOTE };

struct token {
    enum token_sort sort;
    struct span text;
};

static void skip_gaps(struct span *rest)
{
    for (const char *before = NULL; rest->start != before;) {
        before = rest->start;
        rest->start = skip_padding(*rest, BLANKS);
        rest->start += span_prefix(*rest, "\n|\r");
    }
}

/* Two plain quotes within a text stand for one. */
static struct token take_text(struct span *rest)
{
    const char *const closing = *rest->start == '"' ? "\"" : CLOSING_QUOTE;
    rest->start += strlen(closing);
    for (const char *const start = rest->start; !span_is_empty(*rest); rest->start++) {
        if (span_starts_with(*rest, "\"\"")) {
            rest->start++;
        } else if (span_starts_with(*rest, closing)) {
            const struct span text = {start, rest->start};
            rest->start += strlen(closing);
            return (struct token){TEXT, text};
        }
    }
    return (struct token){UNCLOSED_QUOTE, *rest};
}

static struct token take_token(struct span *rest)
{
    skip_gaps(rest);
    const char *const start = rest->start;
    if (span_is_empty(*rest))
        return (struct token){END, *rest};
    if (span_prefix(*rest, "\"|" OPENING_QUOTE))
        return take_text(rest);
    if (*start == ',')
        return (struct token){COMMA, {start, ++rest->start}};
    if (is_one_of(*start, "[(])"))
        return (struct token){is_one_of(*start, "[(") ? OPEN : CLOSE, {start, ++rest->start}};
    do
        rest->start++;
    while (!span_is_empty(*rest) && !is_one_of(*rest->start, "[(]),\"\n\r") &&
           skip_padding(*rest, BLANKS) == rest->start);
    return (struct token){WORD, {start, rest->start}};
}

static _Noreturn void refuse_token(struct span whole, struct token token, int level)
{
    enum { SHOWN = 30 };
    const struct span rest = {token.text.start, whole.end};
    if (token.sort == UNCLOSED_QUOTE || (token.sort == END && level > 0))
        refuse_command("the WKT ends inside %s; it was cut short, or a shell took its quotes",
                       token.sort == END ? "a bracket" : "a quote");
    refuse_command(
        "the WKT is malformed at byte %zu, before %.*s; check its commas, quotes and brackets",
        (size_t)(rest.start - whole.start) + 1,
        span_length(rest) < SHOWN ? (int)span_length(rest) : SHOWN, rest.start);
}

static bool may_follow(enum token_sort before, enum token_sort next, int level)
{
    if (before == OPEN || before == COMMA)
        return next == TEXT || next == WORD;
    return next == COMMA || next == (level > 0 ? CLOSE : END) || (before == WORD && next == OPEN);
}

void brackets_check(struct span text)
{
    char opened[MOST_LEVELS] = {0};
    int level = 0;
    struct span rest = text;
    for (enum token_sort before = COMMA; before != END;) {
        const struct token token = take_token(&rest);
        if (!may_follow(before, token.sort, level))
            refuse_token(text, token, level);
        if (token.sort == OPEN && level == MOST_LEVELS)
            refuse_command("the WKT is nested over %d levels deep; is this the right text?",
                           MOST_LEVELS);
        if (token.sort == OPEN)
            opened[level++] = *token.text.start;
        if (token.sort == CLOSE && (opened[--level] == '[') != (*token.text.start == ']'))
            refuse_token(text, token, level);
        before = token.sort;
    }
}

bool brackets_next(struct span *list, struct item *item)
{
    const struct token first = take_token(list);
    struct token next = take_token(list);
    *item = (struct item){
        first.sort == TEXT ? QUOTED_ITEM : BARE_ITEM, first.text, {list->start, list->start}};
    if (first.sort == END)
        item->sort = NO_ITEM;
    if (next.sort != OPEN)
        return item->sort != NO_ITEM;
    for (int level = 1; level > 0; level += (next.sort == OPEN) - (next.sort == CLOSE))
        next = take_token(list);
    item->sort = NODE_ITEM;
    item->list.end = next.text.start;
    take_token(list);
    return true;
}
