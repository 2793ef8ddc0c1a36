/* The record loop that every filter runs. */
#ifndef FILTER_LOOP_H
#define FILTER_LOOP_H

#include "cli/command.h"
#include "step/chain.h"

/* The chain for one point. It is null for a 0,0 that has none, and so means no fix. */
struct choice {
    struct chain *chain;
    bool is_final; /* it serves all later points too. Any other only shows why this one fails */
};

/* For a job whose steps depend on where the points are. */
struct chooser {
    struct signature signature; /* as far as it is known before any point */
    /* `has_year` is whether the records have years of their own. */
    struct choice (*chain_of_point)(void *state, const double value[MOST_COORDINATES],
                                    bool has_year);
    void *state;
};

/* Each transforms the command's files and returns the exit status. */
int loop_run(const struct command *command, struct chain *chain);
int loop_run_choosing(const struct command *command, const struct chooser *chooser);

/* Reads the command's files only until a choice is final. False if none is. */
bool loop_find_chain(const struct command *command, const struct chooser *chooser);

#endif
