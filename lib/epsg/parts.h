/* What an operation of the catalogue is made of: other operations, and grid files. */
#ifndef EPSG_PARTS_H
#define EPSG_PARTS_H

#include "epsg/catalogue.h"

enum { MOST_PARTS = 8 };

struct parts {
    int count; /* 0 if they do not join */
    struct part {
        struct entry entry;
        bool inverse;
    } at[MOST_PARTS];
};

/* 0 if its source meets the datum, 1 if its target does, else -1. The very datum comes first. */
int entry_side_at(const struct entry *operation, long datum);

/* What an operation with the trait has_geoid does to the heights. */
struct entry entry_own_geoid(const struct entry *operation);

/* Those of a concatenated operation from its source to its target, or else the operation itself. */
void entry_parts(const struct entry *operation, struct parts *parts);

struct grid_file {
    struct span name;
    double multiplier; /* that makes its values metres */
    bool reversed;     /* the file runs the other way than the operation */
    bool installed;
};

static inline bool has_grid_file(const struct entry *operation)
{
    return kind_is_operation(operation->kind) && KIND_NAMES[operation->kind].file_key;
}

/* The first of an operation's file names that is installed, or else the first. */
struct grid_file grid_file_of(const struct entry *operation);

/* Whether the last part of the path is one of those names. */
bool entry_names_file(const struct entry *operation, const char *path);

/* The first grid of any of its parts that is not installed; empty if all are. */
struct span entry_missing_grid(const struct entry *operation);

/* Whether each of those that are not installed has an address. */
bool entry_can_be_downloaded(const struct entry *operation);

#endif
