/* Where a system or an operation is valid. `areas` is a list of EPSG's codes for boxes, with commas
 * between them. */
#ifndef EPSG_AREAS_H
#define EPSG_AREAS_H

#include "text/span.h"

struct area {
    double south, north, west, east; /* across 180 degrees, east is above that */
    struct span name, description;
};

/* Takes the next area off the list. */
bool areas_next(struct span *areas, struct area *area);

/* False if the catalogue has none of that code. */
bool area_find(long code, struct area *area);

static inline bool area_holds_parallel(const struct area *area, double lat)
{
    return lat >= area->south && lat <= area->north;
}

/* The first and the last that it holds. These longitudes are above -180, and up to 180. */
void area_meridians(const struct area *area, double meridians[2]);
bool area_holds_meridian(const struct area *area, double lon);

/* The place is a latitude, and a longitude from Greenwich. */
bool area_holds(const struct area *area, const double place[2]);
bool areas_hold(struct span areas, const double place[2]);

/* Whether no place lies more than `margin` degrees outside them. So it is with an empty list. */
bool areas_hold_all(struct span areas, double margin);

/* Both are in square degrees at the equator. */
double areas_size(struct span areas);
double areas_overlap(struct span these, struct span those);

#endif
