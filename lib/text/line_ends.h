/* The line ends that the input had, in order, so that the output can be given them again. */
#ifndef TEXT_LINE_ENDS_H
#define TEXT_LINE_ENDS_H

#include <stddef.h>

/* Each LF that is written stands for one LF or CR. An LF after a CR follows that by itself. */
enum line_end { END_LF, END_CR, END_LF_AFTER_CR };

/* For the lines that wait in the buffers. Only the pages that are used take memory. */
enum { MOST_LINE_ENDS = 1 << 23 };

struct line_ends {
    size_t first, count;
    char at[MOST_LINE_ENDS];
};

static inline void line_ends_add(struct line_ends *ends, enum line_end end)
{
    if (ends && ends->count < MOST_LINE_ENDS)
        ends->at[(ends->first + ends->count++) % MOST_LINE_ENDS] = (char)end;
}

/* END_LF if there is none. */
static inline enum line_end line_ends_next(const struct line_ends *ends)
{
    return ends->count > 0 ? (enum line_end)ends->at[ends->first] : END_LF;
}

static inline void line_ends_drop(struct line_ends *ends)
{
    ends->count -= ends->count > 0;
    ends->first = ends->count > 0 ? (ends->first + 1) % MOST_LINE_ENDS : 0;
}

#endif
