#include "syntax/job.h"

#include "cli/arguments.h"
#include "cli/show.h"
#include "cli/suggest.h"
#include "io/failure.h"
#include "io/notice.h"
#include "io/output.h"
#include "syntax/filters.h"
#include "syntax/pipeline/show.h"
#include "syntax/record_options.h"

#include <stdio.h>

#define ADDRESS_OF_FILTER(name) &name##_FILTER,
static const struct filter *const FILTERS[] = {EACH_FILTER(ADDRESS_OF_FILTER) NULL};

/* A line of this name, before the steps, holds options about records. */
static const struct tool OWN_LINE = {.name = "geochain", .options = CHAIN_OPTIONS};

static const struct filter *find_filter(const char *name)
{
    struct suggestion suggestion = {.typed = span_of(name)};
    for (const struct filter *const *known = FILTERS; *known; known++) {
        if (strcmp(name, (*known)->tool.name) == 0)
            return *known;
        suggest_consider(&suggestion, span_of((*known)->tool.name));
    }
    if (strchr(name, '='))
        refuse_command(
            "a step starts with a filter's name; a parameter file goes after it, with -f");
    refuse_command("not a filter that can be a step%s; man geochain lists them, and any other "
                   "program belongs in the shell's pipe",
                   suggestion.text);
}

static void take_files(struct command *step, bool may_read, struct command *run)
{
    if (step->file_count == 0)
        return;
    if (!may_read || run->file_count > 0)
        refuse_command("%.200s is not a key=value, and a file of points goes to geochain or, in a "
                       "job that runs forwards, to its first step alone",
                       step->files[0]);
    for (int i = 0; i < step->file_count; i++)
        step->files[i] = params_path(&step->params, step->files[i]);
    run->files = step->files;
    run->file_count = step->file_count;
}

/* Returns the first line that is a step. */
static const struct script_step *read_own_line(const struct script *script, struct options *options)
{
    const struct script_step *line = script->step;
    *options = (struct options){0};
    if (script->count == 0 || strcmp(line->words[0], OWN_LINE.name) != 0)
        return line;
    script_point_at(script, line);
    if (options_parse(options, &OWN_LINE, 0, line->count - 1, line->words + 1) > 0)
        refuse_command("this line takes only options about records");
    options_forbid(options, OPTION(OUTPUT) | OPTION(HELP) | OPTION(VERSION),
                   "belongs on the command line");
    return line + 1;
}

static void reverse(struct step *step)
{
    const char *const twin = step->filter->tool.twin;
    if (twin)
        step->filter = find_filter(twin);
    else
        step->command.inverse = !step->command.inverse;
    step->command.tool = &step->filter->tool;
}

void job_build(struct job *job, struct command *run)
{
    const struct script *script = &job->script;
    struct chain *chain = &job->chain;
    struct options saved;
    const struct script_step *lines = read_own_line(script, &saved);
    chain->count = script->count - (int)(lines - script->step);
    if (chain->count < 1 || chain->count > MOST_STEPS)
        refuse_command("a job has 1 to %d steps, and this has %d", MOST_STEPS, chain->count);
    for (int i = 0; i < chain->count; i++) {
        struct step *step = &job->step[i];
        script_point_at(script, &lines[i]);
        step->filter = find_filter(lines[i].words[0]);
        command_parse_step(&step->command, &step->filter->tool, lines[i].count - 1,
                           lines[i].words + 1, script_folder(script));
        record_options_take(&saved, &step->command, i == 0, i == chain->count - 1);
        take_files(&step->command, i == 0 && !run->inverse, run);
        step->command.show = run->show;
        if (run->inverse)
            reverse(step);
        step_prepare_command(step);
        chain->step[run->inverse ? chain->count - 1 - i : i] = step;
    }
    message_set_place("%s", "");
    record_options_settle(run, &saved, chain);
    chain->signature.reads.is_for_pipeline = script->is_pipeline;
}

/* A fit's table has its own order, whatever the user has said. */
static void show_orders(const struct step *step)
{
    const struct axis_orders said = step->spec.orders;
    if (said.angles == EAST_FIRST)
        sink_printf(output(), " --lonlat");
    if (said.grid == NORTH_FIRST && step->signature.reads.kind != KIND_PLANE)
        sink_printf(output(), " --ne");
}

void job_show(struct job *job, const struct command *run)
{
    const option_set saved =
        OPTION(FATAL_WARNINGS) |
        (CHAIN_OPTIONS & ~(OPTION(OUTPUT) | OPTION(PROGRESS) | OPTION(VERBOSE)));
    const char *gap = "";
    if (option_given(&run->options, OPT_SHOW_PROJ)) {
        pipeline_show(&job->chain, run);
        return;
    }
    show_choose(AS_STEP);
    warnings_hold(); /* until show_end() has ended the line */
    if (options_first_given(&run->options, saved) != OPTION_COUNT) {
        gap = "\n";
        show_begin(OWN_LINE.name, NULL);
        show_options(&run->options, saved);
    }
    for (int i = 0; i < job->chain.count; i++, gap = "\n") {
        struct step *step = job->chain.step[i];
        sink_printf(output(), "%s", gap);
        step_show(step, false);
        sink_printf(output(), "%s", step->inverse && !step->filter->tool.twin ? " -I" : "");
        show_orders(step);
    }
}
