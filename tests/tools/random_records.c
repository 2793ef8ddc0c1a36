/* usage: random_records SEED LINES INPUT EXPECTED
 *
 * Writes a survey file in a random layout, and what `helmert tx=1 ty=2 tz=3 -p 3` must make of it:
 * the same bytes, with each coordinate replaced by printf's rounding of the sum. */
#include "../random.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PICK(list) (list)[random_below((int)(sizeof(list) / sizeof *(list)))]

struct style {
    const char *separator, *quote, *line_end;
    char mark;
    int decimals; /* negative if they vary */
    int names, remarks;
};

static FILE *input, *expected;

static void put(const char *text)
{
    fputs(text, input);
    fputs(text, expected);
}

static void put_number(FILE *file, char *text, char mark)
{
    char *const point = strchr(text, '.');
    if (point)
        *point = mark;
    fputs(text, file);
}

static void put_coordinate(const struct style *style, int axis, bool first_record)
{
    char text[64];
    const int decimals =
        style->decimals < 0 ? random_below(13) + (first_record || axis == 0) : style->decimals;
    snprintf(text, sizeof text, "%.*f", decimals, random_between(-7, 7) * pow(10, random_below(8)));
    const double result = strtod(text, NULL) + (axis + 1);
    put(style->quote);
    put_number(input, text, style->mark);
    snprintf(text, sizeof text, "%.3f", fabs(result) < 0.0005 ? 0 : result);
    put_number(expected, text, style->mark);
    put(style->quote);
}

static void put_record(const struct style *style, bool first_record)
{
    static const char *const names[] = {
        "P1",      "BM-17a",       "\"Mill, north; 2\"", "东山", "\xB6\xAB\xC9\xBD",
        "caf\xE9", "10:15:00.250", "2024-03-05",         "N1",   "K1+200"};
    static const char *const remarks[] = {"pin",
                                          "12",
                                          "0.015",
                                          "\"a \"\"b\"\", c\"",
                                          "12\"",
                                          "nan",
                                          "#4",
                                          "井",
                                          "a-very-long-remark-of-more-than-thirty-two-bytes"};
    for (int i = 0; i < style->names; i++) {
        put(PICK(names));
        put(style->separator);
    }
    for (int axis = 0; axis < 3; axis++) {
        put(axis ? style->separator : "");
        put_coordinate(style, axis, first_record);
    }
    for (int i = random_below(style->remarks + 1); i > 0; i--) {
        put(style->separator);
        put(PICK(remarks));
    }
}

int main(int argc, char **argv)
{
    static const char *const separators[] = {" ", "   ", "\t", ",", ", ", ";"};
    static const char *const line_ends[] = {"\n", "\r\n", "\r"}, *const others[] = {
                                                                     "",       "# 1.5 2.5 3.5",
                                                                     "% note", "> part",
                                                                     " ",      ",,"};
    if (argc != 5 || !(input = fopen(argv[3], "w")) || !(expected = fopen(argv[4], "w")))
        return 2;
    random_state = strtoull(argv[1], NULL, 10);
    struct style style = {.separator = PICK(separators)};
    style.quote = random_below(6) ? "" : "\"";
    style.line_end = PICK(line_ends);
    style.mark = (char)(*style.separator != ',' && !random_below(3) ? ',' : '.');
    style.decimals = random_below(2) ? -1 : 1 + random_below(9);
    style.names = random_below(3);
    style.remarks = random_below(4);
    for (long line = 0, lines = strtol(argv[2], NULL, 10); line < lines; line++) {
        if (line > 0 && line < lines - 1 && !random_below(30))
            put(PICK(others));
        else
            put_record(&style, line == 0);
        fputs(line < lines - 1 || random_below(2) ? style.line_end : "", input);
        fputs("\n", expected);
    }
    return fclose(input) != 0 || fclose(expected) != 0;
}
