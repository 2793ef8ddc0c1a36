#include "filter/verdicts.h"

#include <stdio.h>

void verdict_give(struct verdicts *verdicts, size_t at, enum verdict_sort sort, const char *format,
                  ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(verdicts->text[at], sizeof verdicts->text[at], format, arguments);
    va_end(arguments);
    verdicts->sort[at] = (unsigned char)sort;
    verdicts->any = true;
}

void verdict_blame(struct verdicts *verdicts, size_t at, const struct chain *chain)
{
    verdicts->chain[at] = chain;
    verdicts->sort[at] = CHAINS_FAILURE;
    verdicts->any = true;
}

void verdicts_mark(const struct verdicts *verdicts, struct block *block)
{
    for (size_t i = 0; verdicts->any && i < block->count; i++)
        if (block->status[i] == POINT_OK && verdicts->sort[i] != NO_VERDICT)
            block->status[i] = POINT_REMARKED;
}

void verdicts_clear(struct verdicts *verdicts)
{
    if (verdicts->any)
        memset(verdicts->sort, NO_VERDICT, sizeof verdicts->sort);
    verdicts->any = false;
}
