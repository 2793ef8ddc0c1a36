/* One change of datum or of height system, in one of its two directions. */
#ifndef ROUTE_OPERATION_H
#define ROUTE_OPERATION_H

#include "epsg/catalogue.h"
#include "epsg/outlines.h"
#include "geodesy/ellipsoid.h"
#include "geodesy/offset.h"
#include "system/system.h"

/* The height system of a geoid that the user gave for no code. */
enum { UNNAMED_HEIGHTS = -2 };

struct operation {
    struct entry entry; /* the catalogue's or, with no id, one that is made for the user's own */
    bool inverse;
    enum standing standing; /* of its areas, to the place for which it has been chosen */

    bool is_given;    /* the user asked for it */
    bool is_defined;  /* a system's definition gives it */
    const char *file; /* the user's parameters or geoid, in place of the entry's words */
    const struct own_shift *own_shift; /* or a definition's Helmert shift */
    /* Where the entry names no systems, the figures of its ends and the axis of its target. */
    struct datum_figures own_figures[2];
    struct height_axis own_axis;
    bool is_misapplied; /* the catalogue knows the user's geoid for another height system */

    /* Its part in a route. One that does neither takes a copy of the point to or from a geoid. */
    bool moves_point, changes_height;
    /* The year that its steps take, which is that of the points as they come unless it moves them
     * from an epoch of its own; and theirs as they leave. 0 is for each point's own. */
    double year, year_out;
};

/* The datums at which it starts and ends. */
static inline long operation_from(const struct operation *operation)
{
    return operation->entry.datum[operation->inverse];
}

static inline long operation_to(const struct operation *operation)
{
    return operation->entry.datum[!operation->inverse];
}

static inline bool operation_is_geoid(const struct operation *operation)
{
    return kind_is_geoid(operation->entry.kind);
}

static inline bool operation_is_motion(const struct operation *operation)
{
    return operation->entry.kind == ENTRY_MOTION;
}

/* The only epoch at which it takes the points, and at which it leaves them; 0 for any. */
static inline double operation_epoch_before(const struct operation *operation)
{
    const struct traits *traits = &operation->entry.traits;
    return traits->epoch != 0 ? traits->epoch : traits->epochs[operation->inverse];
}

static inline double operation_epoch_after(const struct operation *operation)
{
    const struct traits *traits = &operation->entry.traits;
    return traits->epoch != 0 ? traits->epoch : traits->epochs[!operation->inverse];
}

/* In a route: it both changes the frame and moves the points in time, by a model of its own. */
static inline bool operation_has_own_motion(const struct operation *operation)
{
    return operation->moves_point && entry_moves_in_time(&operation->entry);
}

/* In a route: it takes a copy of the point to another datum. */
static inline bool operation_is_detour(const struct operation *operation)
{
    return !operation->moves_point && !entry_is_for_heights(&operation->entry);
}

/* It was made for a neighbour, or for the sea and not the land. Its accuracy is not known here. */
static inline bool operation_is_abroad(const struct operation *operation)
{
    return operation->standing == ABROAD;
}

/* One that the catalogue does not have, of unknown accuracy and with no ends yet. */
struct operation operation_of_user(enum entry_kind kind, const char *name);

/* Turns it to start at the datum. False if it starts at neither end. */
bool operation_start_at(struct operation *operation, long datum);

/* Of the entry's source (0) or target (1). The first is for a side that has positions. */
struct datum_figures operation_figures(const struct operation *operation, int side);
struct height_axis operation_axis(const struct operation *operation, int side);

/* Whether they are the same, in whichever direction. */
bool operations_match(const struct operation *one, const struct operation *other);

/* Whether t= goes to its steps. The user's own parameters may have rates. */
bool operation_takes_year(const struct operation *operation);

bool entry_has_grid(const struct entry *operation);

/* Whether a part of it shifts X Y Z or map coordinates by a file. Release 1.2 ran none of these. */
bool entry_has_model(const struct entry *operation);

bool entry_needs_year(const struct entry *operation);

/* False if it changes the datum, but leaves an ellipsoidal height on the old one. */
bool entry_carries_heights(const struct entry *operation);

/* Whether it holds at one epoch, and `year` is not within a year of that. An unknown year is 0. */
bool entry_misses_epoch(const struct entry *operation, double year);

/* In metres, for points of that year. Infinite if it is not known. */
double entry_accuracy(const struct entry *operation, double year);

/* The same, by the best figure that a release has given. */
double entry_released_accuracy(const struct entry *operation, double year);

#endif
