/* Datums and systems by their names, EPSG's and Esri's. */
#ifndef EPSG_NAMES_H
#define EPSG_NAMES_H

#include "epsg/catalogue.h"

/* Whether they have the same letters, digits and plus signs, whatever the case. */
bool names_match(struct span one, struct span other);

/* Whether it matches one of `names`, which have | between them. */
bool name_is_among(struct span name, struct span names);

/* Whether a stretch of the name matches `part`, and cuts no number in two. */
bool name_holds(struct span name, struct span part);

/* Takes the next run of letters, or of digits, off the name. It is empty at the end. */
struct span name_take_word(struct span *name);

/* Whether it matches what a system is called today, or one of its former names. */
static inline bool name_is_or_was(struct span name, struct span today, struct span former)
{
    return names_match(name, today) || name_is_among(name, former);
}

/* As names_match(), for datums, to which Esri adds D_ in front. */
bool datum_names_match(struct span one, struct span other);

/* A hash that is the same for datum names that match. */
unsigned long long datum_name_hash(struct span name);

enum { MOST_NAMESAKES = 64 };

/* The datums of one name, each as a geodetic or vertical system that is on it. */
struct namesakes {
    int count;
    struct namesake {
        struct entry system;
        int rank; /* the lower, the surer it is that the name means this one */
    } at[MOST_NAMESAKES];
};

void datums_named(struct span name, struct namesakes *found);

/* EPSG's own name for it. */
struct span datum_full_name(long datum);

/* A system that stands for the datum. False if the catalogue has none. */
bool datum_find(long datum, struct entry *system);

#endif
