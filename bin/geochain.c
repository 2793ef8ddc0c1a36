#include "cli/journal.h"
#include "cli/show.h"
#include "epsg/catalogue.h"
#include "filter/loop.h"
#include "io/failure.h"
#include "io/output.h"
#include "syntax/job.h"
#include "syntax/proj_words.h"
#include "system/export.h"

static const struct tool TOOL = {
    .name = "geochain",
    .summary = "Runs the steps of several filters in one process, with no text between them.",
    .operands = "-e SCRIPT | -f FILE [file ...]",
    .example = "echo 53.8 2.1 73 | geochain -e 'geo2ecef | helmert tx=84.87 | ecef2geo'",
    .edition = CATALOGUE_EDITION,
    .has_one_line_of_version = true,
    .options = CHAIN_OPTIONS | OPTION(JOURNAL) | OPTION(SCRIPT) | OPTION(JOB) | OPTION(INVERSE) |
               SHOW_OPTIONS | OPTION(DATUM),
};

/* Without its folder and its ending. */
static struct span name_of_job(const char *file)
{
    const char *const name =
        span_last_item(span_of(file && strcmp(file, "-") != 0 ? file : ""), '/').start;
    const char *const ending = strrchr(name, '.');
    return ending ? (struct span){name, ending} : span_of(name);
}

static int show_as_system(const struct chain *chain, const struct options *options)
{
    options_forbid(options, OPTION(SHOW_PROJ), "does not go with --show=wkt; give one of them");
    sink_write(output(), export_site_grid(chain, name_of_job(options->value[OPT_JOB]),
                                          options->value[OPT_DATUM]));
    sink_printf(output(), "\n");
    return output_finish(STATUS_OK);
}

static void read_chain(struct chain *chain, struct script *script, struct command *run)
{
    if (journal_has_been_read() && script->length == 0)
        refuse_command("this record has no steps, because its run took via=each or ended before it "
                       "had any; run the command that stands at its top");
    if (is_proj_text(script_text(script))) {
        pipeline_read(chain, script, run);
    } else {
        script_split(script);
        job_read(chain, script, run);
    }
    journal_check_grids();
}

static void write_route(struct sink *sink, const void *unused)
{
    (void)unused;
    sink_printf(
        sink, "# The steps were given, so the catalogue chose no route and states no accuracy.\n");
}

int main(int argc, char **argv)
{
    static struct command run;
    static struct script script;
    static struct chain chain;
    command_parse(&run, &TOOL, argc, argv);
    journal_take_route(write_route, NULL);
    const char *const text = run.options.value[OPT_SCRIPT], *const file =
                                                                run.options.value[OPT_JOB];
    if (!text == !file)
        refuse_command("give the steps either with -e 'STEP | STEP' or with -f FILE");
    if (text)
        script_load_text(&script, text);
    else
        script_load_file(&script, file);
    read_chain(&chain, &script, &run);
    if (option_given(&run.options, OPT_SHOW_WKT))
        return show_as_system(&chain, &run.options);
    options_forbid(&run.options, OPTION(DATUM), "goes with --show=wkt; it changes no point");
    if (run.show) {
        show_start(&run);
        job_show(&chain, &run, true);
        return show_end();
    }
    if (file && strcmp(file, "-") == 0 && command_reads_standard_input(&run))
        refuse_command("-f - takes the job from standard input, so name a file of points");
    job_put_in_journal(&chain, &run);
    return loop_run(&run, &chain);
}
