/* The options about records that a script may hold, so that a shell's pipeline pastes in. */
#ifndef SYNTAX_RECORD_OPTIONS_H
#define SYNTAX_RECORD_OPTIONS_H

#include "syntax/filters.h"

/* Moves them from a step to `saved`, and refuses those that have no business at its place. */
void record_options_take(struct options *saved, struct command *step, bool first, bool last);

/* Refuses an option that has nothing to act on. */
void record_options_check(const struct options *options, const struct signature *whole);

/* Gives `run` the saved options that it lacks, joins the chain, and checks them against it. */
void record_options_settle(struct command *run, struct options *saved, struct chain *chain);

#endif
