/* A text table of nodes on a regular lattice: "[id] E N dE dN ...", as Ordnance Survey publishes
 * OSTN15, or "x y dh". The nodes come in any order, and one that is not listed has no data. */
#ifndef GRID_NODE_TABLE_H
#define GRID_NODE_TABLE_H

#include "grid/grid.h"
#include "io/sink.h"

/* A lattice of this size is read however few of its nodes are listed. */
enum { TABLE_NODES = 1 << 22, TABLE_DECIMALS = 5 };

struct lattice_axis {
    double least, step;
    size_t count;
};

/* The nodes run along x, row by row. Each has the shift of y and then that of x, as a grid's bands
 * do; or that of the height. NaN is no data. */
struct lattice {
    struct lattice_axis x, y;
    int bands;
    double (*nodes)[2];
    enum table_axes axes;
};

/* A grid that looks at the lattice's nodes. */
struct grid lattice_grid(const struct lattice *lattice);

/* With one band the table must be of heights. Returns null, or what is wrong: GRID_UNKNOWN if the
 * file is no table. */
const char *node_table_read(struct bytes file, int bands, struct grid_set *set);

/* Its header tells the reader the axes. Comments may go before it. */
void node_table_write(struct sink *sink, const struct lattice *lattice);

#endif
