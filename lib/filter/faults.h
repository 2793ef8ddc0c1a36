/* Bad records: their messages, their #ERR lines and their count. */
#ifndef FILTER_FAULTS_H
#define FILTER_FAULTS_H

#include "filter/run.h"

/* Writes the #ERR line, and neither says nor counts anything. */
void fault_mark(const char *reason, struct span line);

/* For a line that is not in its place in the input, for it was held back. */
void fault_report(struct run *run, unsigned long long number, const char *reason, struct span line);

/* For the line that the reader has refused, or one that an earlier stage has. */
void fault_in_line(struct run *run, enum line_type type, struct span line);

/* For the point at this place of the batch, which the chain has failed. */
void fault_in_point(struct run *run, size_t at);

/* Says what has not been said yet, and returns the exit status. */
int faults_summarise(const struct run *run);

#endif
