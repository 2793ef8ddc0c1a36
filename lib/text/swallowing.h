/* A name that has swallowed a coordinate, as in "B990.5 996.5 99.5". Alone, such a line is a good
 * record with no height, so it is told by comparison with a fellow record that has more numbers. */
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
    int records;           /* that it has seen, up to 2 */
    struct outline fellow; /* the first whole record */
    struct name_end {
        int length; /* of its digits and decimal marks */
        bool has_fraction;
    } first_name;
    unsigned long long first_line;
};

/* The fields of a record, the first that holds a coordinate, and the fields and values of two. */
struct placed_record {
    const struct fields *fields;
    int first;
    const int *column;
    const double *value;
    unsigned long long line;
};

/* Returns the line whose name seems to have swallowed a coordinate, or 0. It is the record's own,
 * or the first record's if this is the second. */
unsigned long long swallow_watch_see(struct swallow_watch *watch, struct placed_record record);

/* How many times nearer a point must be to one pair of the fellow's numbers than to the other. */
#define CLEARLY_NEARER 10

static inline double steps_apart(const double pair[2], double x, double y)
{
    return fabs(x - pair[0]) + fabs(y - pair[1]);
}

/* Whether the point is like the numbers that follow the fellow's coordinates, and unlike these. */
static inline bool has_slid(const struct outline *fellow, double x, double y)
{
    return CLEARLY_NEARER * steps_apart(fellow->beside, x, y) < steps_apart(fellow->own, x, y);
}

#endif
