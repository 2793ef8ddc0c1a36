#include "syntax/job.h"

#include "cli/journal.h"
#include "cli/show.h"
#include "cli/suggest.h"
#include "io/failure.h"
#include "io/notice.h"
#include "syntax/pipeline/show.h"

/* A line of this name, before the steps, holds options about records. */
static const struct tool OWN_LINE = {.name = "geochain", .options = CHAIN_OPTIONS};

#define ADDRESS_OF_FILTER(name) &name##_FILTER,
static const struct filter *const FILTERS[] = {EACH_FILTER(ADDRESS_OF_FILTER) NULL};

static const struct filter *filter_named(const char *name)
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

static void read_step(struct chain *chain, const struct script *script,
                      const struct script_step *line, struct options *saved, struct command *run)
{
    static struct command command;
    const bool is_first = chain->count == 0, is_last = line + 1 == script->step + script->count;
    script_point_at(script, line);
    const struct filter *filter = filter_named(line->words[0]);
    command_parse_step(&command, &filter->tool, line->count - 1, line->words + 1,
                       script_folder(script));
    record_options_take(saved, &command, is_first, is_last);
    take_files(&command, is_first && !run->inverse, run);
    command.show = run->show;
    struct step_spec spec = filter_read(filter, &command);
    spec.inverse ^= run->inverse;
    filter_add_step(filter, chain, &command, &spec);
}

void job_read(struct chain *chain, const struct script *script, struct command *run)
{
    struct options saved;
    const struct script_step *lines = read_own_line(script, &saved);
    const int count = script->count - (int)(lines - script->step);
    if (count < 1 || count > MOST_STEPS)
        refuse_command("a job has 1 to %d steps, and this has %d", MOST_STEPS, count);
    chain_empty(chain, run->show);
    for (int i = 0; i < count; i++)
        read_step(chain, script, &lines[i], &saved, run);
    for (int i = 0, j = count - 1; i < j && run->inverse; i++, j--) {
        struct step *const first = chain->step[i];
        chain->step[i] = chain->step[j];
        chain->step[j] = first;
    }
    message_set_place("%s", "");
    record_options_settle(run, &saved, chain);
}

static void show_steps(const struct chain *chain, const struct options *options)
{
    const option_set saved =
        OPTION(FATAL_WARNINGS) |
        (CHAIN_OPTIONS & ~(OPTION(OUTPUT) | OPTION(PROGRESS) | OPTION(VERBOSE)));
    const char *gap = "";
    show_choose(AS_STEP);
    if (options_first_given(options, saved) != OPTION_COUNT) {
        gap = "\n";
        show_begin(OWN_LINE.name, NULL);
        show_options(options, saved);
    }
    for (int i = 0; i < chain->count; i++, gap = "\n") {
        sink_printf(show_sink(), "%s", gap);
        filter_show(filter_named(step_name(&chain->step[i]->spec)), chain->step[i]);
    }
}

void job_show(struct chain *chain, const struct command *run, bool numbers_steps)
{
    const struct filter *filters[MOST_STEPS];
    if (!option_given(&run->options, OPT_SHOW_PROJ)) {
        warnings_hold(); /* until show_end() has ended the line */
        show_steps(chain, &run->options);
        return;
    }
    for (int i = 0; i < chain->count; i++)
        filters[i] = filter_named(step_name(&chain->step[i]->spec));
    pipeline_show(chain, filters, run, numbers_steps);
}

void job_put_in_journal(const struct chain *chain, const struct command *run)
{
    static struct sink steps;
    if (!option_given(&run->options, OPT_JOURNAL))
        return;
    sink_open_in_memory(&steps);
    show_into(&steps);
    show_steps(chain, &run->options);
    show_into(NULL);
    journal_take_steps(sink_text(&steps), &run->options, run->file_count, run->files);
}
