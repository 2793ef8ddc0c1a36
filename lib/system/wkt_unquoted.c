/* Well-known text that has lost its quotes, to a shell or a spreadsheet. */
#include "cli/units.h"
#include "system/brackets.h"
#include "system/definition.h"
#include "system/wkt_writer.h"

struct span wkt_with_quotes(struct span text)
{
    if (!span_holds(text, '['))
        return text;
    for (struct span rest = text; !span_is_empty(rest); rest.start++)
        if (span_prefix(rest, "\"|" OPENING_QUOTE))
            return text;
    wkt_begin("");
    for (const char *start = text.start, *end; start < text.end; start = end + (end < text.end)) {
        double number;
        for (end = start; end < text.end && !is_one_of(*end, "[],");)
            end++;
        const struct span item = span_trimmed((struct span){start, end});
        if (end < text.end && *end == '[')
            wkt_open(item);
        else if (quantity_parse(item, PLAIN_NUMBER, &number))
            wkt_put_word(item);
        else if (!span_is_empty(item))
            wkt_put_text(item);
        if (end < text.end && *end == ']')
            wkt_close();
    }
    return wkt_end();
}
