/* A job file or a PROJ pipeline to a chain, and back. */
#ifndef SYNTAX_JOB_H
#define SYNTAX_JOB_H

#include "syntax/filters.h"
#include "syntax/script.h"

/* Makes the chain anew from the script's steps, backwards if `run` says so. The options about
 * records, and the files, that the script holds pass to `run`, whose own options win. */
void job_read(struct chain *chain, const struct script *script, struct command *run);

/* Writes a job file or, for --show=proj, a pipeline, up to the last line's end. Messages number the
 * steps only for a user who has written them. */
void job_show(struct chain *chain, const struct command *run, bool numbers_steps);

/* Does nothing without --record. */
void job_put_in_journal(const struct chain *chain, const struct command *run);

/* As job_read(), for a script whose text is a PROJ string, which it cuts up. The steps give what
 * cct gives, or what cct -I gives. Refuses the command if a part cannot be run. */
void pipeline_read(struct chain *chain, struct script *script, struct command *run);

/* Moves the options about records from a step to `saved`, and refuses those that have no business
 * at its place. */
void record_options_take(struct options *saved, struct command *step, bool first, bool last);

/* Refuses an option that has nothing to act on. */
void record_options_check(const struct options *options, const struct signature *whole);

/* Gives `run` the saved options that it lacks, joins the chain, and checks them against it. */
void record_options_settle(struct command *run, struct options *saved, struct chain *chain);

#endif
