/* How a tool describes itself. Its command line, messages and help all come from this. */
#ifndef CLI_TOOL_H
#define CLI_TOOL_H

#include "cli/options.h"
#include "cli/units.h"

enum { KEY_BYTES = 16, TOOL_TABLES = 5 };

/* The first eight are the quantities of units.h. */
enum param_type {
    PARAM_NUMBER = PLAIN_NUMBER,
    PARAM_METRES = METRES,
    PARAM_SPEED = METRES_A_YEAR,
    PARAM_DEGREES = DEGREES,
    PARAM_ARCSEC = ARCSEC,
    PARAM_PPM = PPM,
    PARAM_FACTOR = FACTOR,
    PARAM_COORDINATE = COORDINATE,
    PARAM_UNIT,
    PARAM_CHOICE,
    PARAM_TEXT,
    PARAM_SWITCH /* a PROJ word with no value, such as +exact */
};

/* A table ends with a row of nulls. */
struct param_row {
    const char *keys; /* blanks between keys; | before each other spelling of a key */
    enum param_type type;
    const char *help;    /* "" shares the next row's line of help; null has none */
    const char *choices; /* with | between them; for a switch, the key=value that it stands for */
};

struct tool {
    const char *name;
    const char *twin; /* the tool for the way back, if that is not -I */
    bool is_inverse;  /* of the two, this is the one that PROJ's +inv means */
    const char *summary;
    const char *operands; /* for the usage line; null for "[key=value ...] [file ...]" */
    bool takes_systems;   /* its operands may be PROJ strings */
    const char *example;
    const char *edition;          /* of the EPSG Dataset, if it has the catalogue */
    bool has_one_line_of_version; /* which scripts may rest on, though it has an edition */
    option_set options;
    /* Where an option means something else than usual; "" leaves it to the manual. */
    const char *option_help[OPTION_COUNT];
    const struct param_row *tables[TOOL_TABLES];
    size_t tables_in_help; /* 0 for all */
    const char *proj;      /* the values of +proj= that mean this tool, with | between them */
    /* For keys too many to list: writes the usual spelling of one, whose value is a number. */
    bool (*numbered_key)(struct span key, char usual[KEY_BYTES]);
};

void help_print(const struct tool *tool);
void help_print_version(const struct tool *tool);

/* For a shell to complete: each option and key on a line, and again with each of its choices. */
void help_print_words(const struct tool *tool);

/* Takes the tool's options and `more`. Moves the operands to the front of `words`, in order, and
 * returns their count. */
int options_parse(struct options *options, const struct tool *tool, option_set more, int count,
                  char **words);

#endif
