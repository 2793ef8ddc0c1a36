/* The one rule that picks a reading, and the words that explain it. */
#ifndef LAYOUT_VERDICT_H
#define LAYOUT_VERDICT_H

#include "io/input.h"
#include "layout/evidence.h"
#include "layout/heading.h"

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

/* A warning for each that holds of the chosen reading. */
void give_cautions(const struct input *input, const struct heading *heading,
                   const struct readings *all, const struct verdict *verdict);

/* Whether a first record has a year, also for a job that does not read it. */
bool year_is_offered(const struct heading *heading, const struct readings *all,
                     const struct reading *reading);

/* False, with the reason, if the job needs a year and this reading may not take one. */
bool year_may_be_read(const struct heading *heading, const struct readings *all,
                      const struct reading *reading, struct reason *reason);

/* Names the field, and warns if the year is not all that it should be. */
void year_remark(const struct input *input, const struct heading *heading,
                 const struct readings *all, const struct reading *reading);

#endif
