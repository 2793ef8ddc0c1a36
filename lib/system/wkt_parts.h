/* What the nodes of well-known text have in common: names, numbers, units and codes. `keywords` has
 * | between its items. Each function refuses the command if the node is not as it should be. */
#ifndef SYSTEM_WKT_PARTS_H
#define SYSTEM_WKT_PARTS_H

#include "system/brackets.h"

/* What any node may have, and changes no coordinate. */
#define WKT_REMARKS                                                                                \
    "AUTHORITY|ID|REMARK|USAGE|SCOPE|AREA|BBOX|VERTICALEXTENT|TIMEEXTENT|METADATA|EXTENSION"

#define WKT_UNITS "UNIT|LENGTHUNIT|ANGLEUNIT|SCALEUNIT"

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

/* The second text of its EXTENSION of that name; its start is null if there is none. */
struct span wkt_extension(const struct item *node, const char *name);

/* The metres, or the degrees, in the unit that is the node's child; `fallback` if it has none. */
double wkt_metres(const struct item *node, double fallback);
double wkt_degrees(const struct item *node, double fallback);

/* The metres in a node that is a unit. */
double wkt_unit_metres(const struct item *unit);

/* So many of a unit of that many degrees. */
double wkt_angle(double value, double unit);

#endif
