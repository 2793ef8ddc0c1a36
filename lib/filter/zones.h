/* Holds the zone that stands beside grid values against the job's. */
#ifndef FILTER_ZONES_H
#define FILTER_ZONES_H

#include "layout/reader_state.h"
#include "step/signature.h"

struct zone_watch {
    struct place place; /* of the zone in a line */
    struct zone job;
    double first_number;
    char text[16]; /* of the last zone that was looked at */
    size_t length;
    bool agrees;
};

/* At the first record of a layout. */
void zone_find(struct zone_watch *watch, const struct reader *reader, const struct zone *job);

/* A zone must have been found. */
bool zone_agrees(struct zone_watch *watch, const struct layout *layout, struct span line);

#endif
