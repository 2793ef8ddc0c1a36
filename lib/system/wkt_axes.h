/* The axes of a system in well-known text. Their order does not count. */
#ifndef SYSTEM_WKT_AXES_H
#define SYSTEM_WKT_AXES_H

#include "system/brackets.h"

struct wkt_axes {
    int count;
    bool westing, southing;
    bool has_vertical, is_depth;
    /* The nodes that hold the unit of the plane or the angles, and that of the heights: an axis, or
     * else the system. */
    struct item plane, vertical;
};

struct wkt_axes wkt_read_axes(const struct item *system);

#endif
