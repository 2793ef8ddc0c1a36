/* An extended regular expression that picks lines, in a time that grows as their length does. */
#ifndef TEXT_PATTERN_H
#define TEXT_PATTERN_H

#include "text/automaton.h"
#include "text/reason.h"

#include <regex.h>

/* It starts as zeros, and may be compiled again. */
struct pattern {
    bool is_compiled, has_automaton;
    struct automaton automaton;
    regex_t fallback;
};

bool pattern_compile(struct pattern *pattern, const char *expression, struct reason *reason);

/* The line has up to LINE_LIMIT bytes. A zero byte counts as any other control character. */
bool pattern_finds(const struct pattern *pattern, struct span line);

#endif
