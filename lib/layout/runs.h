/* Runs of adjacent numbers, and what a bare whole number at the start of one means. */
#ifndef LAYOUT_RUNS_H
#define LAYOUT_RUNS_H

#include "layout/shape.h"
#include "text/fields.h"

/* A damaged number counts too: it must not make a point number look like a coordinate. */
int run_length(const struct fields *fields, int start);

bool run_starts_whole(const struct fields *fields, int start);

/* The size and the decimals of the number that a field starts with; -1 for none, or for no mark. */
double field_size(const struct fields *fields, int index);
int field_decimals(const struct fields *fields, int index);

/* The decimals that the two numbers from `start` on both have; -1 if either has no mark. */
int run_decimals(const struct fields *fields, int start);

enum run_start {
    RUN_COORDINATE,
    RUN_POINT_NUMBER, /* 7 55.5 12.25 100 */
    RUN_AMBIGUOUS,    /* 7 5000.000 6000.000 */
    RUN_NUMERIC_CODE, /* 7 12 5000.000 6000.000 48.2 */
    RUN_UNMARKED_DMS  /* 53 48 33.82 2 7 46.38 */
};

enum run_start run_judge(const struct fields *fields, int start, const struct shape *shape);

#endif
