/* What the user asks for: two systems, and any part of the route between them. */
#ifndef ROUTE_REQUEST_H
#define ROUTE_REQUEST_H

#include "route/route.h"
#include "system/system.h"

/* Large: give it static storage. */
struct request {
    struct system from, to;
    struct route via;     /* for positions, from the one datum to the other; or empty */
    struct route heights; /* what via= gives for heights and their detours, in any order */
    const char *geoid;    /* a file, or null */
    double year;          /* of the points, or 0 */
    double year_out;      /* of the results, or 0 */
    struct velocity velocity;
    long velocity_datum; /* that a file says its velocities are in; 0 for none, or for WGS 84 */
    double accuracy;     /* the worst that will do; infinite for any */
    bool checks_areas;
    bool wants_best;       /* --only-best */
    bool routes_each;      /* via=each */
    const char *via_codes; /* what else via= lists, or null */
};

/* What only the points can tell. */
struct whereabouts {
    const double *place; /* latitude, and longitude from Greenwich; null for anywhere */
    bool has_years;      /* the records have their own */
};

/* With the two systems alone. `has_keys` says that messages may call them from= and to=. */
void request_open(struct request *request, const char *from, const char *to, bool has_keys);

void request_set_velocity(struct request *request, struct velocity velocity);

/* After any via=, which may say what an unknown datum is. */
void request_guess_datums(struct request *request);

/* After any via=. Returns null, or why the file cannot serve. */
const char *request_set_geoid(struct request *request, const char *file);

/* Once it is complete: of heights that may not be what the user thinks. */
void request_warn_of_heights(const struct request *request);

static inline bool request_converts_heights(const struct request *request)
{
    return request->from.third_axis != NO_HEIGHTS && request->to.third_axis != NO_HEIGHTS;
}

/* Whether a record's height keeps its bytes. */
static inline bool request_keeps_height(const struct request *request)
{
    return !request_converts_heights(request) && request->from.kind != SYSTEM_GEOCENTRIC &&
           request->to.kind != SYSTEM_GEOCENTRIC;
}

static inline bool request_moves_in_time(const struct request *request)
{
    return request->velocity.source != NO_VELOCITY;
}

/* Gives each operation its year and, with a velocity, puts a motion wherever the year must change.
 * Returns null, or why that cannot be done. */
const char *route_set_epochs(const struct request *request, struct route *route);

/* After that: whether some step takes each record's own year. */
bool route_reads_years(const struct route *route);

#endif
