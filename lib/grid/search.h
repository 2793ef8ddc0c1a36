/* Where grid files are looked for. */
#ifndef GRID_SEARCH_H
#define GRID_SEARCH_H

#include "io/path.h"

enum grid_place { GRID_MISSING, GRID_IN_FOLDER, GRID_INSTALLED };

/* Looks from `folder` (null for the current one) and, for a bare name, where PROJ keeps its grids.
 * `path` is the first of those if it is missing. */
enum grid_place grid_search(const char *folder, struct span name, char path[PATH_BYTES]);

/* PROJ's name of today for one of its old ones; any other name is returned as it is. */
struct span grid_modern_name(struct span name);

enum interpolation { AS_THE_FILE_SAYS, ALWAYS_BILINEAR, ALWAYS_BIQUADRATIC };

/* Files in order of preference. */
struct grid_files {
    const char *names;  /* with commas between them */
    const char *folder; /* that relative ones start from; null for the current one */
    enum interpolation interpolation;
};

struct found_grid {
    struct span name; /* empty where the list has a comma too many */
    enum grid_place place;
    char path[PATH_BYTES];
};

/* Takes the next file off a list of names, and looks for it by each name that PROJ has for it. */
bool grid_next(const char *folder, struct span *names, struct found_grid *found);

#endif
