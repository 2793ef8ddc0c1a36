/* Runs the steps of a chain on a block. */
#include "geodesy/trig.h"
#include "step/chain.h"

#include <float.h>

static void exchange(struct block *block)
{
    for (size_t i = 0; i < block->count; i++) {
        const double x = block->x[i];
        block->x[i] = block->y[i];
        block->y[i] = x;
    }
}

/* Between two steps. */
struct hand_over {
    bool is_geographic;
    int step;          /* that has run */
    int32_t *failures; /* each point's first */
};

INLINE bool is_in_order(const struct block *block, bool is_geographic)
{
    const double most_x = is_geographic ? 90 : DBL_MAX, most_y = is_geographic ? 180 : DBL_MAX;
    uint64_t any = 0;
    for (size_t i = 0, count = block->count; i < count; i++) {
        const bool is_good = (fabs(block->x[i]) < most_x) & (fabs(block->y[i]) < most_y) &
                             (fabs(block->z[i]) < DBL_MAX);
        any |= bits_of(is_good ? 0 : 1);
    }
    return !any && !block_has_failure(block);
}

/* What text between two stages would do: hold only finite numbers, and angles in their ranges. The
 * later steps get a harmless point in the place of one that has failed. */
INLINE void hand_over(const struct hand_over *how, struct block *block)
{
    const size_t count = block->count;
    if (is_in_order(block, how->is_geographic))
        return;
    block_check(block, how->is_geographic);
    for (size_t i = 0; how->is_geographic && i < count; i++)
        block->y[i] = wrap_longitude(block->y[i]);
    for (size_t i = 0; i < count; i++) {
        if (block->status[i] == POINT_OK)
            continue;
        if (how->failures[i] == POINT_OK)
            how->failures[i] = block->status[i] | (how->step + 1) << STATUS_BITS;
        block->x[i] = block->y[i] = block->z[i] = 0;
        block->status[i] = POINT_OK;
    }
}

DEFINE_STATIC_KERNEL(HAND_OVER, hand_over);

enum judging { NO_JUDGING, WITHIN_REACH, AT_ANY_DISTANCE };

static void judge(const struct kernel *kernel, const struct step *step, enum judging judging,
                  bool tuned, struct block *block)
{
    static const struct map_reach everywhere = {.degrees = 180};
    const bool is_boundless = judging == AT_ANY_DISTANCE && kernel != &JUDGE_GRID_VALUES;
    if (kernel && judging != NO_JUDGING)
        kernel_run(kernel, tuned, is_boundless ? &everywhere : &step->judges.reach, block);
}

static void run_steps(const struct chain *chain, bool tuned, struct block *block,
                      enum judging judging)
{
    int32_t failures[BLOCK_POINTS] = {0};
    for (size_t i = 0; judging != NO_JUDGING && i < BLOCK_POINTS; i++)
        block->plausibility[i] = LIKELY;
    memset(block->status, 0, sizeof block->status);
    for (int i = 0; i < chain->count; i++) {
        const struct step *step = chain->step[i];
        if (chain->exchange[i])
            exchange(block);
        if (i > 0)
            kernel_run(&HAND_OVER, tuned,
                       &(struct hand_over){step->signature.reads.kind == KIND_GEO, i - 1, failures},
                       block);
        judge(step->judges.before, step, judging, tuned, block);
        kernel_run(step->kernel, tuned, step->prepared, block);
        judge(step->judges.after, step, judging, tuned, block);
    }
    if (chain->exchange[chain->count])
        exchange(block);
    for (size_t i = 0; chain->count > 1 && i < block->count; i++)
        block->status[i] = failures[i] != POINT_OK ? failures[i] : block->status[i];
}

void chain_run(const struct chain *chain, bool tuned, struct block *block)
{
    run_steps(chain, tuned, block, NO_JUDGING);
}

void chain_run_and_judge(const struct chain *chain, bool tuned, struct block *block)
{
    run_steps(chain, tuned, block, WITHIN_REACH);
}

static enum plausibility judge_point(const struct chain *chain,
                                     const double value[MOST_COORDINATES], enum judging judging)
{
    static struct block block;
    const struct shape *reads = &chain->signature.reads;
    block.count = 1;
    block.x[0] = value[0];
    block.y[0] = value[1];
    block.z[0] = reads->copies_height && !may_be_height(value[2]) ? 0 : value[2];
    block.t[0] = value[3];
    if (reads->kind == KIND_GEO && fabs(value[0]) > 90)
        return UNLIKELY;
    run_steps(chain, false, &block, judging);
    const enum point_status cause = chain_cause(block.status[0]);
    const bool is_far = cause == POINT_OFF_MAP || cause == POINT_FAR_FROM_MERIDIAN;
    if (cause == POINT_OK)
        return (enum plausibility)block.plausibility[0];
    /* A pole is a real place: that a formula fails there says nothing against the reading. */
    return cause == POINT_NEAR_POLE || (is_far && judging == AT_ANY_DISTANCE) ? LIKELY : UNLIKELY;
}

enum plausibility chain_judge_point(const void *job, const double value[MOST_COORDINATES])
{
    return judge_point(job, value, WITHIN_REACH);
}

enum plausibility chain_judge_at_any_distance(const void *job, const double value[MOST_COORDINATES])
{
    return judge_point(job, value, AT_ANY_DISTANCE);
}

int chain_culprit(const struct chain *chain, int32_t status)
{
    return (status >> STATUS_BITS ? status >> STATUS_BITS : chain->count) - 1;
}
