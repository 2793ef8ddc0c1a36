/* What the record loop asks of a job whose steps depend on where the points are. */
#ifndef FILTER_CHOOSER_H
#define FILTER_CHOOSER_H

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

#endif
