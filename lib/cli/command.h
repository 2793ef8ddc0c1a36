/* A whole command line. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "cli/params.h"
#include "layout/shape.h"

/* Large: give it static storage. */
struct command {
    const struct tool *tool;
    struct options options;
    struct params params;
    char **files; /* the operands that are no parameters */
    int file_count;
    bool inverse, negate;
    bool show; /* --show, in either form */
};

/* Reads the command of this process. Answers --help and --version, and exits on an error. */
void command_parse(struct command *command, const struct tool *tool, int argc, char **argv);

/* Starts one with no words yet. */
void command_open(struct command *command, const struct tool *tool, const char *folder);

/* One with only the parameters of a file. */
void command_open_file(struct command *command, const struct tool *tool, const char *path);

/* Reads the words of a step in a script. Relative paths start from `folder`, unless it is null. */
void command_parse_step(struct command *command, const struct tool *tool, int count, char **words,
                        const char *folder);

bool command_reads_standard_input(const struct command *command);

/* Completes a shape from the options about reading. */
struct shape command_shape(const struct command *command, struct shape shape);

/* The latitude and longitude of --at, put into `place`; null without it. */
const double *command_place(const struct command *command, double place[2]);

/* The lines that --skip copies unread. */
unsigned long long command_skip(const struct command *command);

struct axis_orders command_orders(const struct command *command);

#endif
