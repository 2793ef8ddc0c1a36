#include "cli/command.h"

#include "cli/journal.h"
#include "cli/params.h"
#include "cli/tool.h"
#include "io/claims.h"
#include "io/descriptor.h"
#include "io/failure.h"
#include "io/keep.h"
#include "io/notice.h"
#include "io/output.h"
#include "io/path.h"
#include "text/end_mark.h"
#include "text/error_line.h"

#include <stdlib.h>
#include <unistd.h>

/* As in awk, the part before = must be a name; ./a=b.txt is a file. */
static bool is_parameter(const char *word)
{
    const char *p = word;
    while (is_letter(*p) || is_digit(*p) || *p == '_')
        p++;
    return (word[0] == '+' && is_letter(word[1])) || (*p == '=' && !is_digit(*word) && p > word);
}

/* Whether the value is a file, or a list in which the item with the first blank is one. */
static bool has_blank_in_file_name(const struct params *params, const char *value)
{
    const char *const blank = value + strcspn(value, " ");
    struct span item = {blank, blank + strcspn(blank, ",")};
    char whole[PATH_BYTES], path[PATH_BYTES];
    while (item.start > value && item.start[-1] != ',')
        item.start--;
    path_from(params->folder, span_of(value), whole);
    path_from(params->folder, item, path);
    return access(whole, F_OK) == 0 || (*blank && access(path, F_OK) == 0);
}

/* Whether the blanks of an operand belong to its value: to a definition, or to the names of files.
 * `next` is what follows the first of them. */
static bool has_one_value(const struct params *params, const char *word, const char *next)
{
    const struct param_row *const row = params_row_of(params, word);
    const char *const equals = strchr(word, '=');
    if (!row || !equals || row->type != PARAM_TEXT || is_proj_string(word))
        return false;
    return is_proj_string(equals + 1) || equals[strcspn(equals, "[ ")] == '[' ||
           has_blank_in_file_name(params, equals + 1) ||
           (*next != '+' && !params_row_of(params, next));
}

/* Several parameters may come as one operand, in quotes. */
static bool is_line_of_parameters(const struct params *params, const char *word)
{
    const char *const blank = strchr(word, ' ');
    const char *const next = blank ? blank + strspn(blank, " ") : NULL;
    return next && (is_parameter(next) || span_prefix(span_of(word), "proj=|+proj=")) &&
           !has_one_value(params, word, next);
}

static void add_operand(struct command *command, char *word)
{
    const struct tool *tool = command->tool;
    /* PROJ's words may go without their +, and then a switch looks like a file. */
    const struct param_row *const row = params_row_of(&command->params, word);
    const bool is_switch = param_find(&command->params, "proj") && row && row->type == PARAM_SWITCH;
    if (!(is_parameter(word) || is_switch) || !tool->tables[0] ||
        (tool->takes_systems && is_proj_string(word)))
        command->files[command->file_count++] = word;
    else if (is_line_of_parameters(&command->params, word))
        params_add_line(&command->params, span_of(word), 0);
    else
        params_add(&command->params, span_of(word), 0);
}

bool command_reads_standard_input(const struct command *command)
{
    for (int i = 0; i < command->file_count; i++)
        if (strcmp(command->files[i], "-") == 0)
            return true;
    return command->file_count == 0;
}

static void set_direction(struct command *command)
{
    command->inverse = option_given(&command->options, OPT_INVERSE);
    command->negate = option_given(&command->options, OPT_NEGATE);
    const struct param *inv = param_find(&command->params, "inv");
    if (inv && command->tool->twin && !command->tool->is_inverse)
        params_refuse(&command->params, inv, "the inverse is %s", command->tool->twin);
    command->inverse ^= inv && command->tool->options & OPTION(INVERSE);
    if (command->inverse && command->negate)
        refuse_command("-I and --negate are two ways back; choose one");
}

/* Looks ahead, for a refusal may come before the options have been read. */
static enum refusal refusal_for(const struct tool *tool, int argc, char *const *argv)
{
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++) {
        if (span_starts_with(span_of(argv[i]), "--show"))
            return REFUSAL_UNSENT;
        if (tool->options & OPTION(PIPELINE) && strcmp(argv[i], "--pipeline") == 0)
            return REFUSAL_AS_COMMAND;
    }
    return REFUSAL_AS_LINE;
}

/* What follows a mark in one operand: parameters, and perhaps the other mark. */
static void add_marked_words(struct command *command, struct span words, struct end_marks *marks)
{
    const char *const end = strstr(words.start, END_MARK);
    params_add_line(&command->params, words, 0);
    if (end)
        end_marks_take(marks, span_of(end));
}

static void read_operands(struct command *command, int count, char **words, const char *folder)
{
    command->files = words;
    command->file_count = 0;
    params_open(&command->params, command->tool, command->options.value[OPT_FILE], folder);
    /* As in $(helmert --show), the words may be those of a file. */
    struct end_marks marks = {0};
    for (int i = 0; i < count; i++) {
        const struct span rest = end_marks_take(&marks, span_of(words[i]));
        if (rest.start == words[i])
            add_operand(command, words[i]);
        else
            add_marked_words(command, rest, &marks);
    }
    if (marks.due > 0)
        refuse_command("the parameters are from a file, but " CUT_SHORT);
}

void command_open(struct command *command, const struct tool *tool, const char *folder)
{
    command->tool = tool;
    command->options = (struct options){0};
    command->inverse = command->negate = command->show = false;
    params_open(&command->params, tool, NULL, folder);
}

static void read_file_of_step(struct command *command)
{
    if (command->params.file && strcmp(command->params.file, "-") == 0)
        refuse_command("a step cannot read its parameters from standard input; name a file");
    if (command->params.file)
        params_add_file(&command->params);
    set_direction(command);
}

void command_open_file(struct command *command, const struct tool *tool, const char *path)
{
    command_open(command, tool, NULL);
    command->params.file = path;
    read_file_of_step(command);
}

void command_parse_step(struct command *command, const struct tool *tool, int count, char **words,
                        const char *folder)
{
    command->tool = tool;
    read_operands(command,
                  options_parse(&command->options, tool,
                                CHAIN_OPTIONS & ~(OPTION(NE) | OPTION(LONLAT)), count, words),
                  words, folder);
    read_file_of_step(command);
}

/* Returns only if nothing is asked. */
static void answer_about_tool(const struct tool *tool, const struct options *options)
{
    if (option_given(options, OPT_HELP))
        help_print(tool);
    else if (option_given(options, OPT_VERSION))
        help_print_version(tool);
    else if (option_given(options, OPT_WORDS))
        help_print_words(tool);
    else
        return;
    exit(output_finish(STATUS_OK));
}

/* --show writes no points, so it must not take the place of their file. */
static void claim_unread_points(const struct command *command)
{
    struct stat file;
    for (int i = 0; i < command->file_count; i++)
        if (stat(command->files[i], &file) == 0)
            claim_input(&file, command->files[i], false);
}

void command_parse(struct command *command, const struct tool *tool, int argc, char **argv)
{
    const struct options *options = &command->options;
    descriptors_guard();
    message_set_tool(tool->name);
    notices_reset();
    claims_reset();
    keep_nothing();
    refusal_choose(refusal_for(tool, argc, argv));
    for (int i = 1; i < argc; i++)
        if (is_error_line(span_of(argv[i])))
            refuse_command("the command that was to give the parameters has failed");
    journal_reset(argc, argv);
    command->tool = tool;
    const int operands = options_parse(&command->options, tool, 0, argc - 1, argv + 1);
    answer_about_tool(tool, options);
    command->show = options_first_given(options, SHOW_OPTIONS) != OPTION_COUNT;
    claim_main_output(options->value[OPT_OUTPUT]);
    journal_open(tool, options, operands, argv + 1);
    read_operands(command, operands, argv + 1, NULL);
    if (command->show)
        claim_unread_points(command);
    if (command->params.file) {
        if (strcmp(command->params.file, "-") == 0 && !command->show &&
            command_reads_standard_input(command))
            refuse_command(
                "-f - takes the parameters from standard input, so name a file of points");
        params_add_file(&command->params);
    }
    set_direction(command);
}
