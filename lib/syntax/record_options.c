/* The options about records that a script may hold, so that a shell's pipeline pastes in. */
#include "io/claims.h"
#include "io/failure.h"
#include "syntax/job.h"

#define ANGLES_WRITTEN (OPTION(OUT_ANGLES) | OPTION(DMS))
#define READING (READING_OPTIONS | OPTION(IN_ANGLES))
#define WRITING (WRITING_OPTIONS | ANGLES_WRITTEN)
#define EITHER (RUN_OPTIONS | OPTION(KEEP_HEIGHT))

void record_options_take(struct options *saved, struct command *step, bool first, bool last)
{
    struct options *options = &step->options;
    options_forbid(options, OPTION(SHOW) | OPTION(SHOW_PROJ) | OPTION(HELP) | OPTION(VERSION),
                   "is not for a step; give it to geochain");
    options_forbid(options, first ? 0 : READING,
                   "is about reading; give it to geochain, or only to the first step");
    options_forbid(options, last ? 0 : WRITING,
                   "is about writing; give it to geochain, or only to the last step");
    options_forbid(options, first || last ? 0 : EITHER,
                   "is about the whole run; give it to geochain");
    if (option_given(options, OPT_OUTPUT))
        options->value[OPT_OUTPUT] = params_path(&step->params, options->value[OPT_OUTPUT]);
    for (enum option option = 0; option < OPTION_COUNT; option++)
        if ((READING | WRITING | EITHER) >> option & 1 && option_given(options, option)) {
            saved->value[option] = options->value[option];
            options->value[option] = NULL;
        }
    if (option_given(options, OPT_FATAL_WARNINGS))
        saved->value[OPT_FATAL_WARNINGS] = "";
}

/* The way back reads what the job writes, and writes what it reads. */
static void mirror(struct options *saved, const struct options *own)
{
    const char *const read = saved->value[OPT_IN_ANGLES];
    saved->value[OPT_IN_ANGLES] = saved->value[OPT_OUT_ANGLES];
    saved->value[OPT_OUT_ANGLES] =
        read && span_choice(span_of(read), "fields|nmea") >= 0 ? "dms" : read;
    saved->value[OPT_DMS] = NULL;
    if (!option_given(own, OPT_OUTPUT))
        options_forbid(saved, OPTION(OUTPUT),
                       "in the script is for the way forwards; with -I give -o to geochain");
}

void record_options_check(const struct options *options, const struct signature *whole)
{
    const enum kind from = whole->reads.kind, to = whole->result;
    if (!shape_reads_angles(&whole->reads))
        options_forbid(options, OPTION(IN_ANGLES),
                       "has nothing to act on; the first step reads no angles");
    if (!(KINDS[to].angles & whole->writes))
        options_forbid(options, ANGLES_WRITTEN, "has nothing to act on; the steps write no angles");
    if (!shape_reads_angles(&whole->reads) && to != KIND_GEO)
        options_forbid(options, OPTION(LONLAT),
                       "has nothing to act on; no angles are read or written");
    if (!KINDS[from].has_easting && !KINDS[to].has_easting)
        options_forbid(options, OPTION(NE),
                       "has nothing to act on; no map grid is read or written, and plane steps "
                       "take the file's order");
    if ((KINDS[from].is_triple || KINDS[to].is_triple) && option_given(options, OPT_KEEP_HEIGHT))
        refuse_command("--keep-height needs a height on both sides, and %s have none",
                       KINDS[KINDS[to].is_triple ? to : from].phrase);
    if (whole->writes == 0)
        options_forbid(options, OPTION(KEEP_HEIGHT),
                       "leaves nothing to do; these steps change only the height");
}

void record_options_settle(struct command *run, struct options *saved, struct chain *chain)
{
    struct options *own = &run->options;
    const bool columns_saved = !option_given(own, OPT_COLUMNS) && option_given(saved, OPT_COLUMNS);
    if (run->inverse)
        mirror(saved, own);
    if (option_given(own, OPT_OUT_ANGLES) || option_given(own, OPT_DMS))
        saved->value[OPT_OUT_ANGLES] = saved->value[OPT_DMS] = NULL;
    for (enum option option = 0; option < OPTION_COUNT; option++)
        if (!option_given(own, option))
            own->value[option] = saved->value[option];
    /* --show must not put the job in the place of the points. */
    if (!run->show && saved->value[OPT_OUTPUT])
        claim_main_output(own->value[OPT_OUTPUT]);
    filter_join(chain, run);
    record_options_check(own, &chain->signature);
    if (run->inverse && columns_saved && signature_moves(&chain->signature) > 0)
        refuse_command(
            "-c in the script names the fields for the way forwards; with -I give -c to geochain");
}
