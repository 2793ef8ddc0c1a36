/* Tells the user how a file's first record was read. */
#ifndef LAYOUT_EXPLAIN_H
#define LAYOUT_EXPLAIN_H

#include "layout/verdict.h"

/* The note or warning that the choice calls for and, under -v, the whole reasoning. `names` holds
 * the header's cells, or is null. */
void explain_reading(const struct input *input, const struct readings *all,
                     const struct verdict *verdict, const struct fields *names);

#endif
