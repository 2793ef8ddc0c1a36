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
        while (length > 0 && name.end < line.end && (is_digit(*name.end) || is_letter(*name.end)))
            name.end++;
        if (span_length(name) > length && (*name.start == '+' || is_digit(name.start[length])))
            return name;
    }
    return line;
}

/* A line that names the system of the results has been put right already. */
void old_system_look(struct old_system *old, struct span line, unsigned long long number,
                     const struct chain *chain)
{
    for (struct span name; !old->is_settled && !span_is_empty(name = find_name(line));
         line.start = name.end) {
        const bool is_code = to_lower(*name.start) == 'e';
        if (is_code && strtol(name.start + strlen("EPSG:"), NULL, 10) == chain->result_code) {
            *old = (struct old_system){.is_settled = true};
        } else if (old->line == 0) {
            old->line = number;
            snprintf(old->name, sizeof old->name, "%.*s", SPAN_ARGUMENTS(name));
        }
    }
}

void old_system_warn(struct old_system *old, const struct input *input, const struct chain *chain)
{
    if (old->line > 0 && chain->changes_system && chain->result_code != 0)
        warning_at(input, old->line,
                   "this line says %s, but the results are in EPSG:%ld; write that in its place",
                   old->name, chain->result_code);
    else if (old->line > 0 && chain->changes_system)
        warning_at(input, old->line,
                   "this line says %s, but the results are in another system; take the line out",
                   old->name);
    *old = (struct old_system){.is_settled = true};
}
