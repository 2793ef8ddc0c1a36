/* The record loop that every filter runs. */
#ifndef FILTER_LOOP_H
#define FILTER_LOOP_H

#include "cli/command.h"
#include "filter/chooser.h"

/* Each transforms the command's files and returns the exit status. */
int loop_run(const struct command *command, struct chain *chain);
int loop_run_choosing(const struct command *command, const struct chooser *chooser);

/* Reads the command's files only until a choice is final. False if none is. */
bool loop_find_chain(const struct command *command, const struct chooser *chooser);

#endif
