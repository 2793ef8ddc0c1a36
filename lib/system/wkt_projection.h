/* The projection of a system in well-known text. */
#ifndef SYSTEM_WKT_PROJECTION_H
#define SYSTEM_WKT_PROJECTION_H

#include "system/brackets.h"
#include "system/definition.h"

/* What the rest of the system says. */
struct wkt_frame {
    double metres, degrees; /* in the unit of its axes, and in that of its geographic system */
    bool has_directions, westing, southing;
};

/* `node` holds the method and the parameters: it is a PROJCS, or the CONVERSION of WKT 2. The
 * definition has its name and its figures already. */
void wkt_read_projection(struct definition *definition, const struct item *node,
                         struct wkt_frame frame);

#endif
