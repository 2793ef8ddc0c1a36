/* The record loop that every filter runs. */
#ifndef FILTER_LOOP_H
#define FILTER_LOOP_H

#include "step/chain.h"

/* Transforms the command's files and returns the exit status. */
int loop_run(const struct command *command, struct chain *chain);

#endif
