/* A whole run of pointdiff, and what it writes. */
#ifndef FIT_DIFF_DIFF_H
#define FIT_DIFF_DIFF_H

#include "fit/diff/matching.h"
#include "fit/report/chart.h"

struct limits {
    double plan, height; /* 0 without --limit */
    bool has_own_for_heights;
};

/* What keeps a pair from passing the limits, a bit for each. */
enum { OVER_IN_PLAN = 1, OVER_IN_HEIGHT = 2, NOT_COMPARED = 4 };

/* Of one column, over the pairs that have a value in it. */
struct column_figures {
    size_t count;
    double sum, squares;
    double largest; /* by its size */
    size_t largest_at;
};

struct diff {
    struct point_lists lists;
    struct matching matching;
    struct limits limits;
    const char *unit;
    int decimals;

    struct column_figures east, north, height, plan;
    size_t misses;            /* pairs that do not pass */
    size_t unchecked_heights; /* of the first file, whose partners have none */
};

/* Returns the exit status. */
int diff_job(struct command *command);

unsigned diff_faults(const struct diff *diff, struct match match);

static inline bool diff_has_limits(const struct diff *diff)
{
    return diff->limits.plan > 0;
}

static inline bool diff_fails(const struct diff *diff)
{
    return diff_has_limits(diff) && diff->misses + diff->matching.unmatched[SOURCE] > 0;
}

static inline double rms_of(const struct column_figures *column)
{
    return column->count > 0 ? sqrt(column->squares / (double)column->count) : NAN;
}

/* The table with its summary; and a message for each point that fails. */
void diff_write(struct sink *sink, const struct diff *diff);
void diff_say_failures(const struct diff *diff);

/* The limits and whether they are kept, in one sentence. */
struct reason diff_verdict(const struct diff *diff);

/* It lasts until the next call. */
const struct chart *chart_of_diff(const struct diff *diff);

#endif
