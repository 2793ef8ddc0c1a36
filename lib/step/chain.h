/* Steps that run one after another on a block of points. */
#ifndef STEP_CHAIN_H
#define STEP_CHAIN_H

#include "step/step.h"

enum { MOST_STEPS = 64 };

struct chain {
    int count;
    struct step *step[MOST_STEPS];
    struct signature signature;
    bool result_swapped; /* longitude or northing is written first */
};

/* Sets the signature. */
void chain_join(struct chain *chain);

void chain_run(const struct chain *chain, bool tuned, struct block *block);

#endif
