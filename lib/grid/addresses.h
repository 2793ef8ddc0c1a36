/* Where the grids that PROJ publishes can be downloaded. No tool does that itself. */
#ifndef GRID_ADDRESSES_H
#define GRID_ADDRESSES_H

#include "text/reason.h"

/* The first is searched whatever the environment says. */
#define GRID_FOLDERS "~/.local/share/proj, or in a folder that PROJ_DATA names"

/* Empty if the file has none. */
struct span grid_address(struct span name);

struct model_part {
    size_t next_row; /* start from 0 */
    struct span name;
};

/* Goes through the grids that a published model needs besides its own file. */
bool model_next_part(struct span model, struct model_part *part);

/* To end a message about a file that is missing: how to get it, or nothing if that is not known. */
struct reason grid_advice(const char *path);

#endif
