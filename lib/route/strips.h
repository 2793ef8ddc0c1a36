/* Which of a list of boxes hold a place, in a time that does not depend on their number. */
#ifndef ROUTE_STRIPS_H
#define ROUTE_STRIPS_H

#include "epsg/areas.h"

#include <stdint.h>

enum { WORD_BITS = 64, MARKS_PER_DEGREE = 32, MARKS = 360 * MARKS_PER_DEGREE + 1 };

/* The edges of the boxes cut the latitudes, or the longitudes, into strips. A box holds a strip
 * whole or not at all. It starts as zeros. */
struct strips {
    size_t words;    /* for each strip */
    double *starts;  /* in order; the first is below any angle, and the last above */
    uint64_t *boxes; /* for each strip, a bit for each box that holds it */
    uint32_t
        marks[MARKS]; /* the strip of every so many angles from -180 on, from which to search */
};

/* `axis` is 0 for latitudes and 1 for longitudes. */
void strips_cut(struct strips *strips, const struct area *areas, size_t count, int axis);
void strips_free(struct strips *strips);

/* The angle is above -180, and up to 180. */
static inline size_t strip_at(const struct strips *strips, double angle)
{
    size_t strip = strips->marks[(int)((angle + 180) * MARKS_PER_DEGREE)];
    while (strips->starts[strip + 1] <= angle)
        strip++;
    return strip;
}

static inline const uint64_t *boxes_across(const struct strips *strips, double angle)
{
    return strips->boxes + strips->words * strip_at(strips, angle);
}

#endif
