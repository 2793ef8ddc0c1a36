/* Lines whose fields seem to have moved, in a way that the reader accepts. */
#ifndef FILTER_SLIPS_H
#define FILTER_SLIPS_H

#include "layout/reader_state.h"
#include "text/swallowing.h"

/* For the record just read. If it shows a slip, the reader's reason says which. */
bool has_slipped(struct swallow_watch *watch, struct reader *reader);

#endif
