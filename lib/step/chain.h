/* Steps that run one after another on a block of points, with the numbers that a pipe would give
 * if its text had no last digit. */
#ifndef STEP_CHAIN_H
#define STEP_CHAIN_H

#include "step/step.h"

enum { MOST_STEPS = 64 };

struct chain {
    int count;
    struct step *step[MOST_STEPS];
    struct signature signature;
    bool computes_height;           /* even if only on the way */
    enum axis_order order_of_steps; /* that they expect, whatever the file has */
    bool exchange[MOST_STEPS + 1];  /* x and y trade places before this step, or at the end */
};

/* Refuses steps that do not fit together, and sets the signature. `run` is the command that gives
 * the options about records. */
void chain_join(struct chain *chain, const struct command *run);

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

enum { STATUS_BITS = 8 };

/* The place of the step that failed a point. */
int chain_culprit(const struct chain *chain, int32_t status);

static inline enum point_status chain_cause(int32_t status)
{
    return (enum point_status)(status & ((1 << STATUS_BITS) - 1));
}

#endif
