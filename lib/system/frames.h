/* Datums in which the ground moves with its plate, as it does in the ITRF. EPSG calls them dynamic.
 * The others are fixed to a plate, or hold at one epoch. */
#ifndef SYSTEM_FRAMES_H
#define SYSTEM_FRAMES_H

#include "epsg/realisations.h"
#include "system/system.h"

struct frame {
    long datum;
    struct span name;
    bool is_global;
    double epoch; /* of a global one, which tells how new it is; 0 for the ensemble WGS 84 */
};

struct frame frame_of_datum(long datum);

/* ITRF2020 for WGS 84, and WGS 84 for any other, in the same form. The system is not projected. */
struct system system_twin_frame(const struct system *own);

#endif
