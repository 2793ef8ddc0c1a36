#include "system/wkt_writer.h"

#include "io/failure.h"
#include "text/decimal.h"

static struct {
    char *text;
    size_t length, room;
    const char *on_lines;
    int level;
    bool follows_item;
} out;

static void put(struct span text)
{
    if (out.length + span_length(text) >= out.room) {
        out.room = 2 * (out.length + span_length(text)) + 1;
        out.text = resize_array(out.text, out.room, 1);
    }
    memcpy(out.text + out.length, text.start, span_length(text));
    out.length += span_length(text);
}

static void start_item(void)
{
    put(span_of(out.follows_item ? "," : ""));
    out.follows_item = true;
}

void wkt_begin(const char *on_lines)
{
    out.length = 0;
    out.level = 0;
    out.on_lines = on_lines;
    out.follows_item = false;
    put(span_of(""));
}

struct span wkt_end(void)
{
    return (struct span){out.text, out.text + out.length};
}

void wkt_open(struct span keyword)
{
    start_item();
    for (int i = 0; i < out.level && span_choice(keyword, out.on_lines) >= 0; i++)
        put(span_of(i == 0 ? "\n    " : "    "));
    put(keyword);
    put(span_of("["));
    out.level++;
    out.follows_item = false;
}

void wkt_close(void)
{
    put(span_of("]"));
    out.level--;
    out.follows_item = true;
}

void wkt_open_named(const char *keyword, struct span name)
{
    wkt_open(span_of(keyword));
    wkt_put_text(name);
}

void wkt_put_text(struct span text)
{
    start_item();
    put(span_of("\""));
    for (const char *p = text.start; p < text.end; p++)
        put(*p == '"' ? span_of("\"\"") : (struct span){p, p + 1});
    put(span_of("\""));
}

void wkt_put_word(struct span word)
{
    start_item();
    put(word);
}

void wkt_put_number(double value)
{
    struct exact_text number = decimal_exact(value == 0 ? 0 : value);
    char *const exponent = strchr(number.text, 'e');
    if (exponent)
        *exponent = 'E'; /* the standard has no other */
    wkt_put_word(span_of(number.text));
}

void wkt_put_unit(const char *keyword, const char *name, double size)
{
    wkt_open_named(keyword, span_of(name));
    wkt_put_number(size);
    wkt_close();
}

void wkt_put_code(long code)
{
    wkt_open_named("ID", span_of("EPSG"));
    wkt_put_number((double)code);
    wkt_close();
}
