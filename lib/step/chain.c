#include "step/chain.h"

void chain_join(struct chain *chain)
{
    const struct step *step = chain->step[0];
    chain->signature = step->signature;
    chain->signature.reads.swapped = command_swaps(&step->command, step->signature.reads.kind);
    chain->result_swapped = command_swaps(&step->command, step->signature.result);
}

void chain_run(const struct chain *chain, bool tuned, struct block *block)
{
    memset(block->status, 0, sizeof block->status);
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        (tuned ? step->kernel->tuned : step->kernel->portable)(step->prepared, block);
    }
}
