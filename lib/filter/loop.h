/* The record loop that every filter runs. */
#ifndef FILTER_LOOP_H
#define FILTER_LOOP_H

#include "cli/command.h"
#include "filter/verdicts.h"

/* The chain for one point. It is null if the point has none, and the reason says why. */
struct choice {
    struct chain *chain;
    bool is_final; /* it tells the fields of all later points. Any other only shows why this one
                      fails */
    struct reason reason;
};

/* How a block is to be run. */
struct block_run {
    bool tuned, judges;
    struct verdicts *verdicts;
};

static inline void block_run_chain(const struct block_run *how, const struct chain *chain,
                                   struct block *block)
{
    (how->judges ? chain_run_and_judge : chain_run)(chain, how->tuned, block);
}

/* For a job whose steps depend on where the points are. */
struct chooser {
    struct signature signature; /* as far as it is known before any point */
    /* `has_year` is whether the records have years of their own. */
    struct choice (*chain_of_point)(void *state, const double value[MOST_COORDINATES],
                                    bool has_year);
    /* Once a choice is final: runs each block in place of its chain; and has the last word. */
    void (*run_block)(void *state, const struct block_run *how, struct block *block);
    void (*finish)(void *state);
    void *state;
};

/* Each transforms the command's files and returns the exit status. */
int loop_run(const struct command *command, struct chain *chain);
int loop_run_choosing(const struct command *command, const struct chooser *chooser);

/* Reads the command's files only until a choice is final. False if none is. */
bool loop_find_chain(const struct command *command, const struct chooser *chooser);

#endif
