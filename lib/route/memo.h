/* Answers that are remembered by their questions, which are lists of words. */
#ifndef ROUTE_MEMO_H
#define ROUTE_MEMO_H

#include <stddef.h>
#include <stdint.h>

/* It starts as zeros. When it is full it forgets all, so its size has a limit. */
struct memo {
    uint32_t *slots; /* the place in `notes` of each, plus 1; or 0 */
    union memo_word {
        uint64_t number;
        void *answer;
    } * notes; /* each is its answer, the count of its key's words, and those */
    size_t count, words;
};

/* Null if it is not known. */
void *memo_recall(const struct memo *memo, const uint64_t *key, size_t count);

/* For a key that is not known. */
void memo_keep(struct memo *memo, const uint64_t *key, size_t count, void *answer);

void memo_forget(struct memo *memo);

#endif
