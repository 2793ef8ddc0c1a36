#include "cli/options.h"

#include "io/failure.h"
#include "text/number.h"

const struct option_row OPTION_ROWS[OPTION_COUNT] = {
    [OPT_SCRIPT] = {"-e", "SCRIPT", "the steps"},
    [OPT_JOB] = {"-f", "FILE", "the steps from a file"},
    [OPT_FILE] = {"-f", "FILE", "keys from a file"},
    [OPT_INVERSE] = {"-I", NULL, "the true inverse"},
    [OPT_NEGATE] = {"--negate", NULL, "reverse by the signs"},
    [OPT_PRECISION] = {"-p", "N", "length decimals (6)"},
    [OPT_COLUMNS] = {"-c", "LIST", "fields: 3,2 or lat,lon"},
    [OPT_NAMED] = {"-n", NULL, "field 1 is the name"},
    [OPT_SEPARATORS] = {"-F", "CHARS", NULL},
    [OPT_SKIP] = {"--skip", "N", NULL},
    [OPT_ONLY] = {"--only", "ERE", NULL},
    [OPT_COMMENTS] = {"--comments", "CHARS", NULL},
    [OPT_ALLOW_EMPTY] = {"--allow-empty", NULL, NULL},
    [OPT_ALLOW_ODD] = {"--allow-odd", NULL, NULL},
    [OPT_APPEND] = {"--append", NULL, "keep the source fields"},
    [OPT_KEEP_FORM] = {"--keep-form", NULL, NULL},
    [OPT_VERBOSE] = {"-v", NULL, "say what is read"},
    [OPT_LONLAT] = {"--lonlat", NULL, "longitude first"},
    [OPT_NE] = {"--ne", NULL, "northing first"},
    [OPT_IN_ANGLES] = {"--in-angles", "F", "packed/fields/nmea/..."},
    [OPT_OUT_ANGLES] = {"--out-angles", "F", "dms/packed/grad/rad"},
    [OPT_DMS] = {"-d", NULL, "write 53:48:36.565N"},
    [OPT_KEEP_HEIGHT] = {"--keep-height", NULL, "keep heights unchanged"},
    [OPT_STRICT] = {"--strict", NULL, NULL},
    [OPT_OUTPUT] = {"-o", "FILE", "write FILE on success"},
    [OPT_JOURNAL] = {"--record", "FILE", "write what was done"},
    [OPT_PROGRESS] = {"--progress", NULL, NULL},
    [OPT_SHOW] = {"--show", NULL, "print the parameters"},
    [OPT_SHOW_PROJ] = {"--show=proj", NULL, "print a PROJ string"},
    [OPT_SHOW_WKT] = {"--show=wkt", NULL, "print it as a system"},
    [OPT_DATUM] = {"--datum", "CODE", "that system's datum"},
    [OPT_COMPARE] = {"--compare", NULL, "compare all models"},
    [OPT_CHECK] = {"--check", "LIST", "check points, or @FILE"},
    [OPT_SIGMA_FIELD] = {"--sigma-field", "N", "field N has the sigma"},
    [OPT_REJECT] = {"--reject", NULL, "drop blunders, refit"},
    [OPT_MATCH] = {"--match", "RULE", "name, line or nearest"},
    [OPT_WITHIN] = {"--within", "LENGTH", "farthest partner"},
    [OPT_LIMIT] = {"--limit", "LENGTH", "largest miss allowed"},
    [OPT_RESIDUALS] = {"--residuals", "F", "a table of residuals"},
    [OPT_PLOT] = {"--plot", "FILE", "plot residuals as SVG"},
    [OPT_DISTORTION] = {"--distortion", "F", "a grid of the misfit"},
    [OPT_PIPELINE] = {"--pipeline", NULL, "the whole pipeline"},
    [OPT_SEARCH] = {"-s", NULL, "search names, areas"},
    [OPT_GRIDS] = {"--grids", NULL, "grids to download"},
    [OPT_AT] = {"--at", "LAT,LON", "choose for this place"},
    [OPT_ONLY_BEST] = {"--only-best", NULL, NULL},
    [OPT_QUIET] = {"-q", NULL, "leave out the notes"},
    [OPT_FATAL_WARNINGS] = {"--fatal-warnings", NULL, "fail on a warning"},
    [OPT_HELP] = {"--help", NULL, "this help"},
    [OPT_VERSION] = {"--version", NULL, "the version"},
    [OPT_WORDS] = {"--words", NULL, NULL},
};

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

int option_precision(const struct options *options)
{
    return (int)option_whole(options, OPT_PRECISION, 0, 9, 6);
}

const char *option_choices(enum option option)
{
    static const char *const choices[OPTION_COUNT] = {
        [OPT_IN_ANGLES] = "deg|packed|fields|nmea|grad|rad|dms",
        [OPT_OUT_ANGLES] = "deg|dms|packed|grad|rad",
        [OPT_MATCH] = "name|line|nearest",
    };
    return choices[option];
}

int option_choice(const struct options *options, enum option option)
{
    const char *const text = options->value[option], *const choices = option_choices(option);
    const int place = text ? span_choice(span_of(text), choices) : 0;
    if (place < 0)
        refuse_command("%s takes %s, not %s", OPTION_ROWS[option].name, choices, text);
    return place;
}

enum option options_first_given(const struct options *options, option_set set)
{
    enum option option = 0;
    while (option < OPTION_COUNT && !(set >> option & 1 && option_given(options, option)))
        option++;
    return option;
}

void options_forbid(const struct options *options, option_set set, const char *why)
{
    const enum option option = options_first_given(options, set);
    if (option != OPTION_COUNT)
        refuse_command("%s %s", OPTION_ROWS[option].name, why);
}
