#include "cli/show.h"

#include "io/failure.h"
#include "io/notice.h"
#include "io/output.h"
#include "text/decimal.h"

static enum show_form form;

void show_choose(enum show_form chosen)
{
    form = chosen;
}

enum show_form show_form(void)
{
    return form;
}

bool show_begin(const char *tool, const char *proj)
{
    static const char *const before[] = {[AS_FILE] = "tool=", [AS_PROJ] = "+proj=", [AS_STEP] = ""};
    sink_printf(output(), "%s%s", before[form], form == AS_PROJ ? proj : tool);
    return form == AS_PROJ;
}

static void show_key(struct span key)
{
    sink_printf(output(), "%s%.*s",
                form == AS_PROJ   ? " +"
                : form == AS_STEP ? " "
                                  : "\n",
                (int)span_length(key), key.start);
}

void show_number(const char *key, double value)
{
    show_list(key, &value, 1);
}

void show_numbers(const char *keys, const double *values)
{
    struct span list = span_of(keys), key;
    while (span_next_item(&list, ' ', &key)) {
        show_key(key);
        sink_printf(output(), "=%s", decimal_exact(*values++).text);
    }
}

void show_list(const char *key, const double *values, int count)
{
    show_key(span_of(key));
    for (int i = 0; i < count; i++)
        sink_printf(output(), "%c%s", i ? ',' : '=', decimal_exact(values[i]).text);
}

void show_metres(const char *key, double metres, bool suffixed)
{
    show_number(key, metres);
    sink_repeat(output(), 'm', suffixed);
}

void show_unit(const char *key, double metres)
{
    if (length_unit_name(metres))
        show_text(key, length_unit_name(metres));
    else
        show_number(key, metres);
}

static void show_quoted(const char *text)
{
    bool plain = *text != '\0';
    for (const char *p = text; *p; p++)
        plain &= (unsigned char)*p > ' ' && is_ascii(*p) &&
                 !is_one_of(*p, form == AS_STEP ? "#\"'|\\<>&;$`" : "#\"'");
    const char *const quote = plain ? "" : strchr(text, '"') ? "'" : "\"";
    sink_printf(output(), "%s", quote);
    for (; *text; text++) {
        if (*text == '\n' || *text == '\r')
            refuse_command("a value with a line break cannot be saved");
        /* Text with both kinds of quote: the reader joins pieces, as a shell does. */
        if (*text == *quote)
            sink_printf(output(), "'\"'\"'");
        else
            sink_repeat(output(), *text, 1);
    }
    sink_printf(output(), "%s", quote);
}

void show_text(const char *key, const char *text)
{
    show_key(span_of(key));
    if (!text)
        return;
    sink_printf(output(), "=");
    show_quoted(text);
}

void show_options(const struct options *options, option_set set)
{
    for (enum option option = 0; option < OPTION_COUNT; option++) {
        const struct option_row *row = &OPTION_ROWS[option];
        if (!(set >> option & 1) || !option_given(options, option))
            continue;
        sink_printf(output(), " %s%s", row->name,
                    !row->argument        ? ""
                    : row->name[1] == '-' ? "="
                                          : " ");
        if (row->argument)
            show_quoted(options->value[option]);
    }
}

int show_end(void)
{
    sink_printf(output(), "\n");
    warnings_release();
    return output_finish(STATUS_OK);
}

void show_refuse_inverse(void)
{
    refuse_command("this inverse has no parameters of its own; save the forward ones with --show, "
                   "and apply them with -I");
}
