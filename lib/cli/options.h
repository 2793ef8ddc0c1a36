/* The options of all the tools. Each tool offers a set of them. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

enum option {
    OPT_SCRIPT,
    OPT_JOB,
    OPT_FILE,
    OPT_INVERSE,
    OPT_NEGATE,
    OPT_PRECISION,
    OPT_COLUMNS,
    OPT_NAMED,
    OPT_SEPARATORS,
    OPT_SKIP,
    OPT_ONLY,
    OPT_COMMENTS,
    OPT_ALLOW_EMPTY,
    OPT_ALLOW_ODD,
    OPT_APPEND,
    OPT_KEEP_FORM,
    OPT_VERBOSE,
    OPT_LONLAT,
    OPT_NE,
    OPT_IN_ANGLES,
    OPT_OUT_ANGLES,
    OPT_DMS,
    OPT_KEEP_HEIGHT,
    OPT_STRICT,
    OPT_OUTPUT,
    OPT_JOURNAL,
    OPT_PROGRESS,
    OPT_SHOW,
    OPT_SHOW_PROJ,
    OPT_SHOW_WKT,
    OPT_DATUM,
    OPT_COMPARE,
    OPT_CHECK,
    OPT_SIGMA_FIELD,
    OPT_REJECT,
    OPT_MATCH,
    OPT_WITHIN,
    OPT_LIMIT,
    OPT_RESIDUALS,
    OPT_PLOT,
    OPT_DISTORTION,
    OPT_PIPELINE,
    OPT_SEARCH,
    OPT_GRIDS,
    OPT_AT,
    OPT_ONLY_BEST,
    OPT_QUIET,
    OPT_FATAL_WARNINGS,
    OPT_HELP,
    OPT_VERSION,
    OPT_WORDS,
    OPTION_COUNT
};

typedef uint64_t option_set;

#define OPTION(name) ((option_set)1 << OPT_##name)
#define ABOUT_OPTIONS (OPTION(HELP) | OPTION(VERSION) | OPTION(WORDS))
#define SHOW_OPTIONS (OPTION(SHOW) | OPTION(SHOW_PROJ) | OPTION(SHOW_WKT))
#define NOTICE_OPTIONS (OPTION(QUIET) | OPTION(FATAL_WARNINGS))
#define READING_OPTIONS                                                                            \
    (OPTION(COLUMNS) | OPTION(NAMED) | OPTION(SKIP) | OPTION(SEPARATORS) | OPTION(ONLY) |          \
     OPTION(COMMENTS) | OPTION(ALLOW_EMPTY) | OPTION(ALLOW_ODD))
#define WRITING_OPTIONS (OPTION(PRECISION) | OPTION(OUTPUT) | OPTION(APPEND))
#define RUN_OPTIONS (OPTION(STRICT) | OPTION(PROGRESS) | OPTION(KEEP_FORM) | OPTION(VERBOSE))
#define RECORD_OPTIONS (READING_OPTIONS | WRITING_OPTIONS | RUN_OPTIONS)
#define FILTER_OPTIONS (RECORD_OPTIONS | OPTION(FILE) | OPTION(SHOW))
#define CHAIN_OPTIONS (RECORD_OPTIONS | ANGLES_OPTIONS | OPTION(NE) | OPTION(KEEP_HEIGHT))
#define ANGLES_IN_OPTIONS (OPTION(LONLAT) | OPTION(IN_ANGLES))
#define ANGLES_OUT_OPTIONS (OPTION(LONLAT) | OPTION(OUT_ANGLES) | OPTION(DMS))
#define ANGLES_OPTIONS (ANGLES_OUT_OPTIONS | OPTION(IN_ANGLES))
#define FIT_OPTIONS                                                                                \
    (READING_OPTIONS | OPTION(VERBOSE) | OPTION(FILE) | OPTION(OUTPUT) | OPTION(CHECK) |           \
     OPTION(SIGMA_FIELD) | OPTION(REJECT) | OPTION(LIMIT) | OPTION(RESIDUALS) | OPTION(PLOT))

struct option_row {
    const char *name;     /* with its dashes */
    const char *argument; /* its name in the help, or null */
    const char *help;     /* null for one that is left to the manual */
};

extern const struct option_row OPTION_ROWS[OPTION_COUNT];

static inline bool option_is_long(const struct option_row *row)
{
    return row->name[1] == '-';
}

/* Null if an option was not given; "" if it was, and takes no argument. */
struct options {
    const char *value[OPTION_COUNT];
};

static inline bool option_given(const struct options *options, enum option option)
{
    return options->value[option] != 0;
}

long option_whole(const struct options *options, enum option option, long least, long most,
                  long fallback);

/* The decimals of a length, by -p. */
int option_precision(const struct options *options);

/* The arguments that an option takes, with | between them; null if they are not a list. */
const char *option_choices(enum option option);

/* The place of the argument among those; 0 if not given. */
int option_choice(const struct options *options, enum option option);

/* OPTION_COUNT if none of the set was given. */
enum option options_first_given(const struct options *options, option_set set);

/* Refuses the command if it has one of the set: "OPTION " and then `why`. */
void options_forbid(const struct options *options, option_set set, const char *why);

#endif
