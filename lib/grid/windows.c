#include "grid/windows.h"

/* ---- Where the samples lie ---- */

/* A grid whose samples lie in memory as they are is one tile. */
struct tiling {
    int32_t width, height, across;
    ptrdiff_t line_bytes, column_bytes;
    const unsigned char *const *tiles[2]; /* of the first band, and of the last */
    ptrdiff_t first_byte[2];
};

static struct tiling tiling_of(const struct grid *grid)
{
    const struct raster *raster = grid->raster;
    const struct band *first = grid->band, *last = &grid->band[grid->band_count - 1];
    if (!raster)
        return (struct tiling){.width = (int32_t)grid->columns,
                               .height = (int32_t)grid->rows,
                               .across = 1,
                               .line_bytes = grid->row_bytes,
                               .column_bytes = grid->column_bytes,
                               .tiles = {&first->south_west, &last->south_west}};
    const ptrdiff_t pixel_bytes = (ptrdiff_t)(raster->interleaved * raster->sample_bytes);
    return (struct tiling){.width = (int32_t)raster->tile_width,
                           .height = (int32_t)raster->tile_height,
                           .across = (int32_t)raster->tiles_across,
                           .line_bytes = pixel_bytes * raster->tile_width,
                           .column_bytes = pixel_bytes,
                           .tiles = {raster->tiles + raster_first_tile(raster, first->index),
                                     raster->tiles + raster_first_tile(raster, last->index)},
                           .first_byte = {raster_first_byte(raster, first->index),
                                          raster_first_byte(raster, last->index)}};
}

struct addresses {
    struct tiling tiling;
    int32_t tile[BLOCK_POINTS], offset[BLOCK_POINTS]; /* of each window's south-west node */
    uint8_t wanted[BLOCK_POINTS];                     /* the windows that are to be read */
    size_t count;
};

enum { IN_SEVERAL_TILES = -1 };

/* Of whole numbers below this, a float gives the exact quotient, and in a form that vectorises. */
enum { MOST_NODES_IN_LINE = 1 << 20 };

/* The offsets in a tile must fit 32 bits too. */
bool windows_suit(const struct grid *grid)
{
    const struct tiling tiling = tiling_of(grid);
    return grid->rows + grid->columns < MOST_NODES_IN_LINE &&
           (double)tiling.line_bytes * (tiling.height + 1.0) < INT32_MAX;
}

INLINE int32_t quotient(int32_t dividend, float per_divisor)
{
    return (int32_t)(((float)dividend + 0.5F) * per_divisor);
}

INLINE void find_addresses(const struct windows *windows, int size,
                           struct addresses *restrict addresses)
{
    const struct grid *grid = windows->grid;
    const struct tiling tiling = addresses->tiling = tiling_of(grid);
    const int32_t last_column = (int32_t)grid->columns - size,
                  first_line = grid->top_down ? (int32_t)grid->rows - 1 : 0,
                  northwards = grid->top_down ? -1 : 1;
    const float per_width = 1 / (float)tiling.width, per_height = 1 / (float)tiling.height;
    for (size_t i = 0, count = windows->count; i < count; i++) {
        const int32_t column = windows->column[i], line = first_line + northwards * windows->row[i];
        const int32_t tile_column = quotient(column, per_width),
                      tile_row = quotient(line, per_height);
        const int32_t x = column - tile_column * tiling.width, y = line - tile_row * tiling.height,
                      last_y = y + northwards * (size - 1);
        const bool is_whole = (column >= 0) & (column <= last_column) & (x <= tiling.width - size) &
                              (last_y >= 0) & (last_y < tiling.height);
        addresses->tile[i] = is_whole ? tile_row * tiling.across + tile_column : IN_SEVERAL_TILES;
        addresses->offset[i] = y * (int32_t)tiling.line_bytes + x * (int32_t)tiling.column_bytes;
    }
}

TUNED static void find_addresses_tuned(const struct windows *windows, int size,
                                       struct addresses *restrict addresses)
{
    find_addresses(windows, size, addresses);
}

/* If most are stale, it is quicker to read all than to pick those out. */
static void choose_wanted(const struct windows *windows, struct addresses *restrict addresses)
{
    const size_t count = windows->count,
                 wanted = 4 * windows->stale_count > 3 * count ? count : windows->stale_count;
    addresses->count = wanted;
    for (size_t i = 0; i < BLOCK_POINTS; i++)
        addresses->wanted[i] = (uint8_t)i;
    for (size_t i = 0, listed = 0; wanted < count && listed < wanted; i++) {
        addresses->wanted[listed] = (uint8_t)i;
        listed += (size_t)windows->is_stale[i];
    }
}

/* ---- The samples ---- */

/* What a node holds. Nearly all published grids have floats. */
enum storage { ONE_FLOAT, FLOATS_APART, FLOATS_TOGETHER, ANY_SAMPLES };

static enum storage storage_of(const struct grid *grid)
{
    const struct band *band = grid->band;
    if (grid->type == FLOAT32 && grid->band_count == 1)
        return ONE_FLOAT;
    if (grid->type != FLOAT32 || grid->big_endian || !is_little_endian())
        return ANY_SAMPLES;
    const bool are_together =
        grid->raster ? grid->raster->interleaved > 1 && band[1].index == band[0].index + 1
                     : band[1].south_west == band[0].south_west + sizeof(float);
    return are_together ? FLOATS_TOGETHER : FLOATS_APART;
}

INLINE void read_sample(struct windows *restrict windows, const struct grid *grid,
                        const unsigned char *bytes, int node, size_t place)
{
    const double sample = bytes ? binary_sample(bytes, grid->type, grid->big_endian) : NAN;
    windows->samples[node][place] = (float)sample;
    if (grid->type != FLOAT32)
        windows->exact[node][place] = sample;
}

/* A node of window `i`, from the samples of the first band and the last. */
INLINE void read_node(struct windows *restrict windows, const struct grid *grid,
                      enum storage storage, const unsigned char *first, const unsigned char *last,
                      int node, size_t i)
{
    float *const samples = windows->samples[node];
    if (storage == ONE_FLOAT) {
        samples[i] = binary_float(first, grid->big_endian);
    } else if (storage == FLOATS_TOGETHER) {
        memcpy(&samples[2 * i], first, 2 * sizeof(float));
    } else if (storage == FLOATS_APART) {
        memcpy(&samples[2 * i], first, sizeof(float));
        memcpy(&samples[2 * i + 1], last, sizeof(float));
    } else {
        read_sample(windows, grid, first, node, i * (size_t)grid->band_count);
        if (grid->band_count == 2)
            read_sample(windows, grid, last, node, 2 * i + 1);
    }
}

/* The share of a row, or of a column, in the address of a node. */
struct part {
    int32_t tile, offset;
};

/* For a window that lies in several tiles. False if one of them is not decoded. */
INLINE bool read_split_window(struct windows *restrict windows, const struct grid *grid,
                              const struct tiling *tiling, size_t i, int size, enum storage storage)
{
    const int other = storage == FLOATS_APART || storage == ANY_SAMPLES;
    struct part rows[BIQUADRATIC_NODES], columns[BIQUADRATIC_NODES];
    for (int k = 0; k < size; k++) {
        const int32_t line = (int32_t)line_of(grid, windows->row[i] + k),
                      column = (int32_t)wrapped_column(grid, windows->column[i] + k);
        rows[k] = (struct part){line / tiling->height * tiling->across,
                                line % tiling->height * (int32_t)tiling->line_bytes};
        columns[k] = (struct part){column / tiling->width,
                                   column % tiling->width * (int32_t)tiling->column_bytes};
    }
    for (int north = 0; north < size; north++)
        for (int east = 0; east < size; east++) {
            const int32_t tile = rows[north].tile + columns[east].tile,
                          offset = rows[north].offset + columns[east].offset;
            if (!tiling->tiles[0][tile] || !tiling->tiles[other][tile])
                return false;
            read_node(windows, grid, storage,
                      tiling->tiles[0][tile] + tiling->first_byte[0] + offset,
                      tiling->tiles[other][tile] + tiling->first_byte[other] + offset,
                      north * size + east, i);
        }
    return true;
}

/* This decodes the tiles that it needs. */
NOINLINE static void read_plainly(struct windows *windows, size_t i, int size)
{
    const struct grid *grid = windows->grid;
    for (int node = 0; node < size * size; node++) {
        const int32_t row = windows->row[i] + node / size,
                      column = windows->column[i] + node % size;
        read_node(windows, grid, ANY_SAMPLES, grid_sample_at(grid, 0, row, column),
                  grid_sample_at(grid, grid->band_count - 1, row, column), node, i);
    }
}

/* Where each window takes long, the processor does not look far enough ahead by itself. */
static void ask_for_windows(const struct windows *windows, const struct addresses *addresses,
                            ptrdiff_t row_bytes, int size)
{
    const struct tiling *tiling = &addresses->tiling;
    for (size_t k = 0; k < addresses->count; k++)
        for (int band = 0; band < windows->grid->band_count; band++) {
            const size_t i = addresses->wanted[k];
            const int32_t place = addresses->tile[i];
            const unsigned char *const tile =
                place == IN_SEVERAL_TILES ? NULL : tiling->tiles[band][place];
            for (int row = 0; row < size; row++)
                PREFETCH(tile ? tile + tiling->first_byte[band] + addresses->offset[i] +
                                    row * row_bytes
                              : grid_sample_at(windows->grid, band, windows->row[i] + row,
                                               windows->column[i]));
        }
}

INLINE void read_windows_as(struct windows *restrict windows, const struct addresses *addresses,
                            int size, enum storage storage)
{
    const struct grid grid = *windows->grid;
    const struct tiling tiling = addresses->tiling;
    const ptrdiff_t row_bytes = grid.top_down ? -tiling.line_bytes : tiling.line_bytes;
    const int other = storage == FLOATS_APART || storage == ANY_SAMPLES;
    if (storage == ANY_SAMPLES || tiling.height < size)
        ask_for_windows(windows, addresses, row_bytes, size);
    for (size_t k = 0, count = addresses->count; k < count; k++) {
        const size_t i = addresses->wanted[k];
        const int32_t tile = addresses->tile[i], offset = addresses->offset[i];
        if (tile == IN_SEVERAL_TILES || !tiling.tiles[0][tile] || !tiling.tiles[other][tile]) {
            if (!read_split_window(windows, &grid, &tiling, i, size, storage))
                read_plainly(windows, i, size);
            continue;
        }
        const unsigned char *first = tiling.tiles[0][tile] + tiling.first_byte[0] + offset,
                            *last = tiling.tiles[other][tile] + tiling.first_byte[other] + offset;
        for (int node = 0; node < size * size; node++) {
            const ptrdiff_t at = node / size * row_bytes + node % size * tiling.column_bytes;
            read_node(windows, &grid, storage, first + at, last + at, node, i);
        }
    }
}

INLINE void read_windows_of(struct windows *windows, const struct addresses *addresses, int size)
{
    const enum storage storage = storage_of(windows->grid);
    if (storage == ONE_FLOAT)
        read_windows_as(windows, addresses, size, ONE_FLOAT);
    else if (storage == FLOATS_APART)
        read_windows_as(windows, addresses, size, FLOATS_APART);
    else if (storage == FLOATS_TOGETHER)
        read_windows_as(windows, addresses, size, FLOATS_TOGETHER);
    else
        read_windows_as(windows, addresses, size, ANY_SAMPLES);
}

void windows_read(struct windows *windows, bool tuned)
{
    const int size = window_size(windows->grid);
    struct addresses addresses;
    if (tuned)
        find_addresses_tuned(windows, size, &addresses);
    else
        find_addresses(windows, size, &addresses);
    choose_wanted(windows, &addresses);
    if (size == BILINEAR_NODES)
        read_windows_of(windows, &addresses, BILINEAR_NODES);
    else
        read_windows_of(windows, &addresses, BIQUADRATIC_NODES);
}
