#include "text/foreign.h"

#include "text/characters.h"

#define NO_TABLE ", not a table of points; export the points as CSV"

static bool holds_text(struct span line, const char *text)
{
    while (!span_is_empty(line) && !span_starts_with(line, text))
        line.start++;
    return !span_is_empty(line);
}

/* A name such as <none> is no tag, but a line of nothing else is. */
static bool is_xml(struct span line)
{
    if (span_length(line) < 3 || *line.start != '<' ||
        !(is_letter(line.start[1]) || is_one_of(line.start[1], "?!/")))
        return false;
    return memchr(line.start, '>', span_length(line)) == line.end - 1 || holds_text(line, "</") ||
           holds_text(line, "=\"") || holds_text(line, "><");
}

/* A GUID in braces is a name. */
static bool is_json(struct span line)
{
    return span_choice(line, "{|[") >= 0 || span_prefix(line, "{\"|{ \"|[{|[ {|[[") > 0 ||
           (span_starts_with(line, "\"") && (holds_text(line, "\": ") || holds_text(line, "\":[")));
}

const char *foreign_format_of(struct span line)
{
    enum { LOOKED_AT = 256 };
    line.start += span_prefix(line, BYTE_ORDER_MARK);
    line = span_trimmed(line);
    if (span_length(line) > LOOKED_AT)
        line.end = line.start + LOOKED_AT;
    if (is_xml(line))
        return "this looks like XML" NO_TABLE;
    if (is_json(line))
        return "this looks like JSON" NO_TABLE;
    if (span_starts_with(line, "SECTION") && span_length(line) == strlen("SECTION"))
        return "this looks like DXF" NO_TABLE;
    if (span_prefix(line, "PROJCS[|GEOGCS[|COMPD_CS[|PROJCRS[|GEOGCRS[|COMPOUNDCRS[|BOUNDCRS[") > 0)
        return "this is the definition of a system, not a table of points; give it to crs2crs as "
               "from= or to=";
    return NULL;
}
