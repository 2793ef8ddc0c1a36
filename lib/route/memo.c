/* A hash table with open addresses, which is at most half full. */
#include "route/memo.h"

#include "io/failure.h"

#include <stdlib.h>

enum { SLOT_BITS = 15, SLOTS = 1 << SLOT_BITS, MOST_WORDS = 1 << 19 };
enum { ANSWER, COUNT, KEY };

static bool has_key(const union memo_word *note, const uint64_t *key, size_t count)
{
    uint64_t differs = note[COUNT].number ^ count;
    for (size_t i = 0; i < count && !differs; i++)
        differs = note[KEY + i].number ^ key[i];
    return !differs;
}

/* The key's own, or else the free one that it would get. */
static uint32_t *slot_of(const struct memo *memo, const uint64_t *key, size_t count)
{
    const uint64_t golden_ratio = 0x9E3779B97F4A7C15U;
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++)
        hash = (hash ^ hash >> 32 ^ key[i]) * golden_ratio;
    for (size_t at = (size_t)(hash >> (64 - SLOT_BITS));; at++) {
        uint32_t *const slot = &memo->slots[at % SLOTS];
        if (!*slot || has_key(&memo->notes[*slot - 1], key, count))
            return slot;
    }
}

void *memo_recall(const struct memo *memo, const uint64_t *key, size_t count)
{
    const uint32_t slot = memo->slots ? *slot_of(memo, key, count) : 0;
    return slot ? memo->notes[slot - 1 + ANSWER].answer : NULL;
}

void memo_keep(struct memo *memo, const uint64_t *key, size_t count, void *answer)
{
    if (memo->count == SLOTS / 2 || memo->words + KEY + count > MOST_WORDS)
        memo_forget(memo);
    if (!memo->slots) {
        memo->slots = zeroed_array(SLOTS, sizeof *memo->slots);
        memo->notes = resize_array(NULL, MOST_WORDS, sizeof *memo->notes);
    }
    union memo_word *const note = &memo->notes[memo->words];
    *slot_of(memo, key, count) = (uint32_t)memo->words + 1;
    note[ANSWER].answer = answer;
    note[COUNT].number = count;
    for (size_t i = 0; i < count; i++)
        note[KEY + i].number = key[i];
    memo->words += KEY + count;
    memo->count++;
}

void memo_forget(struct memo *memo)
{
    free(memo->slots);
    free(memo->notes);
    memo->slots = NULL;
    memo->notes = NULL;
    memo->count = memo->words = 0;
}
