/* Whether a last line that has no line end has been cut short. It is held against the least that
 * any earlier record has. */
#ifndef LAYOUT_LAST_LINE_H
#define LAYOUT_LAST_LINE_H

#include "io/input.h"
#include "layout/record.h"

struct least {
    int fields;
    int detail[MOST_COORDINATES]; /* by axis, as number_detail() gives it */
    int height_field;             /* a height that ends the first record, or NO_COLUMN */
    /* If the job does not read that height: its decimal mark, and how far before the end all the
     * lines have it. The distance is 0 if they differ. */
    int mark, mark_from_end;
};

struct cut_watch {
    struct least least;
    /* Of the first record. */
    int first_detail[MOST_COORDINATES];
    unsigned long long first_line;
    double first_value[MOST_COORDINATES];
};

/* For a first record. `names` are the cells above its fields, or null. */
struct cut_watch cut_watch_start(const struct input *input, const struct fields *fields,
                                 const struct record *record, const struct fields *names);

/* For each later one. */
void cut_watch_see(struct cut_watch *watch, const struct input *input, const struct fields *fields,
                   const struct record *record);

/* A cut makes a number or an angle lose digits after a mark, or the mark too. Either lowers its
 * detail, which is made of its runs of digits and the length of the last. */
int number_detail(struct span text);

static inline int detail_of(int runs, size_t last_length)
{
    enum { LONG_RUN = 64 };
    return runs < 2 ? 0
                    : LONG_RUN * runs + (last_length < LONG_RUN ? (int)last_length : LONG_RUN - 1);
}

#endif
