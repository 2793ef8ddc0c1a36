/* Finds the layout in a line that may be a file's first record. */
#ifndef LAYOUT_DETECT_H
#define LAYOUT_DETECT_H

#include "layout/header.h"
#include "layout/locate.h"
#include "layout/record.h"

struct clues {
    const struct shape *shape;
    const struct header *header;
    int time_fields; /* leading fields that are known to be a time stamp */
};

/* Splits the line into `fields`. `notice` gets any guess that the user should hear of. */
enum detection detect_layout(const struct clues *clues, struct span line, struct fields *fields,
                             struct layout *layout, struct reason *reason, struct reason *notice);

#endif
