/* Every way in which a line can be read as a point. */
#ifndef LAYOUT_READINGS_H
#define LAYOUT_READINGS_H

#include "layout/header.h"
#include "layout/record.h"
#include "layout/runs.h"

enum { MOST_READINGS = 48 };

struct reading {
    struct layout layout;
    struct record record;
    bool readable;  /* otherwise something stands there that must not be passed over */
    int first;      /* its first field */
    double size[3]; /* of the numbers from there on, as field_size() gives it */
    int decimals[3];
    int run;           /* its length */
    bool whole, plain; /* it starts with a bare whole number; it is no pair of marked angles */
    enum run_start start;
    unsigned objections; /* by their rows in the table of evidence */
    int doubt;           /* the sum of their weights */
};

struct readings {
    const struct shape *shape;
    const struct header *header;
    const struct fields *names; /* the header's cells if they line up with the fields, else null */
    const struct fields *fields;
    bool given; /* the user or the header has said where the point is */
    int count;
    struct reading at[MOST_READINGS]; /* from left to right */
};

/* Set the first four members before. */
void readings_list(struct readings *all);

/* What the job thinks of a readable one, as it stands or with its first two axes exchanged. */
enum plausibility reading_plausibility(const struct reading *reading, bool exchanged);

/* The field of the points' names: the first, unless the shape lets the header choose another. */
int readings_name_column(const struct readings *all);

/* Whether a line has more fields than the header has cells for, and not just a longer remark. */
bool header_is_short(const struct header *header, const struct fields *fields);

/* Fields by number, as -c takes them for this reading: "3,2,4". */
struct field_list {
    char text[40];
};
struct field_list reading_fields(const struct reading *reading);

#endif
