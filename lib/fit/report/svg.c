#include "fit/report/svg.h"

#include "text/characters.h"

#include <math.h>

/* 0 for a byte that XML cannot hold. */
static size_t printable_length(struct span text)
{
    uint32_t code;
    const size_t length = utf8_length(text, &code);
    return code < ' ' || code == 0xFFFE || code == 0xFFFF ? 0 : length;
}

void svg_escaped(struct sink *sink, struct span text)
{
    while (!span_is_empty(text)) {
        const size_t length = printable_length(text);
        if (length == 0)
            sink_printf(sink, "\\x%02X", (unsigned char)*text.start);
        else if (is_one_of(*text.start, "<>&\"'"))
            sink_printf(sink, "&#%d;", *text.start);
        else
            sink_write(sink, (struct span){text.start, text.start + length});
        text.start += length ? length : 1;
    }
}

size_t svg_text_columns(struct span text)
{
    size_t columns = 0;
    while (!span_is_empty(text)) {
        const size_t length = printable_length(text);
        columns += length ? display_width((struct span){text.start, text.start + length}) : 4;
        text.start += length ? length : 1;
    }
    return columns;
}

void svg_text(struct sink *sink, struct xy at, double size, struct span text)
{
    sink_printf(sink, "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%g\">", at.x, at.y, size);
    svg_escaped(sink, text);
    sink_printf(sink, "</text>\n");
}

void svg_line(struct sink *sink, struct xy from, struct xy to, const char *style)
{
    sink_printf(sink, "<path d=\"M%.1f %.1fL%.1f %.1f\" %s/>\n", from.x, from.y, to.x, to.y, style);
}

void svg_arrow(struct sink *sink, struct xy from, struct xy to, const char *style)
{
    const double length = hypot(to.x - from.x, to.y - from.y);
    if (length < 1)
        return;
    const double head = fmin(6, length / 2) / length;
    const struct xy back = {(from.x - to.x) * head, (from.y - to.y) * head};
    svg_line(sink, from, to, style);
    sink_printf(sink, "<path d=\"M%.1f %.1fL%.1f %.1fL%.1f %.1f\" fill=\"none\" %s/>\n",
                to.x + back.x - back.y / 2, to.y + back.y + back.x / 2, to.x, to.y,
                to.x + back.x + back.y / 2, to.y + back.y - back.x / 2, style);
}
