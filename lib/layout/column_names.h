/* What the name of a column means. */
#ifndef LAYOUT_COLUMN_NAMES_H
#define LAYOUT_COLUMN_NAMES_H

#include "layout/words.h"

struct column_name {
    enum column_role role;
    unsigned long long
        others;    /* a hash of the words that say nothing, as "stop" in stop_lat; or 0 */
    bool odd_unit; /* it gives another unit than metres or degrees */
};

/* Words end at a mark, a digit or a change of case. Those after a bracket only give the unit. */
struct column_name column_name_of(struct span name);

/* Whether a line has so many words for coordinates that it may be a header. */
bool may_name_coordinates(struct span line, int wanted);

#endif
