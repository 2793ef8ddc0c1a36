/* The catalogue, compiled in: EPSG's entries from catalogue.tsv, and the operations that EPSG lacks
 * from additions.tsv. */
#ifndef EPSG_CATALOGUE_H
#define EPSG_CATALOGUE_H

#include "text/span.h"

/* In the table these are words. The systems come first, then the operations on positions, and then
 * those on heights. */
enum entry_kind {
    ENTRY_GEOGRAPHIC,
    ENTRY_GEOCENTRIC,
    ENTRY_TM,
    ENTRY_MAP,
    ENTRY_VERTICAL,
    ENTRY_COMPOUND,
    ENTRY_HELMERT,
    ENTRY_GRID,
    ENTRY_GEOCENTRIC_GRID,
    ENTRY_VELOCITY,    /* a grid of them, from one epoch to another */
    ENTRY_DEFORMATION, /* a model with earthquakes */
    ENTRY_OFFSET,
    ENTRY_PLANE,      /* from one map grid to another */
    ENTRY_PLANE_GRID, /* the same, by a file */
    ENTRY_CHAIN,
    ENTRY_MIXED_CHAIN, /* it has a geoid, so a route takes its steps one by one */
    ENTRY_GEOID,
    ENTRY_FLAT_GEOID, /* of one value */
    ENTRY_VERTICAL_GRID,
    ENTRY_VERTICAL_OFFSET,
    ENTRY_VERTICAL_SLOPE,
    ENTRY_OTHER, /* it cannot be run */
    ENTRY_MOTION /* of points from one year to another; only a route has it */
};

/* Of each kind up to ENTRY_OTHER. */
extern const struct kind_names {
    const char *word;     /* in the table */
    const char *tool;     /* that runs it */
    const char *file_key; /* the tool's key for its file, if it has one */
} KIND_NAMES[];

/* The version of the EPSG Dataset, such as "v13.102". */
extern const char CATALOGUE_EDITION[];

struct traits {
    bool has_heights; /* a system has a third axis; a grid or an offset carries heights along */
    bool has_northing_first;
    bool is_deprecated;
    bool stands;          /* it is outdated only in that EPSG now prefers a national realisation */
    bool is_timed;        /* it needs the year of the points */
    bool is_null;         /* it moves no point */
    bool is_join;         /* it leads from an ensemble to one of its members */
    bool is_repeat;       /* another code does the same */
    bool is_exact;        /* it ties one realisation of ETRS89, for which no other can stand */
    bool is_one_way;      /* the way back has parameters of its own */
    bool is_for_district; /* of a country for all of which ETRS89 has an operation */
    bool is_padded;       /* its grid has no data for a part of its area */
    bool is_mislabelled;  /* its file does not say that it is a geoid */
    bool has_geoid;       /* it changes the sort of heights too, as the entry CODE:heights says */
    bool is_prescribed;   /* the agency's converter runs it */
    bool gives_way;       /* to one that is prescribed between the same datums */
    bool is_reserve;      /* it serves only where nothing else does */
    bool is_revised;      /* a release has given it a better accuracy */
    bool must_end[2];     /* its source, or its target, must be an end of the route */
    double epoch;         /* the only one at which it holds, or 0 */
    double epochs[2];     /* if it moves the points in time: from, and to; 0 for their own year */
    double frame_epoch;   /* of a system in which the plates move, such as the ITRF; else 0 */
    double released_accuracy; /* if it is revised */
    double wrong_by;          /* metres, if its parameters are a mistake of the Dataset; else 0 */
    long restates;            /* the code that first had the same values, or 0 */
    long lookup_datum;        /* of the nodes of a grid of height offsets, or 0 */
    long lookup_map;          /* the system of those nodes, if it is a map grid; else 0 */
    long former_datum;        /* of a system that a release had on another, or 0 */
    long wrong_target;        /* the system that the Dataset has in its place by mistake, or 0 */
};

struct entry {
    long code;      /* 0 for an addition */
    struct span id; /* the code as text, or an addition's name */
    enum entry_kind kind;
    struct span name;
    double accuracy; /* in metres; infinite if it is not known */
    struct span areas;
    long source, target; /* an operation's systems, a projection's base, or a compound's parts */
    struct span words;
    struct span reason;       /* why it cannot be run */
    struct span status;       /* "superseded for 9408,9409", "deprecated", or empty */
    long datum[2];            /* a system's own; or those of an operation's source and target */
    struct span tags;         /* the traits as words, which also name a geoid's models */
    struct span former_names; /* with | between them */
    struct traits traits;
};

size_t catalogue_size(void);
struct entry catalogue_entry(size_t index);

/* Without reading the whole row. The datum is a system's own, or that of an operation's source. */
enum entry_kind catalogue_kind(size_t index);
struct span catalogue_name(size_t index);
struct span catalogue_former_names(size_t index);
long catalogue_datum(size_t index);

/* By a code as a user writes it, with or without EPSG:, or by an addition's name. */
bool catalogue_find(struct span id, struct entry *entry);

bool catalogue_find_code(long code, struct entry *entry);

/* For a code that another entry names, which is always there. */
struct entry catalogue_get(long code);

/* catalogue_find(), but it refuses the command unless the entry can be run. */
struct entry catalogue_require(struct span id);

/* False if the text is no code. */
bool code_parse(struct span text, long *code);

static inline bool kind_is_operation(enum entry_kind kind)
{
    return kind >= ENTRY_HELMERT && kind < ENTRY_OTHER;
}

/* A chain may be for heights too; see entry_is_for_heights(). */
static inline bool kind_is_for_heights(enum entry_kind kind)
{
    return kind >= ENTRY_GEOID && kind < ENTRY_OTHER;
}

/* It leads from ellipsoidal heights to levelled ones. */
static inline bool kind_is_geoid(enum entry_kind kind)
{
    return kind == ENTRY_GEOID || kind == ENTRY_FLAT_GEOID;
}

/* Its parameters are for X Y Z. */
static inline bool kind_is_geocentric(enum entry_kind kind)
{
    return kind == ENTRY_HELMERT || (kind >= ENTRY_GEOCENTRIC_GRID && kind <= ENTRY_DEFORMATION);
}

static inline bool kind_joins_map_grids(enum entry_kind kind)
{
    return kind == ENTRY_PLANE || kind == ENTRY_PLANE_GRID;
}

static inline bool entry_moves_in_time(const struct entry *operation)
{
    return operation->traits.epochs[0] != operation->traits.epochs[1];
}

/* False of an addition, and of what a user or a definition gives. */
static inline bool entry_is_from_epsg(const struct entry *entry)
{
    return entry->code != 0;
}

static inline bool entry_is_projected(const struct entry *entry)
{
    return entry->kind == ENTRY_TM || entry->kind == ENTRY_MAP;
}

static inline bool entry_is_for_positions(const struct entry *system)
{
    return system->kind == ENTRY_GEOGRAPHIC || system->kind == ENTRY_GEOCENTRIC ||
           entry_is_projected(system);
}

/* Whether an operation leads to a height system, and not to another datum for positions. */
bool entry_is_for_heights(const struct entry *operation);

/* Whether it has a status that a user should hear of. */
static inline bool entry_is_outdated(const struct entry *entry)
{
    return !span_is_empty(entry->status) && !entry->traits.stands;
}

/* The codes that have taken its place, with commas between them. */
struct span entry_successors(const struct entry *entry);

/* The word units=..., which is the last of a projection's; empty for one in metres. */
struct span words_units(struct span words);

/* What words give for a key such as "axis="; empty if they give nothing. */
struct span words_value(struct span words, const char *key);

#endif
