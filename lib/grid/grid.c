#include "grid/grid.h"

#include <math.h>
#include <stdlib.h>

const char GRID_TRUNCATED[] =
    "the grid file is truncated (shorter than its header says); fetch it again";
const char GRID_NO_MEMORY[] = "out of memory";

const char *grid_complete(struct grid *grid)
{
    const double height = grid->lat_step * ((double)grid->rows - 1);
    const double width = grid->lon_step * ((double)grid->columns - 1);
    if (grid->rows < 2 || grid->columns < 2 || !(grid->lat_step > 1e-9) || !(grid->lon_step > 1e-9))
        return "the grid's header is damaged: it needs two rows, two columns and steps above 0";
    /* Some global grids have a row or a column to spare. */
    if (!(grid->south >= -100 && grid->south + height <= 100 && fabs(grid->west) <= 720 &&
          width <= 400))
        return "the grid's header is damaged, or is not in latitude and longitude";
    grid->wraps = fabs(width + grid->lon_step - 360) < 1e-3 * grid->lon_step;
    if (grid->wraps)
        grid->lon_step = 360 / (double)grid->columns;
    return NULL;
}

struct grid *grid_list_grow(struct grid_list *list, size_t more)
{
    struct grid *const grown = realloc(list->at, (list->count + more) * sizeof *grown);
    if (!grown)
        return NULL;
    list->at = grown;
    return grown + list->count;
}
