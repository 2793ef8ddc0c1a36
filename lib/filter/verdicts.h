/* What a job that has more than one chain says of the single points of a block. */
#ifndef FILTER_VERDICTS_H
#define FILTER_VERDICTS_H

#include "io/message.h"
#include "step/chain.h"

enum verdict_sort {
    NO_VERDICT,
    CAUTION,
    WARNING,
    REFUSAL,       /* the text says why the point has failed */
    CHAINS_FAILURE /* it has failed in another chain than the first point's */
};

/* It starts as zeros. */
struct verdicts {
    bool any;
    unsigned char sort[BLOCK_POINTS];
    const struct chain *chain[BLOCK_POINTS];
    char text[BLOCK_POINTS][MESSAGE_BYTES / 2];
};

/* Each takes the place of any earlier one for that point. */
PRINTF_LIKE(4, 5)
void verdict_give(struct verdicts *verdicts, size_t at, enum verdict_sort sort, const char *format,
                  ...);
void verdict_blame(struct verdicts *verdicts, size_t at, const struct chain *chain);

/* Once every status is final, makes it POINT_REMARKED where a caution or a warning is due. */
void verdicts_mark(const struct verdicts *verdicts, struct block *block);

void verdicts_clear(struct verdicts *verdicts);

#endif
