#include "grid/raster.h"

#include "grid/tiff.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    WIDTH = 256,
    HEIGHT,
    BITS,
    COMPRESSION,
    FILL_ORDER = 266,
    STRIP_OFFSETS = 273,
    ORIENTATION,
    BANDS = 277,
    STRIP_ROWS,
    STRIP_COUNTS,
    PLANAR = 284,
    PREDICTOR = 317,
    TILE_WIDTH = 322,
    TILE_HEIGHT,
    TILE_OFFSETS,
    TILE_COUNTS,
    SAMPLE_FORMAT = 339
};
enum { UNCOMPRESSED = 1, LZW = 5, DEFLATE = 8, OLD_DEFLATE = 32946 };
enum { NO_PREDICTOR = 1, DIFFERENCES, FLOATING_POINT };

/* Neither compression can make more of a byte. */
enum { MOST_EXPANSION = 3000 };

const char GRID_NO_MEMORY[] = "out of memory; allow the tool more memory, or use a smaller grid";

static char damage[400];

static const char *read_format(const struct tiff *tiff, struct raster *raster)
{
    static const uint64_t types[][2] = {
        [FLOAT32] = {3, 32}, [FLOAT64] = {3, 64}, [INT16] = {2, 16},
        [UINT16] = {1, 16},  [INT32] = {2, 32},   [UINT32] = {1, 32}};
    const struct tiff_array bits = tiff_find(tiff, BITS), formats = tiff_find(tiff, SAMPLE_FORMAT);
    const uint64_t format = tiff_number(tiff, SAMPLE_FORMAT, 1),
                   compression = tiff_number(tiff, COMPRESSION, UNCOMPRESSED);
    const uint64_t predictor =
        compression == UNCOMPRESSED ? NO_PREDICTOR : tiff_number(tiff, PREDICTOR, NO_PREDICTOR);
    bool known = false;
    for (enum sample_type type = FLOAT32; type <= UINT32 && !known; type++) {
        known = types[type][0] == format && types[type][1] == tiff_whole(bits, 0);
        raster->type = type;
    }
    for (size_t i = 1; i < bits.count; i++)
        known &= tiff_whole(bits, i) == tiff_whole(bits, 0) &&
                 (i >= formats.count || tiff_whole(formats, i) == format);
    if (!known)
        return "not a geodetic grid, whose samples are all floats, or all integers of 16 or 32 "
               "bits";
    if (compression != UNCOMPRESSED && compression != LZW && compression != DEFLATE &&
        compression != OLD_DEFLATE)
        return "the TIFF's compression is not Deflate or LZW; use the file as its agency publishes "
               "it";
    if (predictor < NO_PREDICTOR || predictor > FLOATING_POINT ||
        tiff_number(tiff, ORIENTATION, 1) != 1 || tiff_number(tiff, FILL_ORDER, 1) != 1)
        return "the TIFF has an unknown predictor, or an unusual orientation or bit order; use the "
               "file as its agency publishes it";
    raster->sample_bytes = (size_t)tiff_whole(bits, 0) / 8;
    raster->compression = (unsigned)compression;
    raster->predictor = (unsigned)predictor;
    return NULL;
}

static const char *read_layout(const struct tiff *tiff, struct raster *raster, uint64_t *room)
{
    raster->in_strips = tiff_find(tiff, TILE_WIDTH).count == 0;
    const uint64_t width = tiff_number(tiff, WIDTH, 0), height = tiff_number(tiff, HEIGHT, 0),
                   bands = tiff_number(tiff, BANDS, 1);
    const uint64_t strip_rows = tiff_number(tiff, STRIP_ROWS, height),
                   planar = tiff_number(tiff, PLANAR, 1);
    const uint64_t tile_width = raster->in_strips ? width : tiff_number(tiff, TILE_WIDTH, 0);
    const uint64_t tile_height = !raster->in_strips    ? tiff_number(tiff, TILE_HEIGHT, 0)
                                 : strip_rows < height ? strip_rows
                                                       : height;
    if (!width || !height || !bands || !tile_width || !tile_height || planar < 1 || planar > 2)
        return "the TIFF file is damaged (its image has no size); fetch it again";
    const uint64_t across = (width - 1) / tile_width + 1, down = (height - 1) / tile_height + 1;
    const double rows = raster->in_strips ? (double)height : (double)down * (double)tile_height;
    const double size =
        (double)across * (double)tile_width * rows * (double)bands * (double)raster->sample_bytes;
    if (size > (double)*room)
        return "the grid would decode to more than 4 GiB; use a part of it";
    *room -= (uint64_t)size;
    raster->width = (uint32_t)width;
    raster->height = (uint32_t)height;
    raster->bands = (uint32_t)bands;
    raster->tile_width = (uint32_t)tile_width;
    raster->tile_height = (uint32_t)tile_height;
    raster->tiles_across = (uint32_t)across;
    raster->tiles_in_band = (uint32_t)(across * down);
    raster->interleaved = planar == 1 ? raster->bands : 1;
    raster->offsets = tiff_find(tiff, raster->in_strips ? STRIP_OFFSETS : TILE_OFFSETS);
    raster->counts = tiff_find(tiff, raster->in_strips ? STRIP_COUNTS : TILE_COUNTS);
    return NULL;
}

static size_t tile_count(const struct raster *raster)
{
    return (size_t)raster->tiles_in_band * (raster->bands / raster->interleaved);
}

static uint64_t row_bytes(const struct raster *raster)
{
    return (uint64_t)raster->tile_width * raster->interleaved * raster->sample_bytes;
}

/* The last strip may be short. */
static uint64_t rows_in(const struct raster *raster, size_t tile)
{
    const uint64_t left = raster->height - tile % raster->tiles_in_band * raster->tile_height;
    return raster->in_strips && left < raster->tile_height ? left : raster->tile_height;
}

static const char *check_tiles(const struct raster *raster)
{
    if (raster->offsets.count < tile_count(raster) || raster->counts.count < tile_count(raster))
        return "the TIFF file is damaged (it lists fewer tiles than its size needs); fetch it "
               "again";
    for (size_t i = 0; i < tile_count(raster); i++) {
        const uint64_t offset = tiff_whole(raster->offsets, i),
                       count = tiff_whole(raster->counts, i);
        if (offset > raster->file.size || count > raster->file.size - offset)
            return "the grid file is truncated (a tile lies past its end); fetch it again";
        if ((count > 0 || offset > 0) &&
            count * (raster->compression == UNCOMPRESSED ? 1 : MOST_EXPANSION) <
                rows_in(raster, i) * row_bytes(raster))
            return "the TIFF file is damaged (a tile is too short for its size); fetch it again";
    }
    return NULL;
}

const char *raster_open(const struct tiff *tiff, const char *name, uint64_t *room,
                        struct raster **raster)
{
    struct raster head = {.file = tiff->file, .big_endian = tiff->big_endian};
    snprintf(head.name, sizeof head.name, "%s",
             name + (strlen(name) < sizeof head.name ? 0 : strlen(name) + 1 - sizeof head.name));
    const char *problem = read_format(tiff, &head);
    if (problem || (problem = read_layout(tiff, &head, room)) || (problem = check_tiles(&head)))
        return problem;
    *raster = calloc(1, sizeof head + tile_count(&head) * sizeof *head.tiles);
    if (*raster)
        **raster = head;
    damage[0] = '\0';
    return *raster ? NULL : GRID_NO_MEMORY;
}

void raster_free(struct raster *raster)
{
    for (size_t i = 0; raster->compression != UNCOMPRESSED && i < tile_count(raster); i++)
        // NOLINTNEXTLINE(performance-no-int-to-ptr): drops the const
        free((void *)(uintptr_t)raster->tiles[i]);
    free(raster);
}

/* Each sample is its difference from the one to its left, as an integer (TIFF 6.0, section 14). */
static void add_differences(const struct raster *raster, unsigned char *row, size_t size)
{
    const size_t bytes = raster->sample_bytes, step = raster->interleaved * bytes;
    for (size_t at = step; at < size; at += bytes) {
        uint64_t sum = binary_whole(row + at, bytes, raster->big_endian) +
                       binary_whole(row + at - step, bytes, raster->big_endian);
        for (size_t i = 0; i < bytes; i++, sum >>= 8)
            row[at + (raster->big_endian ? bytes - 1 - i : i)] = (unsigned char)sum;
    }
}

INLINE void gather_bytes(unsigned char *restrict row, const unsigned char *restrict planes,
                         size_t samples, size_t bytes, bool big_endian)
{
    for (size_t i = 0; i < samples; i++)
        for (size_t place = 0; place < bytes; place++)
            // NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Assign): a raster has a band
            row[i * bytes + (big_endian ? place : bytes - 1 - place)] = planes[place * samples + i];
}

/* A row holds the first bytes of all its samples, then the second, and so on, most significant
 * first, and each is a difference (Adobe's TIFF Technical Note 3). */
static void gather_floats(const struct raster *raster, unsigned char *restrict row,
                          unsigned char *restrict sums, size_t size)
{
    const size_t bytes = raster->sample_bytes, samples = size / bytes, step = raster->interleaved;
    for (size_t band = 0; band < step; band++) {
        unsigned char sum = 0;
        for (size_t at = band; at < size; at += step)
            sums[at] = sum = (unsigned char)(sum + row[at]);
    }
    /* With constants for the form of nearly all published grids, the loop vectorises. */
    if (bytes == 4 && !raster->big_endian)
        gather_bytes(row, sums, samples, 4, false);
    else
        gather_bytes(row, sums, samples, bytes, raster->big_endian);
}

static const char *expand(const struct raster *raster, struct bytes data, unsigned char *tile,
                          size_t rows)
{
    const size_t size = (size_t)row_bytes(raster);
    size_t length = 0;
    const char *const problem = (raster->compression == LZW ? lzw_expand : inflate_zlib)(
        data, tile, raster->tile_height * size, &length);
    if (problem || length < rows * size)
        return problem ? problem : "a tile is shorter than its size";
    unsigned char *const sums = malloc(size);
    for (size_t i = 0; sums && i < rows && raster->predictor != NO_PREDICTOR; i++)
        if (raster->predictor == DIFFERENCES)
            add_differences(raster, tile + i * size, size);
        else
            gather_floats(raster, tile + i * size, sums, size);
    const bool had_room = sums != NULL;
    free(sums);
    return had_room ? NULL : GRID_NO_MEMORY;
}

const unsigned char *raster_decode(struct raster *raster, size_t tile)
{
    const struct bytes data = {raster->file.start + tiff_whole(raster->offsets, tile),
                               (size_t)tiff_whole(raster->counts, tile)};
    if (data.size == 0 || raster->damaged_tile == tile + 1)
        return NULL;
    if (raster->compression == UNCOMPRESSED)
        return raster->tiles[tile] = data.start;
    unsigned char *const samples = calloc(raster->tile_height, (size_t)row_bytes(raster));
    const char *const problem =
        samples ? expand(raster, data, samples, (size_t)rows_in(raster, tile)) : GRID_NO_MEMORY;
    if (!problem)
        return raster->tiles[tile] = samples;
    free(samples);
    raster->damaged_tile = tile + 1;
    if (!*damage && problem == GRID_NO_MEMORY)
        snprintf(damage, sizeof damage, "%.200s cannot be loaded, because the tool is %s",
                 raster->name, problem);
    else if (!*damage)
        snprintf(damage, sizeof damage, "%.200s cannot be decoded (%s); fetch it again",
                 raster->name, problem);
    return NULL;
}

const char *raster_damage(void)
{
    return *damage ? damage : NULL;
}
