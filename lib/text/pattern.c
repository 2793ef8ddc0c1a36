#include "text/pattern.h"

#include "text/lines.h"

#include <stdio.h>
#include <stdlib.h>

enum { FLAGS = REG_EXTENDED | REG_NOSUB };

/* A group around it would renumber \1, and would end at a ) that has no partner. */
static bool may_be_grouped(const char *expression)
{
    int depth = 0;
    for (const char *p = expression; *p; p = expression_pass_item(p)) {
        depth += (*p == '(') - (*p == ')');
        if (depth < 0 || (*p == '\\' && is_digit(p[1])))
            return false;
    }
    return true;
}

/* regexec() starts anew at each byte, unless the expression is anchored. */
static void anchor_fallback(struct pattern *pattern, const char *expression)
{
    const size_t size = strlen(expression) + sizeof "^.*()";
    char *const anchored = may_be_grouped(expression) ? malloc(size) : NULL;
    regex_t compiled;
    if (anchored && snprintf(anchored, size, "^.*(%s)", expression) > 0 &&
        regcomp(&compiled, anchored, FLAGS) == 0) {
        regfree(&pattern->fallback);
        pattern->fallback = compiled;
    }
    free(anchored);
}

bool pattern_compile(struct pattern *pattern, const char *expression, struct reason *reason)
{
    if (pattern->is_compiled)
        regfree(&pattern->fallback);
    const int error = regcomp(&pattern->fallback, expression, FLAGS);
    pattern->is_compiled = error == 0;
    if (error) {
        regerror(error, &pattern->fallback, reason->text, sizeof reason->text);
        return false;
    }
    pattern->has_automaton = automaton_build(&pattern->automaton, expression);
    if (!pattern->has_automaton)
        anchor_fallback(pattern, expression);
    return true;
}

bool pattern_finds(const struct pattern *pattern, struct span line)
{
    static char copy[LINE_LIMIT + 1];
    if (pattern->has_automaton)
        return automaton_finds(&pattern->automaton, line);
    for (size_t i = 0; i < span_length(line); i++)
        copy[i] = (char)(line.start[i] ? line.start[i] : '\x01');
    copy[span_length(line)] = '\0';
    return regexec(&pattern->fallback, copy, 0, NULL, 0) == 0;
}
