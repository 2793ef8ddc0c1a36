/* File names. */
#ifndef IO_PATH_H
#define IO_PATH_H

#include "text/span.h"

/* One more than systems take, so that a name that is cut here fails to open, and is never another.
 */
enum { PATH_BYTES = 4097 };

/* `name` as seen from `folder`, which may be null for the current one. */
void path_from(const char *folder, struct span name, char path[PATH_BYTES]);

#endif
