/* What the user asks for: two systems, and any part of the route between them. */
#ifndef ROUTE_REQUEST_H
#define ROUTE_REQUEST_H

#include "route/route.h"
#include "syntax/motion_keys.h"
#include "system/store.h"
#include "system/system.h"

/* Large: give it static storage. */
struct request {
    struct system from, to;
    struct store texts[2]; /* of the two */
    struct route via;      /* for positions, from the one datum to the other; or empty */
    struct route heights;  /* what via= gives for heights and their detours, in any order */
    const char *geoid;     /* a file, or null */
    double year;           /* of the points, or 0 */
    double year_out;       /* of the results, or 0 */
    struct {
        enum velocity_source source;
        const char *words[4]; /* for epochshift, with a null after them */
        const char *plate;
        long grid_datum; /* that a file says its velocities are in; 0 for none, or for WGS 84 */
    } velocity;
    double accuracy; /* the worst that will do; infinite for any */
    bool checks_areas;
};

/* What only the points can tell. */
struct whereabouts {
    const double *place; /* latitude, and longitude from Greenwich; null for anywhere */
    bool has_years;      /* the records have their own */
};

static inline bool request_converts_heights(const struct request *request)
{
    return request->from.third_axis != NO_HEIGHTS && request->to.third_axis != NO_HEIGHTS;
}

static inline bool request_moves_in_time(const struct request *request)
{
    return request->velocity.source != NO_VELOCITY;
}

#endif
