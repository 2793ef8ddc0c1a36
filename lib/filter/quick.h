/* Tuned code: the fast path for lines whose coordinates are plain numbers, or angles spelt like
 * those of a line that the reader has taken. It takes a line only if the reader would read it in
 * the same way, and leaves every doubt to the reader. */
#ifndef FILTER_QUICK_H
#define FILTER_QUICK_H

#include "filter/batch.h"
#include "layout/reader_state.h"
#include "text/spelling.h"
#include "text/swallowing.h"

struct quick_column {
    int skip;     /* fields to pass before it */
    int axis;     /* of the value read */
    int result;   /* the axis written there, or -1 */
    double limit; /* the largest magnitude */
    int detail;   /* the least that it may have, as number_detail() gives it */
    int decimals; /* that are sure to give so much */
    bool is_spelt;
    bool is_quoted;  /* its spelling holds the quotes, and the result goes between them */
    int empty_cells; /* to leave after the result */
    struct spelling spelling;
};

struct quick_plan {
    bool usable;
    const struct shape *shape;       /* as the user gave it */
    const struct outline *reference; /* shows which points have slid */
    char separator, mark;
    int count;
    struct quick_column column[MOST_AXES]; /* from left to right */
    bool angles;                           /* a letter after the first two may be a hemisphere */
    uint64_t suspects; /* the fields before the first in which a decimal mark is suspect */
    uint64_t named;    /* those of them that the user has called names: only before a digit */
    bool checks_start; /* a whole number in the first is suspect, before decimal ones */
    bool allows_whole; /* whole numbers may have more fields after them */
    bool stands_alone; /* no number may follow */
    int added_count, added[MOST_AXES]; /* the axes of the results that have no field */
    bool appends;    /* they go to the end of the line, not after the last coordinate */
    int cells_after; /* that a line must have after its coordinates, if they do */
    bool lacks_height;
    bool spelt;    /* the angles are no plain degrees */
    bool lettered; /* as in an entry */
    bool trims;    /* results need more than their digits */
    bool bare;     /* blanks, no names first, and each field has a result */
    /* The reader must see each line that has less than all before it, in case the last is cut. */
    struct least least;
    int least_after; /* fields after the coordinates */
    bool comments[256];
    unsigned char stops[256]; /* the bytes at which passing over a field must look closer */
};

/* Whether so many cells surely follow the field that ends at `p`. */
INLINE bool has_cells(const char *p, int count, char separator)
{
    for (; count > 0; count--) {
        while (*p != separator && *p != '\n' && *p != '"')
            p++;
        if (*p++ != separator)
            return false;
        if (count == 1 || *p != '"')
            continue;
        for (p++; *p != '"' && *p != '\n';)
            p++;
        if (*p++ != '"' || *p != separator)
            return false;
    }
    return true;
}

/* Plans for lines like the record just read. */
void quick_prepare(struct quick_plan *plan, const struct reader *reader,
                   const struct placement *placement, const struct outline *reference);

/* The place of the first new point before `to` whose name may have swallowed a coordinate, or `to`.
 * Inlined, it would cost the scan its registers. */
size_t quick_find_slid(const struct quick_plan *plan, const struct batch *batch, size_t to);

/* The same for one whose line may have less after its coordinates than all before it. */
size_t quick_find_short(const struct quick_plan *plan, const struct batch *batch, size_t to);

/* Moves lines from `chunk` to the batch until it is full or a line needs the reader; it may stop
 * sooner. */
typedef void quick_function(const struct quick_plan *plan, struct span *chunk, struct batch *batch,
                            unsigned long long *line_number);
quick_function quick_take_portable, quick_take_tuned;

#endif
