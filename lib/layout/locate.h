/* Finds the coordinates in a record that comes with no word on where they are. */
#ifndef LAYOUT_LOCATE_H
#define LAYOUT_LOCATE_H

#include "layout/shape.h"
#include "text/reason.h"

enum detection {
    DETECTED,
    DETECTED_NOTHING,  /* no coordinates, and nothing like one */
    DETECTED_AMBIGUOUS /* `reason` names the option that settles it */
};

struct location {
    int first;         /* the field of the first coordinate */
    bool height_alone; /* for KIND_HEIGHT */
    bool point_number; /* the field before it was taken for one */
    bool doubtful;     /* the first coordinate might have been one */
};

/* Looks from field `from` on. A damaged coordinate is DETECTED, so that reading it says why. */
enum detection locate_coordinates(const struct fields *fields, const struct shape *shape, int from,
                                  struct location *location, struct reason *reason);

#endif
