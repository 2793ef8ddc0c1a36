/* A name that has swallowed a coordinate, as in "B990.5 996.5 99.5". Alone, such a line is a good
 * record with no height, so it is told by comparison with a reference record that has more numbers.
 */
#ifndef TEXT_SWALLOWING_H
#define TEXT_SWALLOWING_H

#include "text/fields.h"

#include <math.h>

struct outline {
    int run;          /* the adjacent numbers after the name */
    double leftmost;  /* the size of the first of them */
    double own[2];    /* the first two coordinates */
    double beside[2]; /* the number in the field after each, or NaN */
    bool has_decimal_name;
};

/* It starts as zeros, for each layout. */
struct swallow_watch {
    int records;              /* that it has seen, up to 2 */
    struct outline reference; /* the first whole record */
    struct name_end {
        int length; /* of its digits and decimal marks */
        bool has_fraction;
    } first_name;
    unsigned long long first_line;
};

struct placed_record {
    const struct fields *fields;
    int first;         /* the leftmost field with a coordinate */
    const int *column; /* the field of each coordinate */
    const double *value;
    unsigned long long line;
};

/* Returns the line whose name seems to have swallowed a coordinate, or 0. It is the record's own,
 * or the first record's if this is the second. */
unsigned long long swallow_watch_see(struct swallow_watch *watch, struct placed_record record);

static inline bool is_clearly_nearer(double x, double y, const double to[2], const double than[2])
{
    const double times = 10;
    return times * (fabs(x - to[0]) + fabs(y - to[1])) < fabs(x - than[0]) + fabs(y - than[1]);
}

/* Whether the point is like the numbers that follow the reference's coordinates, and unlike these.
 */
static inline bool has_slid(const struct outline *reference, double x, double y)
{
    return is_clearly_nearer(x, y, reference->beside, reference->own);
}

#endif
