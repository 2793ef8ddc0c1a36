/* Grid references, such as SK 35343 87151: the letters of a square, and metres within it. */
#ifndef FILTER_GRID_REFERENCES_H
#define FILTER_GRID_REFERENCES_H

#include "step/signature.h"
#include "text/fields.h"

/* In metres. */
#define SQUARE_SIDE 100e3

/* For a point that lies in the square at the origin, and starts in field `first`. */
bool is_grid_reference(const struct fields *fields, int first, enum squares squares, double easting,
                       double northing);

#endif
