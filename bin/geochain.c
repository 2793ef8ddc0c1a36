#include "cli/show.h"
#include "filter/loop.h"
#include "io/failure.h"
#include "syntax/job.h"
#include "syntax/proj_words.h"

static const struct tool TOOL = {
    .name = "geochain",
    .summary = "Runs the steps of several filters in one process, with no text between them.",
    .operands = "-e SCRIPT | -f FILE [file ...]",
    .example = "echo 53.8 2.1 73 | geochain -e 'geo2ecef | helmert tx=84.87 | ecef2geo'",
    .options = CHAIN_OPTIONS | OPTION(SCRIPT) | OPTION(JOB) | OPTION(INVERSE) | OPTION(SHOW) |
               OPTION(SHOW_PROJ),
};

int main(int argc, char **argv)
{
    static struct command run;
    static struct script script;
    static struct chain chain;
    command_parse(&run, &TOOL, argc, argv);
    const char *const text = run.options.value[OPT_SCRIPT], *const file =
                                                                run.options.value[OPT_JOB];
    if (!text == !file)
        refuse_command("give the steps either with -e 'STEP | STEP' or with -f FILE");
    if (text)
        script_load_text(&script, text);
    else
        script_load_file(&script, file);
    if (is_proj_text(script_text(&script))) {
        pipeline_read(&chain, &script, &run);
    } else {
        script_split(&script);
        job_read(&chain, &script, &run);
    }
    if (run.show) {
        show_start(&run);
        job_show(&chain, &run, true);
        return show_end();
    }
    if (file && strcmp(file, "-") == 0 && command_reads_standard_input(&run))
        refuse_command("-f - takes the job from standard input, so name a file of points");
    return loop_run(&run, &chain);
}
