/* The EPSG catalogue, compiled in from catalogue.tsv and areas.tsv. */
#ifndef EPSG_CATALOGUE_H
#define EPSG_CATALOGUE_H

#include "text/span.h"

/* In the table these are words. The first six are systems. */
enum entry_kind {
    ENTRY_GEOGRAPHIC,
    ENTRY_GEOCENTRIC,
    ENTRY_TM,
    ENTRY_MAP,
    ENTRY_VERTICAL,
    ENTRY_COMPOUND,
    ENTRY_HELMERT,
    ENTRY_GRID,
    ENTRY_OFFSET,
    ENTRY_GEOID,
    ENTRY_VERTICAL_GRID,
    ENTRY_VERTICAL_OFFSET,
    ENTRY_CHAIN,
    ENTRY_OTHER /* it cannot be run; the note says what it is */
};

struct entry {
    long code;
    enum entry_kind kind;
    struct span name;
    double accuracy; /* in metres; infinite if it is not known */
    struct span areas;
    long source,
        target; /* an operation's systems, a projection's base, or a compound's two parts */
    struct span words, note;
    struct span status; /* "superseded for 15818", "deprecated", or empty */
    long datum[2];      /* a system's own; or those of an operation's source and target */
};

struct area {
    double south, north, west, east; /* across 180 degrees, east is above that */
    struct span name, description;
};

size_t catalogue_size(void);
struct entry catalogue_entry(size_t index);
bool catalogue_find(long code, struct entry *entry);

/* False, without reading the whole row, if the entry is no operation with that datum at an end. */
bool catalogue_may_touch(size_t index, long datum);

/* For a code that another entry names, which is always there. */
struct entry catalogue_get(long code);

/* A code as a user writes it, with or without EPSG:. Refuses the command unless it can be run. */
struct entry catalogue_require(struct span text);

/* False if the text is no code. */
bool code_parse(struct span text, long *code);

/* Takes the next area off a copy of entry.areas. */
bool catalogue_next_area(struct span *areas, struct area *area);

/* Whether one of its areas holds the place, given as latitude and longitude from Greenwich. */
bool entry_covers(const struct entry *entry, const double place[2]);

static inline bool entry_is_operation(const struct entry *entry)
{
    return entry->kind >= ENTRY_HELMERT && entry->kind <= ENTRY_CHAIN;
}

static inline bool entry_is_projected(const struct entry *entry)
{
    return entry->kind == ENTRY_TM || entry->kind == ENTRY_MAP;
}

bool entry_notes(const struct entry *entry, const char *remark);

/* The word units=..., which is the last; empty for a system in metres. */
struct span entry_units(const struct entry *entry);

/* The angle that words give for a key such as "dlon=", in degrees; 0 if they give none. */
double words_angle(struct span words, const char *key);

static inline double earth_meridian(struct span earth)
{
    return words_angle(earth, "pm=");
}

#endif
