/* Triangles whose corners are known in two systems (EPSG methods 1137, 1138 and 1145). */
#ifndef GRID_TRIANGULATION_H
#define GRID_TRIANGULATION_H

#include "text/json.h"

/* On a map; or longitude and latitude, in degrees. */
struct east_north {
    double east, north;
};

struct vertex {
    struct east_north at[2]; /* in the source system, and in the target */
    double rise;             /* what is added to a height */
};

struct triangle {
    uint32_t corner[3];
};

enum vertex_units {
    VERTICES_ON_MAP,
    VERTICES_IN_DEGREES,
    VERTICES_UNNAMED /* the file names no system, and they are small enough to be either */
};

struct triangulation {
    bool shifts_positions, shifts_heights;
    enum vertex_units units;
    size_t vertex_count, triangle_count;
    struct vertex *vertices;
    struct triangle *triangles;
};

/* From PROJ's "triangulation_file", versions 1.0 and 1.1. Returns null or what is wrong. Free it
 * either way. */
const char *triangulation_read(const struct json *file, struct triangulation *mesh);

void triangulation_free(struct triangulation *mesh);

#endif
