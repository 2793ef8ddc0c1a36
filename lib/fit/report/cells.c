#include "fit/report/cells.h"

#include "io/path.h"
#include "text/angle.h"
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

void cell_or_dash(struct sink *sink, double value, int decimals, int width)
{
    if (isnan(value))
        sink_printf(sink, "%*s", width, "-");
    else
        cell_number(sink, value, decimals, width);
}

void cell_figures(struct sink *sink, struct point_rms accuracy)
{
    const double figures[] = {accuracy.control, accuracy.check, accuracy.leave_one_out};
    for (int i = 0; i < 3; i++)
        cell_or_dash(sink, figures[i] >= 0 ? figures[i] : NAN, 4, FIGURE_WIDTH);
}

void cell_angle(struct sink *sink, double degrees, int decimals, const char *letters, int width)
{
    char text[DECIMAL_ROOM];
    *angle_write_sexagesimal(text, degrees, false, decimals, '.', letters) = '\0';
    sink_printf(sink, " %*s", width > 0 ? width - 1 : 0, text);
}

/* A name may fill a whole line of input, and a longer line of the report could not be read. */
void cell_text(struct sink *sink, const char *text, size_t width)
{
    const struct span shown = {text, text + strnlen(text, PATH_BYTES)};
    const size_t used = display_width(shown);
    sink_write_on_one_line(sink, shown);
    sink_repeat(sink, ' ', used < width ? width - used : 0);
}

void cell_row_name(struct sink *sink, const char *name, size_t width)
{
    sink_write(sink, span_of("#   "));
    cell_text(sink, name, width);
}

size_t name_column_width(const struct points *points)
{
    const size_t most = 24;
    size_t widest = 9;
    for (const struct point *point = points->at; point < points->at + points->count; point++) {
        const size_t width = display_width(span_of(point_name(points, point)));
        if (width > widest && width <= most && is_matched(point))
            widest = width;
    }
    return widest;
}

void cell_share(struct sink *sink, double value)
{
    cell_or_dash(sink, value > 999 ? 999 : value, 2, TEST_WIDTH);
}

/* A spreadsheet would run =1+1, and would let an opening quote swallow the next cells. */
void cell_for_spreadsheet(struct sink *sink, const char *name)
{
    struct number number;
    sink_repeat(sink, '\'', is_one_of(*name, "=+-@\"") && !number_parse(span_of(name), &number));
    sink_write_on_one_line(sink, span_of(name));
}

void cell_after_tab(struct sink *sink, double value, int decimals)
{
    sink_repeat(sink, '\t', 1);
    sink_advance(sink, decimal_write(sink_reserve(sink, DECIMAL_ROOM), value, decimals, '.'));
}
