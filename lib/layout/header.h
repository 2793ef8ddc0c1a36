/* Header rows that name the coordinates. */
#ifndef LAYOUT_HEADER_H
#define LAYOUT_HEADER_H

#include "layout/shape.h"
#include "text/fields.h"

enum header_verdict { HEADER_NONE, HEADER_FOUND, HEADER_OTHER_KIND };

struct header {
    enum header_verdict verdict;
    char separator;
    int cells;
    int column[MOST_COORDINATES]; /* by axis; NO_COLUMN if it is not named */
    bool repeats;                 /* a name stands twice, and the first was taken */
    bool in_feet, in_radians;     /* it gives the height in feet; the angles in radians or grads */
    bool by_position;             /* X and Y, which do not say which is the easting */
};

/* Leaves the header's cells in `fields`. Between blanks, "Point ID" and "Height (m)" are one. */
struct header header_read(struct fields *fields, struct span line, const struct shape *shape);

/* RTKLIB's commented header, which announces a time stamp of two fields. */
bool header_announces_time(struct fields *fields, struct span comment);

#endif
