#include "filter/old_system.h"

#include "io/notice.h"

#include <stdio.h>
#include <stdlib.h>

/* The three forms of the first line of OpenDroneMap's files. Returns an empty span for none. */
static struct span find_name(struct span line)
{
    for (; !span_is_empty(line); line.start++) {
        const size_t length = is_one_of(*line.start, "Ee+W")
                                  ? span_prefix(line, "EPSG:|epsg:|EPSG |+proj=|WGS84 UTM ")
                                  : 0;
        struct span name = {line.start, line.start + length};
        while (length > 0 && name.end < line.end &&
               (is_digit(*name.end) || is_letter(*name.end) || *name.end == '+'))
            name.end++;
        if (span_length(name) > length && (*name.start == '+' || is_digit(name.start[length])))
            return name;
    }
    return line;
}

/* `code` starts with its digits, and its line goes on after them. */
static bool names_results(const char *code, struct result_codes results)
{
    char *end;
    const long first = strtol(code, &end, 10);
    const bool has_other_heights = *end == '+' && is_digit(end[1]) && results.heights != 0 &&
                                   strtol(end, NULL, 10) != results.heights;
    if (results.is_compound && results.is_compound(first, results.positions, results.heights))
        return true;
    return first != 0 && first == results.positions && !has_other_heights;
}

/* A line that names the system of the results has been put right already. */
void old_system_look(struct old_system *old, struct span line, unsigned long long number,
                     const struct signature *signature)
{
    for (struct span name; !old->is_settled && !span_is_empty(name = find_name(line));
         line.start = name.end) {
        const bool is_code = to_lower(*name.start) == 'e';
        if (is_code && names_results(name.start + strlen("EPSG:"), signature->result_codes)) {
            *old = (struct old_system){.is_settled = true};
        } else if (old->line == 0) {
            old->line = number;
            snprintf(old->name, sizeof old->name, "%.*s", SPAN_ARGUMENTS(name));
        }
    }
}

void old_system_warn(struct old_system *old, const struct input *input,
                     const struct signature *signature)
{
    const struct result_codes codes = signature->result_codes;
    char heights[24] = "";
    if (codes.heights != 0)
        snprintf(heights, sizeof heights, "+%ld", codes.heights);
    if (old->line > 0 && !signature->keeps_system && codes.positions != 0)
        warning_at(input, old->line,
                   "this line says %s, but the results are in EPSG:%ld%s; write that in its place",
                   old->name, codes.positions, heights);
    else if (old->line > 0 && !signature->keeps_system)
        warning_at(input, old->line,
                   "this line says %s, but the results are in another system; take the line out",
                   old->name);
    *old = (struct old_system){.is_settled = true};
}
