/* The points of a rover's file and of a control file, matched by name. */
#ifndef FIT_SITE_STATIONS_H
#define FIT_SITE_STATIONS_H

#include "cli/command.h"
#include "fit/points.h"

struct occupations {
    size_t count;
    double least[3], most[3];
};

/* A point's source is its mean latitude, longitude and height, and its target the easting, northing
 * and level. What a file does not give is NaN. */
struct stations {
    struct points points;
    struct occupations *occupations; /* for each point of the rover, which come first */
    size_t room;
    bool knows_order; /* of the control file's axes */
};

/* Reads the command's two files, and marks the check points. `metres` is the control's unit. */
void stations_read(struct stations *stations, const struct command *command, double metres,
                   bool needs_heights);

void stations_free(struct stations *stations);

static inline bool has_position(const struct point *station)
{
    return is_matched(station) && !isnan(station->target[0]);
}

static inline bool has_level(const struct point *station)
{
    return is_matched(station) && !isnan(station->target[2]);
}

#endif
