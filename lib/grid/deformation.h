/* A deformation model: grids of displacements, each with its own course in time (EPSG method 1079).
 */
#ifndef GRID_DEFORMATION_H
#define GRID_DEFORMATION_H

#include "geodesy/geocentric.h"
#include "geodesy/time_function.h"
#include "grid/extent.h"
#include "text/json.h"

struct deformation_component {
    struct grid_extent extent;
    bool is_horizontal, is_vertical;
    struct time_function time;
    char file[256];
    struct grid_set grids; /* of the kind GRID_DISPLACEMENT, once it is loaded */
};

struct deformation_model {
    struct grid_extent extent;
    double first_year, last_year;
    size_t count;
    struct deformation_component *components;
};

/* From PROJ's "deformation_model_master_file", version 1.0. It loads no grids. Returns null or what
 * is wrong. Free it either way. */
const char *deformation_read(const struct json *file, struct deformation_model *model);

void deformation_free(struct deformation_model *model);

struct deformation {
    const struct deformation_model *model;
    struct geocentric ellipsoid;
    double year; /* 0 if each point has its own */
    bool inverse;
};

/* Takes a struct deformation, and X Y Z in the model's own frame to where they are in the year.
 * Fails with POINT_OUTSIDE_MODEL, POINT_BAD_EPOCH or POINT_OUTSIDE_YEARS, or where a grid has no
 * data. The inverse may also fail to converge. */
extern const struct kernel DEFORMATION;

#endif
