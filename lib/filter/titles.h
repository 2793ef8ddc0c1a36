/* What becomes of the lines that are no records: comments, titles and headers. */
#ifndef FILTER_TITLES_H
#define FILTER_TITLES_H

#include "filter/run.h"

/* Copies the line, or holds it back until the first record comes. */
void titles_pass(struct run *run, enum line_type type, struct span line);

/* Writes the lines that were held back. */
void titles_release(struct run *run);

/* Marks them as bad instead, all but the comments. Returns how many it has marked. */
unsigned long long titles_reject(struct run *run, const char *reason);

/* At the end of a file. One of titles alone is an error. */
void titles_close(struct run *run);

#endif
