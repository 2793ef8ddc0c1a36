/* Sorts the words of a command into options and operands. */
#include "cli/suggest.h"
#include "cli/tool.h"
#include "io/failure.h"
#include "io/notice.h"

struct parser {
    struct options *options;
    const struct tool *tool;
    option_set offered;
    char **next, **end;
};

static bool is_named(enum option option, struct span name)
{
    const char *const known = OPTION_ROWS[option].name;
    return span_length(name) == strlen(known) && span_starts_with(name, known);
}

static enum option find_option(const struct parser *parser, struct span name)
{
    struct suggestion suggestion = {.typed = name};
    enum option foreign = OPTION_COUNT;
    for (enum option option = 0; option < OPTION_COUNT; option++) {
        const bool offered = (parser->offered | ABOUT_OPTIONS) >> option & 1;
        if (is_named(option, name) && offered)
            return option;
        foreign = is_named(option, name) ? option : foreign;
        if (offered && option_is_long(&OPTION_ROWS[option]))
            suggest_consider(&suggestion, span_of(OPTION_ROWS[option].name));
    }
    if (foreign == OPT_INVERSE && parser->tool->twin)
        refuse_command("-I is not needed; the way back is the twin tool, %s", parser->tool->twin);
    if (foreign != OPTION_COUNT)
        refuse_command("%s is not an option of this tool; see %s --help", OPTION_ROWS[foreign].name,
                       parser->tool->name);
    refuse_command("unknown option %.*s%s; see %s --help", (int)span_length(name), name.start,
                   suggestion.text, parser->tool->name);
}

/* `attached` is the argument if it came in the same word, or null. */
static void store(struct parser *parser, enum option option, const char *attached)
{
    const struct option_row *row = &OPTION_ROWS[option];
    if (!row->argument && attached)
        refuse_command("%s takes no value%s", row->name,
                       option == OPT_SHOW ? " but proj, or wkt in geochain" : "");
    if (row->argument && !attached && parser->next < parser->end)
        attached = *parser->next++;
    if (row->argument && (!attached || (!*attached && option != OPT_COMMENTS)))
        refuse_command("%s needs a value: %s %s", row->name, row->name, row->argument);
    /* Elsewhere the last one wins; here that would drop steps, parameters or check points unseen.
     */
    if ((OPTION(SCRIPT) | OPTION(JOB) | OPTION(FILE) | OPTION(CHECK)) >> option & 1 &&
        parser->options->value[option])
        refuse_command("%s is given twice; give it once", row->name);
    parser->options->value[option] = attached ? attached : "";
}

static void parse_long(struct parser *parser, const char *word)
{
    const bool is_whole =
        is_named(OPT_SHOW_PROJ, span_of(word)) || is_named(OPT_SHOW_WKT, span_of(word));
    const char *const equals = is_whole ? NULL : strchr(word, '=');
    const struct span name = equals ? (struct span){word, equals} : span_of(word);
    store(parser, find_option(parser, name), equals ? equals + 1 : NULL);
}

static void parse_letters(struct parser *parser, const char *letters)
{
    for (; *letters; letters++) {
        const char name[] = {'-', *letters, '\0'};
        const enum option option = *letters == 'h' ? OPT_HELP : find_option(parser, span_of(name));
        const bool takes_rest = OPTION_ROWS[option].argument && letters[1];
        store(parser, option, takes_rest ? letters + 1 : NULL);
        if (takes_rest)
            return;
    }
}

int options_parse(struct options *options, const struct tool *tool, option_set more, int count,
                  char **words)
{
    struct parser parser = {options, tool, tool->options | NOTICE_OPTIONS | more, words,
                            words + count};
    int operands = 0;
    bool ended = false;
    *options = (struct options){0};
    while (parser.next < parser.end) {
        char *const word = *parser.next++;
        if (ended || word[0] != '-' || word[1] == '\0')
            words[operands++] = word;
        else if (strcmp(word, "--") == 0)
            ended = true;
        else if (word[1] == '-')
            parse_long(&parser, word);
        else
            parse_letters(&parser, word + 1);
    }
    /* These hold for the whole process, whichever step of a job has them. */
    if (option_given(options, OPT_QUIET))
        notes_leave_out();
    if (option_given(options, OPT_FATAL_WARNINGS))
        warnings_make_fatal();
    return operands;
}
