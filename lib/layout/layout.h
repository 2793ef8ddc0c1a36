/* Where the coordinates stand in the lines of one file, as its first record showed. */
#ifndef LAYOUT_LAYOUT_H
#define LAYOUT_LAYOUT_H

#include "layout/shape.h"
#include "layout/words.h"
#include "text/fields.h"

enum layout_source { FROM_RECORD, FROM_HEADER, FROM_USER };

/* What follows the two angles, when a height is optional. */
enum height_place {
    HEIGHT_COLUMN, /* a column of heights, any of which may be missing */
    HEIGHT_NONE,   /* no height; the user or the header said so */
    HEIGHT_MAYBE,  /* the first record had nothing there or, between blanks, a code */
    HEIGHT_CODES   /* the first record had a code there, between separators */
};

struct layout {
    struct shape shape;
    enum layout_source source;
    char separator;
    int column[MOST_COORDINATES];             /* by axis, from 0; NO_COLUMN if it is not read */
    enum column_role named[MOST_COORDINATES]; /* by axis: what the header calls it */
    int name_column;                          /* 0 unless the shape finds names elsewhere */
    enum height_place height;
    char mark;    /* the decimal mark last seen, or 0 */
    bool settled; /* a record has been read, and the rest is about it */
    bool plain;   /* its coordinates were numbers and nothing more */
    bool starts_whole;
    bool offers_year;   /* it had one, whether or not the job reads it */
    bool follows_empty; /* the field before its coordinates was empty */
    bool is_disputed;   /* a warning has named a better way to read it */
    bool disproved;     /* a later line has shown it to be wrong */
    int on_trial;       /* the records that must still bear it out */
    int passed_over;    /* the fields from an earlier reading to this one */
    int cells;          /* its fields, or the header's */
    int run;            /* the adjacent numbers from its first coordinate on */
    uint64_t numeric;   /* which of its first 64 fields were decimal numbers before them */
};

/* A column of heights alone has none. */
static inline bool layout_reads_angles(const struct layout *layout)
{
    return shape_reads_angles(&layout->shape) && layout->column[0] != NO_COLUMN;
}

/* What the header says of the coordinates `axis` and `axis` + 1, as they are read. */
static inline enum axis_order layout_order(const struct layout *layout, int axis)
{
    const enum column_role first = layout->named[axis], second = layout->named[axis + 1];
    if (is_easting_role(first) && is_northing_role(second))
        return EAST_FIRST;
    return is_northing_role(first) && is_easting_role(second) ? NORTH_FIRST : ORDER_UNKNOWN;
}

/* The fields of a line that has been read already, as fields_peek() gives them. */
static inline const struct fields *layout_peek(const struct layout *layout, struct span line)
{
    return fields_peek(line, layout->separator, layout->shape.separators);
}

static inline int layout_first_column(const struct layout *layout)
{
    int first = FIELD_ROOM;
    for (int axis = 0; axis < layout->shape.count; axis++)
        if (layout->column[axis] != NO_COLUMN && layout->column[axis] < first)
            first = layout->column[axis];
    return first;
}

#endif
