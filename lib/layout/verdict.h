/* The one rule that picks a reading, and the words that explain it. */
#ifndef LAYOUT_VERDICT_H
#define LAYOUT_VERDICT_H

#include "io/input.h"
#include "layout/evidence.h"

struct verdict {
    const struct reading *chosen;
    const struct reading *displaced; /* the reading before it that it has beaten, or null */
    const struct reading *rival;     /* another that is as good or better, or null */
    bool refused;                    /* the file cannot be read without an option */
};

/* There must be a reading. */
struct verdict verdict_of(struct readings *all);

/* Why the file is refused. */
void verdict_refusal(const struct readings *all, const struct verdict *verdict,
                     struct reason *reason);

/* Says what the user should hear about a reading that is used. */
void verdict_remark(const struct input *input, const struct readings *all,
                    const struct verdict *verdict);

#endif
