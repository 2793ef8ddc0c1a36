/* Memory that lasts as long as the run, for what outlives the text that it was read from. */
#ifndef IO_KEEP_H
#define IO_KEEP_H

#include "text/span.h"

void *keep_copy(const void *data, size_t size);

/* With a zero byte after it. */
char *keep_text(struct span text);

/* Starts a run. */
void keep_nothing(void);

#endif
