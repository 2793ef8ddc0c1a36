/* The lines up to a file's first record, which settles the layout. */
#ifndef LAYOUT_SETTLE_H
#define LAYOUT_SETTLE_H

#include "layout/reader_state.h"

/* For a line that is no comment, while the layout is not settled. */
enum line_type settle_read(struct reader *reader, struct span line);

#endif
