/* Steps that run one after another on a block of points, with the numbers that a pipe would give
 * if its text had no last digit. */
#ifndef STEP_CHAIN_H
#define STEP_CHAIN_H

#include "step/step.h"

enum { MOST_STEPS = 64 };
#define TOO_MANY_STEPS "more than 64 steps; split the job"

/* It starts as zeros. */
struct chain {
    bool is_for_show; /* as for a step */
    int count;
    struct step *step[MOST_STEPS];
    /* Set by chain_join(). */
    struct signature signature;
    bool computes_height;           /* even if only on the way */
    enum axis_order order_of_steps; /* that they expect, whatever the file has */
    bool exchange[MOST_STEPS + 1];  /* x and y trade places before this step, or at the end */
};

/* Frees the steps, and leaves room for others. */
void chain_empty(struct chain *chain, bool is_for_show);

/* Prepares one more step. After a fault the chain is as it was. */
struct step_fault chain_add(struct chain *chain, const struct step_spec *spec);

/* Checks that the steps fit together. `orders` are what the user has said of the files. */
struct step_fault chain_join(struct chain *chain, struct axis_orders orders, bool keeps_height);

/* Tells of each step that seems not to expect what an earlier one gives it. */
void chain_find_mismatches(const struct chain *chain, void (*tell)(const char *format, ...));

/* The box of the control points in the coordinates that the chain reads, if the first step that
 * moves them is a fit's. */
struct extent chain_control(const struct chain *chain);

/* Plane steps take the file's order, so a header has a say in what they are handed. `fields` is the
 * order in which it names the coordinates. `plane` is what it calls them, as they are read. */
void chain_orient(struct chain *chain, enum axis_order fields, enum axis_order plane);

/* Sets every status. That of a failed point also tells chain_culprit() the step. */
void chain_run(const struct chain *chain, bool tuned, struct block *block);

/* The same, and sets the plausibility of the points that do not fail: the least of any step. */
void chain_run_and_judge(const struct chain *chain, bool tuned, struct block *block);

/* For shape.judge. A point that fails is unlikely, and has a message of its own. */
enum plausibility chain_judge_point(const void *job, const double value[MOST_COORDINATES]);

/* The same for a job with no area, in which a point may lie anywhere, even off its map. */
enum plausibility chain_judge_at_any_distance(const void *job,
                                              const double value[MOST_COORDINATES]);

enum { STATUS_BITS = 8 };

/* The place of the step that failed a point. */
int chain_culprit(const struct chain *chain, int32_t status);

static inline enum point_status chain_cause(int32_t status)
{
    return (enum point_status)(status & ((1 << STATUS_BITS) - 1));
}

#endif
