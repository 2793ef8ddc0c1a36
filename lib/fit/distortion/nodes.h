/* The lattice on which a surface is written: how far it reaches, how fine it is, and its values. */
#ifndef FIT_DISTORTION_NODES_H
#define FIT_DISTORTION_NODES_H

#include "fit/distortion/coverage.h"
#include "fit/distortion/surface.h"
#include "grid/node_table.h"

enum { MOST_NODES = 4000000 };
_Static_assert((long)MOST_NODES <= (long)TABLE_NODES, "every grid that is written must be read");

#define FINEST_SPACING 0.01

/* For the sum of both coordinates. Beyond it a table is not read. */
#define FARTHEST_NODE 4e8

/* Of the whole lattice, with the nodes that have no data. */
double nodes_count(const struct coverage *coverage, double spacing);

/* The finest round spacing that has no more than MOST_NODES. */
double nodes_finest_spacing(const struct coverage *coverage);

/* The RMS by which a bilinear grid misses the surface, among the samples. */
double nodes_error(const struct surface *surface, double spacing);

/* The widest round spacing whose error is within the tolerance; or else the finest. */
double nodes_spacing(const struct surface *surface, const struct coverage *coverage,
                     double tolerance);

/* Every cell that is covered, even in part, has data. The caller frees the nodes. */
struct lattice nodes_of(const struct surface *surface, const struct coverage *coverage,
                        double spacing);

#endif
