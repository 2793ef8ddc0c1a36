#include "grid/grid.h"

#include <math.h>
#include <stdlib.h>

const char GRID_TRUNCATED[] =
    "the grid file is truncated (shorter than its header says); fetch it again";
const char GRID_UNKNOWN[] = "not a GeoTIFF, NTv2 (.gsb) or NADCON (.las) grid, nor a table of "
                            "nodes; for a geoid use vshift geoid=";

const char *grid_complete(struct grid *grid)
{
    const double height = grid->lat_step * ((double)grid->rows - 1);
    const double width = grid->lon_step * ((double)grid->columns - 1);
    if (grid->rows < 2 || grid->columns < 2 || !(grid->lat_step > 1e-9) || !(grid->lon_step > 1e-9))
        return "the grid's header is damaged: it needs two rows, two columns and steps above 0";
    if (grid->planar)
        return fabs(grid->south) + fabs(grid->west) + height + width < 1e10
                   ? NULL
                   : "the grid's header is damaged: it lies too far away";
    /* Some global grids have a row or a column to spare. */
    if (!(grid->south >= -100 && grid->south + height <= 100 && fabs(grid->west) <= 720 &&
          width <= 400))
        return "the grid's header is damaged, or is not in latitude and longitude";
    grid->wraps = fabs(width + grid->lon_step - 360) < 1e-3 * grid->lon_step;
    if (grid->wraps)
        grid->lon_step = 360 / (double)grid->columns;
    return NULL;
}

const char *grid_list_add(struct grid_list *list, const struct grid *grid)
{
    if (list->count == list->room) {
        struct grid *const grown = realloc(list->at, (2 * list->room + 1) * sizeof *grown);
        if (!grown)
            return GRID_NO_MEMORY;
        list->at = grown;
        list->room = 2 * list->room + 1;
    }
    list->at[list->count] = *grid;
    list->at[list->count].order = list->count;
    list->count++;
    return NULL;
}

const char *grid_set_kind(struct grid_set *set, enum grid_kind kind)
{
    const bool of_heights = grid_kind_is_of_heights(set->kind) && grid_kind_is_of_heights(kind);
    if (set->kind == GRID_NONE || (of_heights && set->kind == GRID_OF_HEIGHTS))
        set->kind = kind;
    return set->kind == kind || (of_heights && kind == GRID_OF_HEIGHTS)
               ? NULL
               : "a grid of another kind than those before it; give each kind a step of its own";
}

const char *grid_set_own(struct grid_set *set, struct raster *raster)
{
    struct raster **const grown =
        realloc(set->rasters, (set->raster_count + 1) * sizeof(struct raster *));
    if (!grown) {
        raster_free(raster);
        return GRID_NO_MEMORY;
    }
    set->rasters = grown;
    set->rasters[set->raster_count++] = raster;
    return NULL;
}

static double cell_area(const struct grid *grid)
{
    /* Rounded, so that equal steps compare equal whatever limits they were worked out from. */
    return (float)(grid->lat_step * grid->lon_step);
}

static int compare_fineness(const void *left, const void *right)
{
    const struct grid *a = left, *b = right;
    if (cell_area(a) != cell_area(b))
        return cell_area(a) < cell_area(b) ? -1 : 1;
    if (a->rows * a->columns != b->rows * b->columns)
        return a->rows * a->columns < b->rows * b->columns ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

void grid_list_sort(struct grid_list *list)
{
    if (list->count > 0)
        qsort(list->at, list->count, sizeof *list->at, compare_fineness);
}

void grids_set_interpolation(struct grid_set *set, bool biquadratic)
{
    for (size_t i = 0; i < set->main.count; i++)
        set->main.at[i].biquadratic = biquadratic;
    for (size_t i = 0; i < set->heights.count; i++)
        set->heights.at[i].biquadratic = biquadratic;
}

static void free_list(struct grid_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->at[i].owned);
    free(list->at);
    free(list->tree);
    free(list->cells);
}

void grid_set_free(struct grid_set *set)
{
    for (size_t i = 0; i < set->raster_count; i++)
        raster_free(set->rasters[i]);
    free(set->rasters);
    free_list(&set->main);
    free_list(&set->heights);
    *set = (struct grid_set){0};
}
