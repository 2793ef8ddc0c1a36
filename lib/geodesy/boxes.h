/* Areas between two parallels and two meridians. */
#ifndef GEODESY_BOXES_H
#define GEODESY_BOXES_H

#include "geodesy/trig.h"

#include <stdbool.h>

enum { MOST_BOXES = 8 };

struct bounds {
    double south, west, north, east; /* in degrees; east is not less than west */
};

struct boxes {
    int count;
    struct bounds at[MOST_BOXES];
};

INLINE bool box_holds(struct bounds box, double lat, double lon)
{
    /* A point on the edge must survive the rounding of a round trip. */
    const double slack = 1e-9, middle = (box.west + box.east) / 2;
    return (lat >= box.south - slack) & (lat <= box.north + slack) &
           (fabs(longitude_from(middle, lon)) <= (box.east - box.west) / 2 + slack);
}

#endif
