/* Bad records: their messages, their #ERR lines and their count. */
#ifndef FILTER_FAULTS_H
#define FILTER_FAULTS_H

#include "step/chain.h"
#include "text/reason.h"
#include "text/span.h"

enum { FAULTS_SHOWN = 20 };

struct faults {
    unsigned long long bad, upstream;
};

/* With a null `file`, the #ERR line is written but nothing is said or counted. */
void fault_report(struct faults *faults, const char *file, unsigned long long line_number,
                  const char *reason, struct span line);

/* Says what has not been said yet. True if any record was bad, here or upstream. */
bool faults_summarise(const struct faults *faults);

/* Why a point failed and, in a chain of several, at which step. */
struct reason point_failure(const struct chain *chain, int32_t status);

#endif
