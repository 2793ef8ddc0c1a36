#include "cli/options.h"

#include "cli/suggest.h"
#include "io/failure.h"
#include "text/number.h"

const struct option_row OPTION_ROWS[OPTION_COUNT] = {
    [OPT_FILE] = {"-f", "FILE", "keys from a file"},
    [OPT_INVERSE] = {"-I", NULL, "the true inverse"},
    [OPT_NEGATE] = {"--negate", NULL, "reverse by signs"},
    [OPT_PRECISION] = {"-p", "N", "length decimals (6)"},
    [OPT_COLUMNS] = {"-c", "LIST", "the fields, as 3,2,4"},
    [OPT_NAMED] = {"-n", NULL, "field 1 is the name"},
    [OPT_SKIP] = {"--skip", "N", "N first lines unread"},
    [OPT_LONLAT] = {"--lonlat", NULL, "longitude first"},
    [OPT_NE] = {"--ne", NULL, "northing first"},
    [OPT_IN_ANGLES] = {"--in-angles", "F", "packed/fields/grad/rad"},
    [OPT_OUT_ANGLES] = {"--out-angles", "F", "dms/packed/grad/rad"},
    [OPT_DMS] = {"-d", NULL, "write 53:48:36.565N"},
    [OPT_STRICT] = {"--strict", NULL, "stop at a bad record"},
    [OPT_OUTPUT] = {"-o", "FILE", "write FILE atomically"},
    [OPT_PROGRESS] = {"--progress", NULL, "progress on stderr"},
    [OPT_SHOW] = {"--show", NULL, "print the parameters"},
    [OPT_SHOW_PROJ] = {"--show=proj", NULL, "print a PROJ string"},
    [OPT_COMPARE] = {"--compare", NULL, "a table of all models"},
    [OPT_CHECK] = {"--check", "LIST", "check points; @FILE"},
    [OPT_SIGMA_FIELD] = {"--sigma-field", "N", "field N is each sigma"},
    [OPT_REJECT] = {"--reject", NULL, "drop blunders, refit"},
    [OPT_RESIDUALS] = {"--residuals", "F", "a table of residuals"},
    [OPT_PLOT] = {"--plot", "FILE", "an SVG map of them"},
    [OPT_PIPELINE] = {"--pipeline", NULL, "the whole pipeline"},
    [OPT_SEARCH] = {"-s", NULL, "search names, areas"},
    [OPT_AT] = {"--at", "LAT,LON", "what is valid there"},
    [OPT_HELP] = {"--help", NULL, "this help"},
    [OPT_VERSION] = {"--version", NULL, "the version"},
};

struct parser {
    struct options *options;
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
    for (enum option option = 0; option < OPTION_COUNT; option++) {
        const bool offered = parser->offered >> option & 1;
        if (is_named(option, name) && !offered && option == OPT_INVERSE &&
            parser->offered & OPTION(PRECISION))
            refuse_command("-I is not needed; the way back is the twin tool (geo2ecef and "
                           "ecef2geo, geo2tm and tm2geo)");
        if (is_named(option, name) && !offered)
            refuse_command("%s is not an option of this tool; see %s --help",
                           OPTION_ROWS[option].name, message_tool());
        if (is_named(option, name))
            return option;
        if (offered && OPTION_ROWS[option].name[1] == '-')
            suggest_consider(&suggestion, span_of(OPTION_ROWS[option].name));
    }
    refuse_command("unknown option %.*s%s; see %s --help", (int)span_length(name), name.start,
                   suggestion.text, message_tool());
}

/* `attached` is the argument if it came in the same word, or null. */
static void store(struct parser *parser, enum option option, const char *attached)
{
    const struct option_row *row = &OPTION_ROWS[option];
    if (!row->argument && attached)
        refuse_command("%s takes no value%s", row->name, option == OPT_SHOW ? " but proj" : "");
    if (row->argument && !attached && parser->next < parser->end)
        attached = *parser->next++;
    if (row->argument && (!attached || !*attached))
        refuse_command("%s needs a value: %s %s", row->name, row->name, row->argument);
    /* Elsewhere the last one wins; here that would drop parameters or check points unseen. */
    if ((option == OPT_FILE || option == OPT_CHECK) && parser->options->value[option])
        refuse_command("%s is given twice; give it once", row->name);
    parser->options->value[option] = attached ? attached : "";
}

static void parse_long(struct parser *parser, const char *word)
{
    const char *const equals = is_named(OPT_SHOW_PROJ, span_of(word)) ? NULL : strchr(word, '=');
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

int options_parse(struct options *options, option_set offered, int count, char **words)
{
    struct parser parser = {options, offered | OPTION(HELP) | OPTION(VERSION), words,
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
    return operands;
}

long option_whole(const struct options *options, enum option option, long least, long most,
                  long fallback)
{
    const char *const text = options->value[option];
    struct number number;
    if (!text)
        return fallback;
    if (!number_parse(span_of(text), &number) || !number.bare || number.value < (double)least ||
        number.value > (double)most)
        refuse_command("%s takes a whole number from %ld to %ld, not %s", OPTION_ROWS[option].name,
                       least, most, text);
    return (long)number.value;
}

int option_choice(const struct options *options, enum option option, const char *choices)
{
    const char *const text = options->value[option];
    const int place = text ? span_choice(span_of(text), choices) : 0;
    if (place < 0)
        refuse_command("%s takes %s, not %s", OPTION_ROWS[option].name, choices, text);
    return place;
}

void options_forbid(const struct options *options, option_set set, const char *why)
{
    for (enum option option = 0; option < OPTION_COUNT; option++)
        if (set >> option & 1 && option_given(options, option))
            refuse_command("%s %s", OPTION_ROWS[option].name, why);
}
