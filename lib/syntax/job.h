/* A job file to a chain, and back. */
#ifndef SYNTAX_JOB_H
#define SYNTAX_JOB_H

#include "cli/command.h"
#include "syntax/script.h"

/* Makes the chain anew from the script's steps, backwards if `run` says so. The options about
 * records, and the files, that the script holds pass to `run`, whose own options win. */
void job_read(struct chain *chain, const struct script *script, struct command *run);

/* Writes a job file or, for --show=proj, a pipeline, up to the last line's end. Messages number the
 * steps only for a user who has written them. */
void job_show(struct chain *chain, const struct command *run, bool numbers_steps);

#endif
