/* The records that wait for the kernel. A record is a few edits to the input text: everything
 * between two edits, whole comment lines included, is copied in one piece. */
#ifndef FILTER_BATCH_H
#define FILTER_BATCH_H

#include "geodesy/kernel.h"
#include "layout/record.h"
#include "text/swar.h"

/* Replaces `text`, which may be empty, by the result on one axis. */
struct edit {
    struct span text;
    int axis;
};

/* What goes around a result that does not simply replace one field. */
struct trim {
    struct span gap; /* the separator to put before a new field */
    int gaps_before, separators_after;
    bool quoted;
};

enum { LONGEST_GAP = 32 };

struct batch_entry {
    struct span line;
    const char *tail; /* for the fast path: the field after the coordinates, or the line's end */
    unsigned long long line_number;
    int edit_count;
    char mark;
    bool trimmed, lettered;      /* lettered: write hemisphere letters, for they carry the order */
    struct edit edit[MOST_AXES]; /* from left to right */
    struct span gap; /* unless it is trimmed: what goes before a result that replaces no text */
};

struct batch {
    struct block block;
    const char *copied; /* the input before this has been written */
    char separator;
    bool has_gaps; /* some entry that is not trimmed has such a result */
    struct batch_entry entry[BLOCK_POINTS];
    struct trim trim[BLOCK_POINTS][MOST_AXES];
    size_t quick_run; /* how many more lines than one the fast path may scan at a time */
    struct numerals numerals[MOST_AXES]; /* for the fast path, from left to right */
};

/* Where results go. */
struct placement {
    int moved;    /* the first so many axes fill their fields from left to right; the others stay */
    bool appends; /* the results go to the end of the line instead */
    unsigned writes;      /* the axes that have a result */
    unsigned turned;      /* those that point west or south */
    int order[MOST_AXES]; /* the axes that move, from left to right */
};

static inline bool is_lettered(const struct placement *placement, const struct record *record)
{
    return placement->moved == 0 && !placement->appends && record->exchanged;
}

/* Whether --append writes the result at this place of the order. */
static inline bool is_appended(const struct placement *placement, const struct record *record,
                               int place)
{
    return placement->writes >> placement->order[place] & 1 &&
           !(place == 2 && record->lacks_height && placement->moved < 3);
}

/* An angle in several cells leaves empty ones, so that a header's columns stay true. */
static inline int cells_left_empty(const struct layout *layout, struct place place)
{
    return layout->source == FROM_HEADER && layout->separator != BLANKS ? place.last - place.first
                                                                        : 0;
}

/* Adds a record that `fields` holds. The batch must have room. */
void batch_add(struct batch *batch, const struct placement *placement, const struct layout *layout,
               const struct fields *fields, const struct record *record,
               unsigned long long line_number);

#endif
