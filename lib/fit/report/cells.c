#include "fit/report/cells.h"

#include "text/characters.h"
#include "text/decimal.h"

void cell_number(struct sink *sink, double value, int decimals, int width)
{
    char text[DECIMAL_ROOM];
    const struct span number = {text, decimal_write(text, value, decimals, '.')};
    const int blanks = width - (int)span_length(number);
    sink_repeat(sink, ' ', blanks > 1 ? (size_t)blanks : 1);
    sink_write(sink, number);
}

void cell_text(struct sink *sink, const char *text, size_t width)
{
    const size_t used = display_width(span_of(text));
    for (; *text; text++)
        sink_repeat(sink, (char)((unsigned char)*text < ' ' ? ' ' : *text), 1);
    sink_repeat(sink, ' ', used < width ? width - used : 0);
}
