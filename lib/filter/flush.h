/* Sends the records that wait through the chain, and writes them. */
#ifndef FILTER_FLUSH_H
#define FILTER_FLUSH_H

#include "filter/run.h"

void flush_batch(struct run *run);

/* Writes everything before this place in the input. False if the run has stopped on the way. */
bool flush_up_to(struct run *run, const char *place);

#endif
