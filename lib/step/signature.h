/* What a step, or a whole job, does to a record. The header and the fields of a file are read and
 * written by this alone. */
#ifndef STEP_SIGNATURE_H
#define STEP_SIGNATURE_H

#include "layout/shape.h"

enum { WRITES_XY = 3, WRITES_Z = 4, WRITES_XYZ = 7, WRITES_YEAR = 8 };

/* Whether one sort of height becomes another, and which. */
struct height_change {
    bool happens;
    enum height_sort result;
};

/* The lettered squares by which people cut a grid's coordinates short. */
enum squares { NO_SQUARES, BRITISH_SQUARES, IRISH_SQUARES, MILITARY_SQUARES };

struct zone {
    enum { NO_ZONE, ONE_ZONE, EVERY_ZONE } sort;
    double meridian;
    bool is_southern;
    enum squares squares;
};

/* EPSG's, for the system of the results; 0 where there is none. */
struct result_codes {
    long positions, heights;
    /* Whether a code stands for both. Only crs2crs sets it, for no filter carries the catalogue. */
    bool (*is_compound)(long code, long positions, long heights);
};

struct signature {
    struct shape reads; /* the options add where the fields stand */
    enum kind result;
    unsigned writes; /* the axes that change; the others keep their bytes */
    unsigned turned; /* the axes of the result that point west or south */
    enum axis_order result_order;
    struct zone zone;  /* of the grid values that are read */
    bool keeps_system; /* the positions stay in the one that they were in */
    struct height_change heights;
    double grid_unit, height_unit; /* of the results, in metres; 0 unless one has been given */
    double new_year;               /* what is written as every point's year; 0 for nothing */
    struct result_codes result_codes;
};

/* How many axes have results that cannot simply replace their own fields: 0, 2 or 3. A height keeps
 * its field, unless it becomes or was one of a triple, such as X Y Z. */
static inline int signature_moves(const struct signature *job)
{
    if (job->result == job->reads.kind)
        return job->reads.order == job->result_order ? 0 : 2;
    return KINDS[job->result].is_triple || KINDS[job->reads.kind].is_triple ? 3 : 2;
}

#endif
