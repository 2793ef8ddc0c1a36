/* The EPSG catalogue, compiled in from catalogue.tsv and areas.tsv. */
#ifndef EPSG_CATALOGUE_H
#define EPSG_CATALOGUE_H

#include "text/span.h"

/* The cells of a row, in the table's order. */
struct entry {
    struct span code, kind, name, accuracy, areas, source, target, words, note;
};

struct area {
    double south, north, west, east; /* east is less than west across 180 degrees */
    struct span name, description;
};

size_t catalogue_size(void);
struct entry catalogue_entry(size_t index);
bool catalogue_find(long code, struct entry *entry);

/* Takes the next area off a copy of entry.areas. */
bool catalogue_next_area(struct span *areas, struct area *area);

bool entry_is(const struct entry *entry, const char *kind);

/* Whether one of its areas holds the place, given as latitude and longitude. */
bool entry_covers(const struct entry *entry, const double place[2]);

#endif
