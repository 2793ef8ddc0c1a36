#include "cli/show.h"

#include "io/failure.h"
#include "io/notice.h"
#include "io/output.h"
#include "text/decimal.h"
#include "text/end_mark.h"

static enum show_form form;
static bool has_begun, owes_end_mark;
static struct sink *other_sink;

void show_into(struct sink *sink)
{
    other_sink = sink;
}

struct sink *show_sink(void)
{
    return other_sink ? other_sink : output();
}

void show_choose(enum show_form chosen)
{
    form = chosen;
    has_begun = false;
}

enum show_form show_form(void)
{
    return form;
}

bool show_is_for_proj(void)
{
    return form == AS_PROJ || form == AS_PIPELINE;
}

void show_start(const struct command *command)
{
    owes_end_mark = !option_given(&command->options, OPT_SHOW_PROJ);
    if (owes_end_mark)
        sink_printf(show_sink(), START_MARK "\n");
}

bool show_begin(const char *tool, const char *proj)
{
    static const char *const before[] = {
        [AS_FILE] = "tool=", [AS_PROJ] = "+proj=", [AS_STEP] = "", [AS_PIPELINE] = " +step +proj="};
    sink_printf(show_sink(), "%s%s", before[form], show_is_for_proj() ? proj : tool);
    has_begun = true;
    return show_is_for_proj();
}

bool show_has_begun(void)
{
    return has_begun;
}

static void show_key(struct span key)
{
    static const char *const before[] = {
        [AS_FILE] = "\n", [AS_PROJ] = " +", [AS_STEP] = " ", [AS_PIPELINE] = " +"};
    sink_printf(show_sink(), "%s%.*s", before[form], SPAN_ARGUMENTS(key));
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
        sink_printf(show_sink(), "=%s", decimal_exact(*values++).text);
    }
}

void show_list(const char *key, const double *values, int count)
{
    show_key(span_of(key));
    for (int i = 0; i < count; i++)
        sink_printf(show_sink(), "%c%s", i ? ',' : '=', decimal_exact(values[i]).text);
}

void show_boxes(const char *key, const struct boxes *boxes, const char *typed)
{
    if (typed || boxes->count > 0)
        show_text(key, typed);
    for (const struct bounds *box = boxes->at; !typed && box < boxes->at + boxes->count; box++)
        sink_printf(show_sink(), "%c%.12g,%.12g,%.12g,%.12g", box == boxes->at ? '=' : ',',
                    box->south, box->west, box->north, box->east);
}

void show_metres(const char *key, double metres, bool suffixed)
{
    show_number(key, metres);
    sink_repeat(show_sink(), 'm', suffixed);
}

void show_unit(const char *key, double metres)
{
    show_text(key, length_unit_text(metres).text);
}

/* PROJ has only double quotes, and doubles one that stands within them. */
static void show_quoted_for_proj(const char *text)
{
    const char *const quote = text[strcspn(text, " \t;\"#")] ? "\"" : "";
    sink_printf(show_sink(), "%s", quote);
    for (; *text; text++)
        sink_repeat(show_sink(), *text, *text == '"' ? 2 : 1);
    sink_printf(show_sink(), "%s", quote);
}

static void show_quoted(const char *text)
{
    if (strpbrk(text, "\n\r"))
        refuse_command(
            "a value with a line break cannot be saved; if it is a file's name, rename the file");
    if (show_is_for_proj()) {
        show_quoted_for_proj(text);
        return;
    }
    bool plain = *text != '\0';
    for (const char *p = text; *p; p++)
        plain &= (unsigned char)*p > ' ' && is_ascii(*p) &&
                 !is_one_of(*p, form == AS_STEP ? "#\"'|\\<>&;$`" : "#\"'");
    const char *const unused_quote = strchr(text, '"') ? "'" : "\"";
    const char *const quote = plain ? "" : unused_quote;
    sink_printf(show_sink(), "%s", quote);
    for (; *text; text++) {
        /* Text with both kinds of quote: the reader joins pieces, as a shell does. */
        if (*text == *quote)
            sink_printf(show_sink(), "'\"'\"'");
        else
            sink_repeat(show_sink(), *text, 1);
    }
    sink_printf(show_sink(), "%s", quote);
}

void show_text(const char *key, const char *text)
{
    show_key(span_of(key));
    if (!text)
        return;
    sink_printf(show_sink(), "=");
    show_quoted(text);
}

void show_options(const struct options *options, option_set set)
{
    for (enum option option = 0; option < OPTION_COUNT; option++) {
        const struct option_row *row = &OPTION_ROWS[option];
        if (!(set >> option & 1) || !option_given(options, option))
            continue;
        sink_printf(show_sink(), " %s", row->name);
        if (!row->argument)
            continue;
        sink_printf(show_sink(), "%c", option_is_long(row) ? '=' : ' ');
        show_quoted(options->value[option]);
    }
}

int show_end(void)
{
    sink_printf(show_sink(), "\n");
    warnings_release();
    if (owes_end_mark)
        sink_printf(show_sink(), END_MARK "\n");
    return output_finish(STATUS_OK);
}

void show_refuse_inverse(void)
{
    if (show_is_for_proj())
        refuse_command("PROJ has no true inverse of this step; show the forward transformation and "
                       "run it with cct -I, which comes close");
    refuse_command("this inverse has no parameters of its own; save the forward ones with --show, "
                   "and apply them with -I");
}
