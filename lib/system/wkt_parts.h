/* What the nodes of well-known text have in common: names, numbers, units and codes. `keywords` has
 * | between its items. Each function refuses the command if the node is not as it should be. */
#ifndef SYSTEM_WKT_PARTS_H
#define SYSTEM_WKT_PARTS_H

#include "system/brackets.h"
#include "system/definition.h"

/* What any node may have, and changes no coordinate. */
#define WKT_REMARKS                                                                                \
    "AUTHORITY|ID|REMARK|USAGE|SCOPE|AREA|BBOX|VERTICALEXTENT|TIMEEXTENT|METADATA|EXTENSION"

#define WKT_UNITS "UNIT|LENGTHUNIT|ANGLEUNIT|SCALEUNIT"

#define PROJECTED "PROJCS|PROJCRS|PROJECTEDCRS"
#define VERTICAL "VERT_CS|VERTCS|VERTCRS|VERTICALCRS"
#define ANY_SYSTEM_HAS "CS|AXIS|DYNAMIC|DEFININGTRANSFORMATION|" WKT_UNITS "|" WKT_REMARKS

/* For %.*s: a text of any length, cut for a message. */
#define WKT_ARGUMENTS(span) (span_length(span) < 80 ? (int)span_length(span) : 80), (span).start

bool wkt_is(const struct item *node, const char *keywords);

/* Takes items off the list up to the next such node. */
bool wkt_next(struct span *list, const char *keywords, struct item *node);

/* The node's only child of that sort; NO_ITEM if it has none. */
struct item wkt_child(const struct item *node, const char *keywords);
struct item wkt_required(const struct item *node, const char *keywords);

/* Refuses any other child than these, by its keyword. */
void wkt_allow(const struct item *node, const char *keywords);

/* The text of its item at that place, from 0; empty if it is none, or a node. */
struct span wkt_text(const struct item *node, int place);

static inline struct span wkt_name(const struct item *node)
{
    return wkt_text(node, 0);
}

/* Its bare items, which must be from `least` to `most` numbers. Returns how many. */
int wkt_numbers(const struct item *node, double *values, int least, int most);
double wkt_number(const struct item *node);

/* EPSG's code for it, or 0. */
long wkt_code(const struct item *node);

/* Whether its name, or its code, is one of `names`. */
bool wkt_is_named(const struct item *node, const char *names);

struct datum_clues wkt_clues(const struct item *system, const struct item *datum);

/* The second text of its EXTENSION of that name; its start is null if there is none. */
struct span wkt_extension(const struct item *node, const char *name);

/* ---- Units ---- */

/* The metres in the unit that is the node's child; `fallback` if it has none. */
double wkt_metres(const struct item *node, double fallback);

/* The metres, or the degrees, in a node that is a unit. No node means the degree. */
double wkt_unit_metres(const struct item *unit);
double wkt_unit_degrees(const struct item *unit);

/* The node's number, in degrees. `inherited` is its unit if it has none of its own. */
double wkt_angle(const struct item *node, const struct item *inherited);

/* The degrees in DD.MMSS; NaN if it cannot be that. */
double wkt_unpacked(double number);

/* ---- The larger parts of a system ---- */

struct wkt_axes {
    int count;
    bool has_northing_first; /* which counts only in a site grid */
    double metres;           /* in the unit of the plane, if no node gives it; else 0 */
    bool westing, southing;
    bool has_vertical, is_depth;
    /* The nodes that hold the unit of the plane or the angles, and that of the heights: an axis, or
     * else the system. */
    struct item plane, vertical;
};

struct wkt_axes wkt_read_axes(const struct item *system);

/* In metres. */
double wkt_plane_unit(const struct wkt_axes *axes);

void wkt_read_geodetic(struct definition *definition, const struct item *system);
void wkt_read_projected(struct definition *definition, const struct item *system,
                        const struct wkt_axes *axes);
void wkt_read_third_axis(struct definition *definition, const struct item *system,
                         const struct wkt_axes *axes);

/* A site grid, as DERIVEDPROJCRS and as FITTED_CS. The definition has its name already. */
void wkt_read_derived(struct definition *definition, const struct item *system);
void wkt_read_fitted(struct definition *definition, const struct item *system);

/* What the rest of the system says. */
struct wkt_frame {
    double metres;          /* in the unit of its axes */
    struct item angle_unit; /* of its geographic system */
    bool has_directions, westing, southing;
};

/* `node` holds the method and the parameters: it is a PROJCS, or the CONVERSION of WKT 2. The
 * definition has its name and its figures already. */
void wkt_read_projection(struct definition *definition, const struct item *node,
                         struct wkt_frame frame);

/* The definition has its datum for positions already. */
void wkt_read_vertical(struct definition *definition, const struct item *system);

/* From a node of WKT 1 that may have TOWGS84 or a grid. Without either, nothing changes. */
void wkt_read_towgs84(struct definition *definition, const struct item *node);

/* An ABRIDGEDTRANSFORMATION, to the geographic system of that code. */
struct own_shift wkt_read_shift(const struct item *transformation, long hub);

/* The file of one that leads from levelled heights to ellipsoidal ones. */
struct span wkt_read_geoid(const struct item *transformation);

#endif
