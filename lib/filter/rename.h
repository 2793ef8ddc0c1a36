/* Rewrites a header's names when a tool changes the kind of the coordinates. */
#ifndef FILTER_RENAME_H
#define FILTER_RENAME_H

#include "filter/batch.h"
#include "io/sink.h"

/* Writes the header `line` and its line end. A name that the header does not have stays as it is.
 */
void rename_header(struct sink *sink, struct span line, const struct shape *shape, enum kind result,
                   const struct placement *placement);

#endif
