/* Bilinear interpolation in the usual GeoTIFF, which has floats, for many points at once. It gives
 * the bits that the plain code in interpolate.c gives, and leaves every unusual point to that. */
#ifndef GRID_FLOAT_CELLS_H
#define GRID_FLOAT_CELLS_H

#include "geodesy/kernel.h"
#include "grid/grid.h"

/* Points in one grid. */
struct grid_points {
    size_t count;
    double row[BLOCK_POINTS], column[BLOCK_POINTS]; /* in steps from the south-west node */
    double value[2][BLOCK_POINTS];
    int64_t is_done[BLOCK_POINTS];
};

INLINE bool has_float_cells(const struct grid *grid)
{
    return grid->raster && grid->type == FLOAT32 && !grid->big_endian && !grid->biquadratic &&
           (uint64_t)grid->raster->tile_width * grid->raster->tile_height < INT32_MAX;
}

/* The southern and the northern side of each point's cell may lie in different tiles. */
struct float_cells {
    double north[BLOCK_POINTS], east[BLOCK_POINTS]; /* the point's place in it, from 0 to 1 */
    int32_t tile[2][BLOCK_POINTS], pixel[2][BLOCK_POINTS];
};

/* Of whole numbers, in a form that vectorises. */
INLINE int32_t quotient(int32_t dividend, double per_divisor)
{
    return (int32_t)((dividend + 0.5) * per_divisor);
}

INLINE void find_float_cells(const struct grid *grid, struct grid_points *points,
                             struct float_cells *cells)
{
    const struct raster *raster = grid->raster;
    const int32_t rows = (int32_t)grid->rows, columns = (int32_t)grid->columns,
                  width = (int32_t)raster->tile_width, height = (int32_t)raster->tile_height,
                  across = (int32_t)raster->tiles_across;
    const int32_t first_line = grid->top_down ? rows - 1 : 0, northwards = grid->top_down ? -1 : 1;
    const double per_width = 1.0 / width, per_height = 1.0 / height;
    for (size_t i = 0, count = points->count; i < count; i++) {
        const int32_t below = (int32_t)points->row[i], row = below < rows - 2 ? below : rows - 2,
                      column = (int32_t)points->column[i],
                      tile_column = quotient(column, per_width),
                      in_tile = column - tile_column * width;
        const bool is_whole = (column < columns - 1) & (in_tile < width - 1);
        points->is_done[i] = is_whole;
        cells->north[i] = points->row[i] - row;
        cells->east[i] = points->column[i] - column;
        for (int side = 0; side < 2; side++) {
            const int32_t line = first_line + northwards * (row + side),
                          tile_row = quotient(line, per_height);
            cells->tile[side][i] = is_whole ? tile_row * across + tile_column : -1;
            cells->pixel[side][i] = (line - tile_row * height) * width + in_tile;
        }
    }
}

/* Those that cannot be had are NaN. */
INLINE void gather_floats(const struct grid *grid, int band, const int32_t *tiles,
                          const int32_t *pixels, size_t count, float nodes[2][BLOCK_POINTS])
{
    struct raster *const raster = grid->raster;
    const size_t index = grid->band[band].index, stride = raster->interleaved * sizeof(float);
    const size_t first_tile = raster->interleaved == 1 ? index * raster->tiles_in_band : 0,
                 first_byte = raster->interleaved == 1 ? 0 : index * sizeof(float);
    for (size_t i = 0; i < count; i++) {
        const size_t place = first_tile + (size_t)tiles[i];
        const unsigned char *tile = tiles[i] < 0 ? NULL : raster->tiles[place];
        if (!tile && (tiles[i] < 0 || !(tile = raster_decode(raster, place)))) {
            nodes[0][i] = nodes[1][i] = NAN;
            continue;
        }
        const unsigned char *const west = tile + first_byte + (size_t)pixels[i] * stride;
        nodes[0][i] = binary_float(west, false);
        nodes[1][i] = binary_float(west + stride, false);
    }
}

/* A zero among shifts of angles may be padding. */
INLINE void interpolate_float_cells(const struct grid *grid, struct grid_points *points)
{
    const size_t count = points->count;
    const double gap = grid->gap, largest = grid->largest, suspect = grid->shifts_angles ? 0 : NAN;
    struct float_cells cells;
    float nodes[2][2][BLOCK_POINTS];
    find_float_cells(grid, points, &cells);
    for (int band = 0; band < grid->band_count; band++) {
        const double scale = grid->band[band].scale, offset = grid->band[band].offset;
        for (int side = 0; side < 2; side++)
            gather_floats(grid, band, cells.tile[side], cells.pixel[side], count, nodes[side]);
        for (size_t i = 0; i < count; i++) {
            const double north[] = {1 - cells.north[i], cells.north[i]},
                         east[] = {1 - cells.east[i], cells.east[i]};
            double sum = 0;
            int64_t is_done = points->is_done[i];
            for (int corner = 0; corner < 4; corner++) {
                const double node = nodes[corner / 2][corner % 2][i];
                sum += north[corner / 2] * east[corner % 2] * node;
                is_done &= !(fabs(node - gap) <= 2e-5) & (fabs(node) < largest) & (node != suspect);
            }
            points->value[band][i] = sum * scale + offset;
            points->is_done[i] = is_done;
        }
    }
}

#endif
