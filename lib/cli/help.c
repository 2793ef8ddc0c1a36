/* --help, --version and --words. */
#include "cli/tool.h"
#include "cli/version.h"
#include "geodesy/ellipsoid.h"
#include "io/output.h"

#include <stdio.h>

enum { KEYS_WIDTH = 24, OPTION_WIDTH = 15, COLUMN_WIDTH = 38 };

static size_t print_keys(const struct param_row *row)
{
    struct span keys = span_of(row->keys), spellings;
    size_t width = 0;
    while (span_next_item(&keys, ' ', &spellings)) {
        const int length = (int)strcspn(spellings.start, "| ");
        sink_printf(output(), " %.*s", length, spellings.start);
        width += 1 + (size_t)length;
    }
    return width;
}

static void print_table(const struct param_row *row)
{
    for (size_t width = 0; row->keys; row++) {
        if (!row->help)
            continue;
        sink_repeat(output(), ' ', width == 0);
        width += print_keys(row);
        if (!*row->help)
            continue;
        for (struct span lines = span_of(row->help), line; span_next_item(&lines, '\n', &line);
             width = 0) {
            sink_repeat(output(), ' ', width < KEYS_WIDTH ? KEYS_WIDTH - width + (width == 0) : 0);
            sink_printf(output(), "  %.*s\n", (int)span_length(line), line.start);
        }
        width = 0;
    }
}

static void print_options(const struct tool *tool)
{
    int count = 0;
    size_t width = 0;
    for (enum option option = 0; option < OPTION_COUNT; option++) {
        const struct option_row *row = &OPTION_ROWS[option];
        char usage[32], column[64];
        const char *const help = tool->option_help[option] ? tool->option_help[option] : row->help;
        if (!((tool->options | NOTICE_OPTIONS) >> option & 1) || !help || !*help)
            continue;
        snprintf(usage, sizeof usage, "%s%s%s", row->name, row->argument ? " " : "",
                 row->argument ? row->argument : "");
        snprintf(column, sizeof column, "%-*s %s", OPTION_WIDTH, usage, help);
        const bool is_right_column = count++ % 2 == 1;
        if (is_right_column && width < COLUMN_WIDTH)
            sink_repeat(output(), ' ', COLUMN_WIDTH - width);
        sink_printf(output(), "  %s%s", column, is_right_column ? "\n" : "");
        width = strlen(column);
    }
    sink_repeat(output(), '\n', count % 2 == 1);
}

void help_print(const struct tool *tool)
{
    sink_printf(output(), "usage: %s [option ...] %s\n%s\n", tool->name,
                tool->operands ? tool->operands : "[key=value ...] [file ...]", tool->summary);
    if (tool->tables[0])
        sink_printf(output(), "Keys:\n");
    for (size_t i = 0;
         i < (tool->tables_in_help ? tool->tables_in_help : TOOL_TABLES) && tool->tables[i]; i++)
        print_table(tool->tables[i]);
    sink_printf(output(), "Options (more in man %s and man datumpipe):\n", tool->name);
    print_options(tool);
    sink_printf(output(), "Example:\n  %s\n", tool->example);
}

void help_print_version(const struct tool *tool)
{
    sink_printf(output(), "%s (datumpipe) %s\n", tool->name, DATUMPIPE_VERSION);
    if (tool->edition && !tool->has_one_line_of_version)
        sink_printf(output(), "EPSG Geodetic Parameter Dataset %s\n", tool->edition);
}

static void print_choices(struct span name, const char *choices)
{
    for (struct span rest = span_of(choices), choice; span_next_item(&rest, '|', &choice);)
        sink_printf(output(), "%.*s=%.*s\n", SPAN_ARGUMENTS(name), SPAN_ARGUMENTS(choice));
}

static void print_key_words(const struct param_row *row, struct span key)
{
    print_choices(key, "");
    if (row->type == PARAM_CHOICE || row->type == PARAM_UNIT)
        print_choices(key, row->type == PARAM_CHOICE ? row->choices : "m|ft|us-ft");
    for (const struct named_ellipsoid *named = NAMED_ELLIPSOIDS;
         named->names && span_choice(key, "ellps") == 0; named++)
        print_choices(key, named->names);
}

void help_print_words(const struct tool *tool)
{
    for (enum option option = 0; option < OPTION_COUNT; option++) {
        const struct option_row *row = &OPTION_ROWS[option];
        if (!((tool->options | NOTICE_OPTIONS | OPTION(HELP) | OPTION(VERSION)) >> option & 1))
            continue;
        sink_printf(output(), "%s%s\n", row->name, row->argument && option_is_long(row) ? "=" : "");
        if (option_choices(option))
            print_choices(span_of(row->name), option_choices(option));
    }
    for (size_t i = 0; i < TOOL_TABLES && tool->tables[i]; i++)
        for (const struct param_row *row = tool->tables[i]; row->keys; row++)
            for (struct span keys = span_of(row->keys), key;
                 row->help && row->type != PARAM_SWITCH && span_next_item(&keys, ' ', &key);)
                print_key_words(row,
                                (struct span){key.start, key.start + strcspn(key.start, "| ")});
}
