/* A script made into a chain. */
#ifndef SYNTAX_JOB_H
#define SYNTAX_JOB_H

#include "syntax/script.h"

/* Large: give it static storage. */
struct job {
    struct chain chain;
    struct step step[MOST_STEPS];
    struct script script;
};

/* Checks and prepares the steps of job->script, backwards if `run` says so. The options about
 * records, and the files, that the script holds pass to `run`, whose own options win. */
void job_build(struct job *job, struct command *run);

/* Writes it as a job file or, for --show=proj, as a pipeline, up to the last line's end. */
void job_show(struct job *job, const struct command *run);

#endif
