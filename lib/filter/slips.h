/* Lines whose fields seem to have moved, in a way that -n or -c has made the reader accept. */
#ifndef FILTER_SLIPS_H
#define FILTER_SLIPS_H

#include "layout/record.h"

/* For a record. If it has slipped, `reason` says how. */
bool has_slipped(const struct layout *layout, const struct fields *fields, struct reason *reason);

#endif
