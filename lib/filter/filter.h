/* The record loop that every filter runs. */
#ifndef FILTER_FILTER_H
#define FILTER_FILTER_H

#include "cli/command.h"
#include "geodesy/kernel.h"

enum { WRITES_XY = 3, WRITES_Z = 4, WRITES_XYZ = 7 };

struct filter {
    struct shape reads; /* kind, count and optional_height; the options give the rest */
    enum kind result;
    unsigned writes; /* the axes that the kernel changes; the others keep their bytes */
    const struct kernel *kernel;
    const void *prepared;
};

/* The shapes that several tools read. */
#define READS_LAT_LON                                                                              \
    {                                                                                              \
        .kind = KIND_GEO, .count = 2                                                               \
    }
#define READS_LAT_LON_HEIGHT                                                                       \
    {                                                                                              \
        .kind = KIND_GEO, .count = 3, .optional_height = true                                      \
    }
#define READS_PLANE                                                                                \
    {                                                                                              \
        .kind = KIND_PLANE, .count = 2                                                             \
    }
#define READS_XYZ                                                                                  \
    {                                                                                              \
        .kind = KIND_ECEF, .count = 3                                                              \
    }

/* Transforms the command's files and returns the exit status. */
int filter_run(const struct command *command, const struct filter *filter);

#endif
