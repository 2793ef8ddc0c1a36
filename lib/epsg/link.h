/* An operation in one of its two directions, and what it needs in order to run. */
#ifndef EPSG_LINK_H
#define EPSG_LINK_H

#include "epsg/catalogue.h"

enum { MOST_PARTS = 8 };

struct link {
    struct entry operation;
    bool inverse;
};

static inline long link_start(const struct link *link)
{
    return link->operation.datum[link->inverse];
}

static inline long link_end(const struct link *link)
{
    return link->operation.datum[!link->inverse];
}

/* The operation in the direction that starts at the datum. False if it starts at neither end. */
bool link_from(const struct entry *operation, long datum, struct link *link);

/* The steps of a concatenated operation in the order that they run, or the link itself. Returns
 * their count; 0 if they do not join. */
int link_parts(const struct link *link, struct link parts[MOST_PARTS]);

struct grid_file {
    struct span words; /* its name, and any words that go with it */
    bool reversed;     /* the file runs the other way than the operation */
    bool installed;
};

static inline bool has_grid_file(const struct entry *operation)
{
    return operation->kind == ENTRY_GRID || operation->kind == ENTRY_GEOID ||
           operation->kind == ENTRY_VERTICAL_GRID;
}

/* The first of an operation's file names that is installed, or else the first. */
struct grid_file grid_file_of(const struct entry *operation);

struct needs {
    struct span missing_grid; /* empty if none is */
    bool epoch;
    bool drops_heights; /* it changes the datum, and not an ellipsoidal height with it */
};

struct needs link_needs(const struct link *link);

#endif
