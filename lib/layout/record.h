/* The coordinates of one line, read by a known layout. */
#ifndef LAYOUT_RECORD_H
#define LAYOUT_RECORD_H

#include "layout/layout.h"
#include "text/reason.h"

/* The fields that one value takes; `first` is NO_COLUMN if the line has none for it. */
struct place {
    int first, last;
};

struct record {
    double value[MOST_COORDINATES]; /* by axis; angles in degrees */
    struct place place[MOST_COORDINATES];
    bool lacks_height; /* the optional height is absent or empty, and counts as 0 */
    int height_column; /* where an absent height belongs, or NO_COLUMN */
    bool lettered;     /* an angle has a hemisphere letter */
    bool exchanged;    /* hemisphere letters put the angles in the other order */
    bool plain;        /* numbers and nothing more */
    char mark;         /* its decimal mark, or 0 */
    bool mark_proven;  /* some coordinate's mark cannot be grouping thousands */
};

/* For two numbers in one field. */
#define PARTING_CURE                                                                               \
    "take out any quotes around them, and give the characters that separate them with -F"

#define LEAVE_OUT "take such lines out"

/* For a point at 0,0. The second is for one that a job cannot take. */
#define NO_FIX_CAUSE "the point is 0,0, as from a receiver with no fix"
#define NO_FIX_REASON NO_FIX_CAUSE "; " LEAVE_OUT

static inline bool means_no_fix(const struct shape *shape, const double value[MOST_COORDINATES])
{
    return (shape->kind == KIND_GEO || shape->kind == KIND_GRID) && value[0] == 0 && value[1] == 0;
}

bool record_read(const struct layout *layout, const struct fields *fields, struct record *record,
                 struct reason *reason);

/* Whether the line has the fields of the coordinates, and nothing in any of them. */
bool record_is_empty(const struct layout *layout, const struct fields *fields);

#endif
