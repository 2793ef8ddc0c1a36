/* The patterns of --only find what the C library's regexec() finds. */
#include "../random.h"
#include "text/pattern.h"

#include <stdio.h>

#define PICK(list) (list)[random_below((int)(sizeof(list) / sizeof *(list)))]

enum { EXPRESSIONS = 1500, LINES = 60 };

static char *add_item(char *out)
{
    static const char *const items[] = {"a",           "b",   "a",    "b",    ",",
                                        ".",           "\\.", "[ab]", "[^a]", "[]a(]",
                                        "[[:digit:]]", "\\$", "\\w",  "\xE9"};
    return stpcpy(out, PICK(items));
}

static char *add_repetition(char *out)
{
    static const char *const marks[] = {"*", "+", "?", "{2}", "{1,3}", "{0,2}", "{2,}", "{33}"};
    return random_below(3) ? out : stpcpy(out, PICK(marks));
}

/* Libraries differ on an anchor inside a repetition, so anchors stand only at a branch's ends. */
static char *add_branch(char *out)
{
    static const char *const starts[] = {"", "", "", "^", "(^|,)", "\\<"}, *const ends[] = {
                                                                               "", "", "$",
                                                                               "(,|$)"};
    out = stpcpy(out, PICK(starts));
    for (int left = 1 + random_below(4), depth = 0; left > 0 || depth > 0; left--) {
        if (left > 0 && depth < 2 && !random_below(4)) {
            *out++ = '(';
            depth++;
        }
        out = add_repetition(add_item(out));
        if (depth > 0 && random_below(2)) {
            out = add_repetition(stpcpy(out, ")"));
            depth--;
        } else if (depth > 0 && !random_below(2)) {
            out = stpcpy(out, "|");
        }
    }
    return stpcpy(out, PICK(ends));
}

int main(void)
{
    static struct pattern pattern;
    int failures = 0, by_automaton = 0, found = 0;
    for (int i = 0; i < EXPRESSIONS; i++) {
        char expression[2000], *const end = add_branch(expression);
        struct reason reason;
        regex_t peer;
        if (!random_below(3))
            add_branch(stpcpy(end, "|"));
        if (regcomp(&peer, expression, REG_EXTENDED | REG_NOSUB) ||
            !pattern_compile(&pattern, expression, &reason))
            return printf("%s does not compile\n", expression) > 0;
        by_automaton += pattern.has_automaton;
        for (int j = 0; j < LINES; j++) {
            char line[16] = "";
            for (int k = random_below(12); k-- > 0;)
                line[k] = "aaabb,.7$]\xE9"[random_below(11)];
            const bool wanted = regexec(&peer, line, 0, NULL, 0) == 0;
            found += wanted;
            if (pattern_finds(&pattern, span_of(line)) != wanted && failures++ < 10)
                printf("%s %s %s\n", expression, wanted ? "misses" : "finds", line);
        }
        regfree(&peer);
    }
    printf("%d of %d by the automaton; %d lines found\n", by_automaton, EXPRESSIONS, found);
    return failures > 0 || by_automaton < EXPRESSIONS / 2 || by_automaton == EXPRESSIONS ||
           found < EXPRESSIONS * LINES / 10;
}
